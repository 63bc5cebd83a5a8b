package org.cairnsearch;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How a search stood at one moment, as its listeners are told. It stays true after the listener has
 * returned.
 *
 * @param <S> the type of state
 */
public final class Progress<S> {
  private final Problem<S, ?> problem;
  private final long steps;
  private final Duration elapsed;
  private final double budgetUsed;
  private final @Nullable S best;
  private final double cost;
  private final double violation;
  private final double bound;
  private final Map<String, Double> gauges;

  Progress(Run<S> run, long steps, Incumbent<S> incumbent, Map<String, Double> gauges) {
    this.problem = run.problem;
    this.steps = steps;
    this.elapsed = run.elapsed();
    this.budgetUsed = run.budgetUsed(steps);
    this.best = incumbent.snapshot();
    this.cost = incumbent.cost();
    this.violation = incumbent.violation();
    this.bound = run.incumbent.bound();
    this.gauges = gauges;
  }

  /** Returns the steps taken so far. */
  public long steps() {
    return steps;
  }

  /** Returns the time taken so far. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns the share of the budget used, from 0 to 1, if it limits time or steps. */
  public OptionalDouble budgetUsed() {
    return Double.isNaN(budgetUsed) ? OptionalDouble.empty() : OptionalDouble.of(budgetUsed);
  }

  /** Returns a copy of the best state so far, if there is one. */
  public Optional<S> best() {
    return best == null ? Optional.empty() : Optional.of(problem.copy(best));
  }

  /** Returns the cost of the best state so far, or the worst possible if there is none. */
  public double cost() {
    return cost;
  }

  /** Returns how far the best state so far breaks the hard rules. */
  public double violation() {
    return violation;
  }

  /** Returns the best bound proved so far; infinite if there is none. */
  public double bound() {
    return bound;
  }

  /** Returns the solver's own readings, such as its temperature. Each solver lists its names. */
  public Map<String, Double> gauges() {
    return gauges;
  }

  @Override
  public String toString() {
    return "cost " + cost + (violation > 0 ? ", violation " + violation : "") + " at step " + steps;
  }
}
