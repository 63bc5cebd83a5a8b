package org.cairnsearch.problems.rubik;

/**
 * The heuristics of both phases. Each is a lower bound on the turns that bring the phase's three
 * coordinates to zero, and is zero only then.
 *
 * <p>In a set of turns, each has the bit of its place among its phase's turns.
 */
sealed interface PruningTables permits SmallTables, LargeTables {
  int phaseOne(int twist, int flip, int slice);

  /** As {@link #phaseOne}, for a position that is one turn from another with that estimate. */
  default int phaseOneBeside(int estimate, int twist, int flip, int slice) {
    return phaseOne(twist, flip, slice);
  }

  /**
   * Drops turns from a set, but only those after which {@link #phaseOne} is over the highest.
   *
   * @param scratch room for a number for each turn
   */
  int phaseOneWithin(int twist, int flip, int slice, int turns, int highest, int[] scratch);

  int phaseTwo(int cornerOrder, int edgeOrder, int sliceOrder);

  /** Drops turns from a set, but only those after which {@link #phaseTwo} is over the highest. */
  int phaseTwoWithin(int cornerOrder, int edgeOrder, int sliceOrder, int turns, int highest);
}
