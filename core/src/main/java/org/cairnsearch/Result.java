package org.cairnsearch;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * What a search found, what it proved and what that took. Costs and bounds are in the problem's own
 * sign.
 *
 * @param <S> the type of state
 */
public class Result<S> {
  private final Status status;
  private final StopReason stopReason;
  private final @Nullable S best;
  private final Direction direction;
  private final double cost;
  private final double violation;
  private final double bound;
  private final long steps;
  private final Duration elapsed;
  private final long seed;
  private final Map<String, Long> counts;
  private final Trace<S> trace;

  Result(Run<S> run, Incumbent<S> incumbent, Status status, StopReason stopReason) {
    this.status = status;
    this.stopReason = stopReason;
    this.best = incumbent.snapshot();
    this.direction = run.problem.direction();
    this.cost = incumbent.cost();
    this.violation = incumbent.violation();
    this.bound = incumbent.bound();
    this.steps = run.steps();
    this.elapsed = run.elapsed();
    this.seed = run.seed;
    this.counts = ImmutableMap.copyOf(run.counts);
    this.trace = run.trace();
  }

  Result(Result<S> other) {
    this.status = other.status;
    this.stopReason = other.stopReason;
    this.best = other.best;
    this.direction = other.direction;
    this.cost = other.cost;
    this.violation = other.violation;
    this.bound = other.bound;
    this.steps = other.steps;
    this.elapsed = other.elapsed;
    this.seed = other.seed;
    this.counts = other.counts;
    this.trace = other.trace;
  }

  /** Returns what was found and proved. */
  public final Status status() {
    return status;
  }

  /** Returns why the search ended. */
  public final StopReason stopReason() {
    return stopReason;
  }

  /** Returns whether the status is {@link Status#OPTIMAL} or {@link Status#FEASIBLE}. */
  public final boolean hasSolution() {
    return status == Status.OPTIMAL || status == Status.FEASIBLE;
  }

  /**
   * Returns the best state ever seen, which nothing else holds. A local search always has one: if
   * it never met the hard rules, this is the state that came closest.
   *
   * @throws NoSuchElementException if a search of another family has no solution
   */
  public final S best() {
    if (best == null) {
      throw noSolution();
    }
    return best;
  }

  /**
   * Returns the cost of {@link #best}, evaluated afresh. With no such state it is the worst
   * possible: infinity when minimising.
   */
  public final double cost() {
    return cost;
  }

  /** Returns whether a lower or a higher {@link #cost} is better. */
  public final Direction direction() {
    return direction;
  }

  /** Returns how far {@link #best} breaks the hard rules; zero for a solution. */
  public final double violation() {
    return violation;
  }

  /**
   * Returns a cost that no solution can beat. It equals {@link #cost} when that is optimal, and is
   * infinite when nothing was proved.
   */
  public final double bound() {
    return bound;
  }

  /** Returns the work done, in evaluations or generated nodes. */
  public final long steps() {
    return steps;
  }

  /** Returns the time taken. */
  public final Duration elapsed() {
    return elapsed;
  }

  /** Returns the seed, given or drawn. Pass it to {@link Search#seed} to repeat the search. */
  public final long seed() {
    return seed;
  }

  /** Returns the solver's own counts, such as of iterations. Each solver lists its names. */
  public final Map<String, Long> counts() {
    return counts;
  }

  /** Returns the course of the search, which is empty unless it was {@link Search#traced}. */
  public final Trace<S> trace() {
    return trace;
  }

  final NoSuchElementException noSolution() {
    return new NoSuchElementException(
        "There is no solution: the status is "
            + status
            + ", after stopping for "
            + stopReason
            + ". Test hasSolution() first.");
  }

  @Override
  public String toString() {
    return status
        + (best == null ? "" : ", cost " + cost)
        + (violation > 0 ? ", violation " + violation : "")
        + (status != Status.OPTIMAL && Double.isFinite(bound) ? ", bound " + bound : "")
        + (" (" + stopReason + " after " + steps + " steps, seed " + seed + ")")
        + (best == null ? "" : ": " + best);
  }
}
