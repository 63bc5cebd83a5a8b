package org.cairnsearch.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on several threads, and returns only when none is running. One instance
 * serves one call.
 *
 * <p>The caller's thread works too, so a busy executor delays nothing and cannot deadlock.
 */
public final class Threads {
  private final int count;
  private final @Nullable Executor executor;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Its parties are the caller and the helpers that are at work. It ends when all have left. */
  private final Phaser working = new Phaser(1);

  /** Prepares to use {@code count} threads in all: the executor's, or else new ones. */
  public Threads(int count, @Nullable Executor executor) {
    this.count = count;
    this.executor = executor;
  }

  /** Returns whether a task has thrown, in which case the others should end early. */
  public boolean hasFailed() {
    return failure.get() != null;
  }

  /**
   * Starts the tasks in order, and throws the first exception of any.
   *
   * @param whileWaiting called about every millisecond, once the caller has no task left
   */
  public void forEach(int tasks, IntConsumer task, Runnable whileWaiting) {
    List<Thread> own = new ArrayList<>();
    guard(
        () -> {
          for (int i = 1; i < Math.min(count, tasks); i++) {
            enlist(() -> help(tasks, task), own);
          }
          work(tasks, task);
        });
    int phase = working.arriveAndDeregister();
    while (!awaitHelpers(phase)) {
      guard(whileWaiting);
    }
    own.forEach(Uninterruptibles::joinUninterruptibly);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    }
  }

  private void enlist(Runnable helper, List<Thread> own) {
    if (executor == null) {
      Thread thread = new Thread(helper, "cairn-worker-" + (own.size() + 1));
      thread.setDaemon(true);
      thread.start();
      own.add(thread);
      return;
    }
    try {
      executor.execute(helper);
    } catch (RejectedExecutionException ignored) {
      // The threads that are there do its share.
    }
  }

  private void help(int tasks, IntConsumer task) {
    if (working.register() >= 0) {
      guard(() -> work(tasks, task));
      working.arriveAndDeregister();
    }
  }

  private void work(int tasks, IntConsumer task) {
    for (int i = next.getAndIncrement(); i < tasks && !hasFailed(); i = next.getAndIncrement()) {
      task.accept(i);
    }
  }

  /** Waits a millisecond at most, and keeps any interrupt for the caller to see. */
  private boolean awaitHelpers(int phase) {
    boolean interrupted = Thread.interrupted();
    try {
      working.awaitAdvanceInterruptibly(phase, 1, TimeUnit.MILLISECONDS);
      return true;
    } catch (InterruptedException e) {
      interrupted = true;
      return false;
    } catch (TimeoutException e) {
      return false;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void guard(Runnable action) {
    try {
      action.run();
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }
}
