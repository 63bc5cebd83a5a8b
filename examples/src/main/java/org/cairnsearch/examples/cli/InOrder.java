package org.cairnsearch.examples.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Runnables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.cairnsearch.CancellationToken;

/** Works through a list on several threads, and prints the answers in the list's order. */
final class InOrder {
  /** Lets the other threads work on past a slow item, within bounded memory. */
  private static final int AHEAD_PER_THREAD = 256;

  private InOrder() {}

  /**
   * Runs each item's work, and then on this thread the printing that the work returned. Once the
   * token is cancelled, no further work starts.
   */
  static <T> void run(
      List<T> items, int threads, CancellationToken stop, Function<T, Runnable> work) {
    if (threads == 1) {
      for (int i = 0; i < items.size() && !stop.isCancelled(); i++) {
        work.apply(items.get(i)).run();
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Queue<Future<Runnable>> pending = new ArrayDeque<>();
      for (int i = 0; i < items.size() && !stop.isCancelled(); i++) {
        T item = items.get(i);
        pending.add(
            pool.submit(() -> stop.isCancelled() ? Runnables.doNothing() : work.apply(item)));
        if (pending.size() > AHEAD_PER_THREAD * threads) {
          print(pending.remove());
        }
      }
      pending.forEach(InOrder::print);
    } finally {
      pool.shutdownNow(); // After a failure, the interrupt stops the searches that still run.
      Uninterruptibles.awaitTerminationUninterruptibly(pool);
    }
  }

  private static void print(Future<Runnable> answer) {
    try {
      requireNonNull(Uninterruptibles.getUninterruptibly(answer)).run();
    } catch (ExecutionException e) {
      if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw new IllegalStateException(e);
    }
  }
}
