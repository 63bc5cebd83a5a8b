package org.cairnsearch.problems.rubik;

/**
 * The heuristics of both phases. Each is a lower bound on the turns that bring the phase's three
 * coordinates to zero, and is zero only then.
 *
 * <p>In a set of turns, each has the bit of its place among its phase's turns.
 */
sealed interface PruningTables permits SmallTables, LargeTables {
  PhaseOneTable phaseOne();

  int phaseTwo(int cornerOrder, int edgeOrder, int sliceOrder);

  /** Drops turns from a set, but only those after which {@link #phaseTwo} is over the highest. */
  int phaseTwoWithin(int cornerOrder, int edgeOrder, int sliceOrder, int turns, int highest);
}
