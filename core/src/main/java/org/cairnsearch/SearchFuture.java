package org.cairnsearch;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A search that is running in the background. {@link #stop} ends it with the best so far as its
 * result. Ending the future in any other way, as by {@code cancel} or {@code orTimeout}, also stops
 * the work.
 *
 * @param <S> the type of state
 * @param <R> the type of result
 * @see Search#start()
 */
public final class SearchFuture<S, R extends Result<S>> extends CompletableFuture<R> {
  private volatile boolean stopping;
  private volatile @Nullable Progress<S> latest;

  private SearchFuture() {}

  static <S, R extends Result<S>> SearchFuture<S, R> start(Search<S, R> search, Executor executor) {
    SearchFuture<S, R> future = new SearchFuture<>();
    Search<S, R> watched =
        search.with(
            next -> {
              next.cancelAlsoOn(() -> future.stopping || future.isDone());
              next.onGlance = progress -> future.latest = progress;
            });
    executor.execute(
        () -> {
          try {
            future.complete(watched.run());
          } catch (Throwable thrown) {
            future.completeExceptionally(thrown);
          }
        });
    return future;
  }

  /**
   * Returns how the search stood a few milliseconds ago, with the best state so far, or how it
   * ended. It is empty until the search has begun.
   */
  public Optional<Progress<S>> progress() {
    return Optional.ofNullable(latest);
  }

  /** Asks the search to stop, and returns this future, which soon completes with its result. */
  public SearchFuture<S, R> stop() {
    stopping = true;
    return this;
  }
}
