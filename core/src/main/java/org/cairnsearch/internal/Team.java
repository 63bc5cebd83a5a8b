package org.cairnsearch.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntConsumer;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.jspecify.annotations.Nullable;

/**
 * The threads or the cluster that a run may use. A solver divides its work into rounds of pieces,
 * and never learns where they ran, so that both give the same result.
 *
 * @param <S> the type of state
 */
public abstract class Team<S> {
  /** Does one piece, on a run of its own that has the piece's seed and budget. */
  public interface Worker<S> {
    /** Returns what the solver needs back, beyond the run's steps, counts and best state. */
    Parcel<S> work(Run<S> run, Parcel<S> input);
  }

  /** What the root package lets the families do, without showing it to users. */
  public interface Door {
    /** See {@link Team#of}. */
    <S> Team<S> team(Run<S> run);

    /** See {@link Team#divisible}. */
    <S, R extends Result<S>> Search<S, R> divisible(Search<S, R> search, Worker<S> worker);

    /** See {@link Team#race}. */
    <S> Search<S, Result<S>> race(List<Search<S, Result<S>>> searches);
  }

  private static volatile @Nullable Door door;

  /** For the root package's one subclass. */
  protected Team() {}

  /** Called as {@link Search} is initialised, which is before any argument below can exist. */
  public static void install(Door opened) {
    door = opened;
  }

  /** Returns the run's team. */
  public static <S> Team<S> of(Run<S> run) {
    return requireNonNull(door).team(run);
  }

  /** Returns the search with the worker that does the pieces of its rounds. */
  public static <S, R extends Result<S>> Search<S, R> divisible(
      Search<S, R> search, Worker<S> worker) {
    return requireNonNull(door).divisible(search, worker);
  }

  /** Returns a search that shares its budget among these, and keeps the best of their results. */
  public static <S> Search<S, Result<S>> race(List<Search<S, Result<S>>> searches) {
    return requireNonNull(door).race(searches);
  }

  /** Returns how many pieces can run at once. */
  public abstract int size();

  /** Returns how long a round should take, for its overhead to be small. */
  public abstract long roundNanos();

  /** Returns the run's time so far. */
  public abstract long nanos();

  /** Returns the steps that the budget has left, or {@code Long.MAX_VALUE}. */
  public abstract long stepsLeft();

  /**
   * Runs one piece for each input, and adds their steps, counts and best states to the run, in
   * order. A piece ends early if the run has to stop.
   *
   * @param steps the most steps for each piece; fewer, if the budget has too few left for all
   * @param here whether to use this thread alone, as suits a very short round
   * @return each piece's output, or null where a cluster dropped it on being cancelled
   */
  public abstract List<@Nullable Parcel<S>> round(List<Parcel<S>> inputs, long steps, boolean here);

  /** Runs plain tasks on this JVM's threads. They must not touch the run. */
  public abstract void forEach(int tasks, IntConsumer task);
}
