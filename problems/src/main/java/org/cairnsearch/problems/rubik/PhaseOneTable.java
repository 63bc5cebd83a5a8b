package org.cairnsearch.problems.rubik;

import java.util.function.IntUnaryOperator;
import org.cairnsearch.table.DistanceTable;

/**
 * The heuristic of phase 1: the exact distance near the goal, and further out a bound that takes
 * one read of memory. Those reads miss the processor's caches, so they get loops of their own, so
 * short that the misses overlap.
 */
final class PhaseOneTable {
  private static final NearGoal NEAR_GOAL = new NearGoal();

  /** From an index of {@link PhaseOneSpace} to a bound, or to zero for "ask NEAR_GOAL". */
  private final IntUnaryOperator lowerBound;

  private PhaseOneTable(IntUnaryOperator lowerBound) {
    this.lowerBound = lowerBound;
  }

  /** Returns a heuristic that is at most 8. */
  static PhaseOneTable small() {
    return new PhaseOneTable(new NearFilter(NEAR_GOAL)::lowerBound);
  }

  static PhaseOneTable exact(DistanceTable distances) {
    return new PhaseOneTable(index -> distances.distanceNear(index, 0));
  }

  int estimate(int index) {
    int bound = lowerBound.applyAsInt(index);
    if (bound > 0) {
      return bound;
    }
    int entry = NEAR_GOAL.entry(index);
    return entry != NearGoal.ABSENT ? NearGoal.distance(entry) : NearGoal.RADIUS + 1;
  }

  /** As {@link #estimate}, for a position that is one turn from another with that estimate. */
  int estimateBeside(int index, int estimate) {
    int entry = estimate <= NearGoal.RADIUS ? NEAR_GOAL.entry(index) : NearGoal.ABSENT;
    return entry != NearGoal.ABSENT ? NearGoal.distance(entry) : estimate(index);
  }

  /**
   * Drops turns from a set, but only those after which the estimate is over the highest.
   *
   * @param scratch room for a number for each turn
   */
  int within(int twist, int flip, int slice, int turns, int highest, int[] scratch) {
    if (highest < NearGoal.RADIUS) {
      int entry = NEAR_GOAL.entry(PhaseOneSpace.index(twist, flip, slice));
      if (NearGoal.distance(entry) == highest + 1) {
        return turns & NEAR_GOAL.closer(entry, twist);
      }
    }
    for (int rest = turns; rest != 0; rest &= rest - 1) {
      int t = Integer.numberOfTrailingZeros(rest);
      scratch[t] = PhaseOneSpace.indexAfter(twist, flip, slice, t);
    }
    return (int) among(scratch, turns, highest);
  }

  /** Drops places from a set, but only those whose index has an estimate over the highest. */
  long among(int[] indices, long places, int highest) {
    long kept = places;
    for (long rest = places; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      kept ^= (long) (highest - lowerBound.applyAsInt(indices[i])) >>> 63 << i;
    }
    return kept;
  }
}
