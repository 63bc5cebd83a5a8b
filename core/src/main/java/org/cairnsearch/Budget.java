package org.cairnsearch;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The limits on one search, which stops at the first that it reaches. Budgets are immutable.
 *
 * <p>With the same seed, a budget without a time gives the same result on every machine.
 */
public final class Budget implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long NONE = Long.MAX_VALUE;
  private static final Budget UNLIMITED = new Budget(NONE, NONE, NONE, NONE, Double.NaN);

  /** The time in nanoseconds, or {@code Long.MAX_VALUE}. */
  final long nanos;

  /** The most steps, or {@code Long.MAX_VALUE}. */
  final long steps;

  /** The most steps without an improvement, or {@code Long.MAX_VALUE}. */
  final long stagnation;

  /** The most stored nodes, or {@code Long.MAX_VALUE}. */
  final long storedNodes;

  /** The cost that is good enough, or NaN. */
  final double target;

  private Budget(long nanos, long steps, long stagnation, long storedNodes, double target) {
    this.nanos = nanos;
    this.steps = steps;
    this.stagnation = stagnation;
    this.storedNodes = storedNodes;
    this.target = target;
  }

  /** Returns the budget with no limits. Most local searches never end within it. */
  public static Budget unlimited() {
    return UNLIMITED;
  }

  /** Returns a budget of time alone. */
  public static Budget ofTime(Duration time) {
    return UNLIMITED.withTime(time);
  }

  /** Returns a budget of steps alone. A step is one evaluation, or one generated node. */
  public static Budget ofSteps(long steps) {
    return UNLIMITED.withSteps(steps);
  }

  /** Returns this budget with a limit on time. */
  public Budget withTime(Duration time) {
    checkArgument(!time.isNegative(), "time is %s; give zero or more", time);
    long limit = time.compareTo(Duration.ofNanos(NONE)) < 0 ? time.toNanos() : NONE;
    return new Budget(limit, steps, stagnation, storedNodes, target);
  }

  /** Returns this budget with a limit on steps. */
  public Budget withSteps(long steps) {
    checkArgument(steps >= 0, "steps is %s; give zero or more", steps);
    return new Budget(nanos, steps, stagnation, storedNodes, target);
  }

  /** Returns this budget with a limit on the steps in a row that bring no improvement. */
  public Budget withStagnation(long steps) {
    checkArgument(steps > 0, "stagnation is %s steps; give 1 or more", steps);
    return new Budget(nanos, this.steps, steps, storedNodes, target);
  }

  /**
   * Returns this budget with a cap on the nodes held in memory at once. Without one, solvers that
   * store nodes choose a cap that fits the heap.
   */
  public Budget withStoredNodes(long nodes) {
    checkArgument(nodes > 0, "storedNodes is %s; give 1 or more", nodes);
    return new Budget(nanos, steps, stagnation, nodes, target);
  }

  /** Returns this budget with a cost that is good enough, in the problem's own sign. */
  public Budget withTarget(double cost) {
    checkArgument(!Double.isNaN(cost), "target is NaN; give the cost that is good enough");
    return withTargetOrNone(cost);
  }

  Budget withTargetOrNone(double cost) {
    return new Budget(nanos, steps, stagnation, storedNodes, cost);
  }

  /** Returns the limit on time, if there is one. */
  public Optional<Duration> time() {
    return nanos == NONE ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
  }

  /** Returns the limit on steps, if there is one. */
  public OptionalLong steps() {
    return limit(steps);
  }

  /** Returns the limit on steps without an improvement, if there is one. */
  public OptionalLong stagnation() {
    return limit(stagnation);
  }

  /** Returns the cap on stored nodes, if there is one. */
  public OptionalLong storedNodes() {
    return limit(storedNodes);
  }

  /** Returns the cost that is good enough, if there is one. */
  public OptionalDouble target() {
    return Double.isNaN(target) ? OptionalDouble.empty() : OptionalDouble.of(target);
  }

  private static OptionalLong limit(long value) {
    return value == NONE ? OptionalLong.empty() : OptionalLong.of(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Budget that
        && nanos == that.nanos
        && steps == that.steps
        && stagnation == that.stagnation
        && storedNodes == that.storedNodes
        && Double.compare(target, that.target) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(nanos, steps, stagnation, storedNodes, target);
  }

  @Override
  public String toString() {
    StringJoiner limits = new StringJoiner(", ", "Budget[", "]").setEmptyValue("Budget[unlimited]");
    time().ifPresent(value -> limits.add("time=" + value));
    steps().ifPresent(value -> limits.add("steps=" + value));
    stagnation().ifPresent(value -> limits.add("stagnation=" + value));
    storedNodes().ifPresent(value -> limits.add("storedNodes=" + value));
    target().ifPresent(value -> limits.add("target=" + value));
    return limits.toString();
  }
}
