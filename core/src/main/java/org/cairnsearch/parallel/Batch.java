package org.cairnsearch.parallel;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Solves many instances at once, and gives their results in the order of the input.
 *
 * <pre>{@code
 * var results = Batch.onAllCores().solve(problems, problem -> IdaStar.create().on(problem));
 * }</pre>
 *
 * <p>Each instance has its own search, with its own seed and budget, so its result does not depend
 * on the number of threads. An interrupt cancels them all. If one throws, the others are stopped
 * and the exception reaches the caller.
 */
public final class Batch {
  private final int threads;
  private final @Nullable Executor executor;

  private Batch(int threads, @Nullable Executor executor) {
    checkArgument(threads >= 1 && threads <= 4096, "threads is %s; give 1 to 4096", threads);
    this.threads = threads;
    this.executor = executor;
  }

  /** Returns a batch that uses a thread for each processor. */
  public static Batch onAllCores() {
    return onThreads(Runtime.getRuntime().availableProcessors());
  }

  /** Returns a batch that uses so many threads, the caller's included. */
  public static Batch onThreads(int threads) {
    return new Batch(threads, null);
  }

  /** Returns a batch that uses so many threads: the caller's, and the rest from the executor. */
  public static Batch onThreads(int threads, Executor executor) {
    return new Batch(threads, requireNonNull(executor, "executor"));
  }

  /** Makes and runs the search of each instance, and returns the results. */
  public <I, S, R extends Result<S>> List<R> solve(
      List<I> instances, Function<? super I, Search<S, R>> search) {
    List<I> inputs = List.copyOf(instances);
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(inputs.size());
    CancellationToken token = new CancellationToken();
    Thread caller = Thread.currentThread();
    Threads workers = new Threads(threads, executor);
    Runnable passOnInterrupt =
        () -> {
          if (caller.isInterrupted()) {
            token.cancel();
          }
        };
    workers.forEach(
        inputs.size(),
        index -> {
          passOnInterrupt.run();
          try {
            results.set(index, search.apply(inputs.get(index)).cancelOn(token).run());
          } catch (RuntimeException | Error e) {
            token.cancel();
            throw e;
          }
        },
        passOnInterrupt);
    ImmutableList.Builder<R> ordered = ImmutableList.builder();
    for (int i = 0; i < inputs.size(); i++) {
      ordered.add(results.get(i));
    }
    return ordered.build();
  }
}
