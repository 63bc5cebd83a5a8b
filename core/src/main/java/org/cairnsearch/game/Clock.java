package org.cairnsearch.game;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * The referee's clock, which holds a player's code to a time limit.
 *
 * @param cancelled says whether to give up waiting, as an interrupt does
 */
record Clock(Duration limit, BooleanSupplier cancelled) {
  private static final long POLL_NANOS = 10_000_000;

  Clock or(BooleanSupplier alsoCancelled) {
    return new Clock(limit, () -> cancelled.getAsBoolean() || alsoCancelled.getAsBoolean());
  }

  boolean isCancelled() {
    return cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  /** Runs a player's code, all of it on another thread: even its toString may hang. */
  <T> T time(Callable<T> thinking) throws Fault {
    stopIfCancelled();
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              try {
                return thinking.call();
              } catch (Fault e) {
                throw e;
              } catch (Exception | Error e) {
                throw new Fault("threw " + e);
              }
            });
    Thread thread = new Thread(task, "cairn-player");
    thread.setDaemon(true);
    thread.start();
    try {
      return await(task);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Fault fault ? fault : new Fault("threw an exception");
    } finally {
      task.cancel(true);
    }
  }

  private <T> T await(FutureTask<T> task) throws ExecutionException, Fault {
    long began = System.nanoTime();
    long allowed = TimeUnit.NANOSECONDS.convert(limit);
    while (true) {
      long left = allowed - (System.nanoTime() - began);
      try {
        return task.get(Math.min(left, POLL_NANOS), TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (left <= POLL_NANOS) {
          throw new Fault("was late: no move after " + limit.toMillis() + " ms");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      stopIfCancelled();
    }
  }

  private void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException("The referee was cancelled or interrupted");
    }
  }

  /** What a player did wrong, in words that follow "the player". */
  static final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    Fault(String what) {
      super(what, null, false, false);
    }
  }
}
