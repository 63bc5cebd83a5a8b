package org.cairnsearch.examples.tsp;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state of {@link ExactTour}: all the tours that have some edges and lack some others. It is
 * immutable. Once its shortest tour is known, it stands for that tour alone.
 */
public final class TourSet {
  /** Three numbers for each decided edge: its two cities, and its rule in a {@link OneTree}. */
  final int[] decisions;

  /** The penalties that gave the bound, from which those of its parts start. */
  final double[] penalties;

  /** What none of its tours is shorter than. */
  final double bound;

  /** The two ends of the edge to decide next; or, with no penalties, the cities of the tour. */
  final int[] cities;

  TourSet(int[] decisions, double[] penalties, double bound, int[] cities) {
    this.decisions = decisions;
    this.penalties = penalties;
    this.bound = bound;
    this.cities = cities;
  }

  boolean isTour() {
    return penalties.length == 0;
  }

  /** Returns the tour of a complete state. */
  public Tour tour() {
    checkState(isTour(), "This is not yet a single tour");
    return Tour.of(cities);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TourSet that
        && isTour() == that.isTour()
        && Arrays.equals(decisions, that.decisions)
        && Arrays.equals(cities, that.cities);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(decisions) + Arrays.hashCode(cities);
  }

  @Override
  public String toString() {
    return isTour() ? Arrays.toString(cities) : "tours of at least " + bound;
  }
}
