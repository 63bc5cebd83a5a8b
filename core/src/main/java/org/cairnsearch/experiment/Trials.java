package org.cairnsearch.experiment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cairnsearch.Direction;
import org.cairnsearch.Result;
import org.cairnsearch.Status;

/**
 * The runs of one variant in an {@link Experiment}; at least one.
 *
 * @param <R> the type of result
 */
public final class Trials<R extends Result<?>> {
  private final List<R> results;

  Trials(List<R> results) {
    this.results = List.copyOf(results);
  }

  /** Returns the results, in the order of their seeds. */
  public List<R> results() {
    return results;
  }

  /** Returns how many runs have a solution. */
  public int found() {
    return (int) results.stream().filter(result -> result.hasSolution()).count();
  }

  /**
   * Returns how many runs got what they were looking for: a proof, their target or gap, or the one
   * solution that their solver stops at.
   */
  public int solved() {
    return (int) results.stream().filter(Trials::isSolved).count();
  }

  /** Returns the costs. A run with no solution has the worst possible, which is infinite. */
  public Spread cost() {
    Direction direction = results.get(0).direction();
    return measure(direction, result -> result.hasSolution() ? result.cost() : Double.NaN);
  }

  /** Returns the steps taken, by all runs, solved or not. */
  public Spread steps() {
    return measure(Direction.MINIMIZE, result -> (double) result.steps());
  }

  /** Returns the time taken in seconds, by all runs, solved or not. */
  public Spread seconds() {
    return measure(Direction.MINIMIZE, result -> result.elapsed().toNanos() / 1e9);
  }

  /**
   * Returns a figure of the caller's own. NaN stands for none, and counts as the worst possible.
   */
  public Spread measure(Direction direction, ToDoubleFunction<? super R> figure) {
    return new Spread(direction, results.stream().mapToDouble(figure));
  }

  private static boolean isSolved(Result<?> result) {
    return switch (result.stopReason()) {
      case PROVED -> true;
      case TARGET_REACHED, GAP_REACHED, SOLUTION_FOUND -> result.hasSolution();
      default -> result.status() == Status.OPTIMAL;
    };
  }

  @Override
  public String toString() {
    return "cost " + cost() + "; " + solved() + " of " + results.size() + " solved";
  }
}
