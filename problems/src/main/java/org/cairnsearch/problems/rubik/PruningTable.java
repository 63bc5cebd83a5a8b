package org.cairnsearch.problems.rubik;

import org.cairnsearch.table.DistanceTable;
import org.cairnsearch.table.TableCache;

/** The fewest turns of phase 2 that bring a pair of coordinates to zero. */
record PruningTable(ReducedPair pair, DistanceTable distances) {
  static PruningTable of(TableCache cache, String name, Coordinate outer, Coordinate inner) {
    var pair = new ReducedPair(outer, inner, Turn.PHASE_TWO, Symmetry.UPRIGHT);
    return new PruningTable(pair, cache.get(name, pair));
  }

  int distance(int outer, int inner) {
    return distanceAt(pair.index(outer, inner));
  }

  int distanceAt(int index) {
    // This read skips the range check; a table that is not compact needs no neighbour's distance.
    return distances.distanceNear(index, 0);
  }

  /** Returns those of a set of turns after which the distance is at most {@code highest}. */
  int within(int outer, int inner, int turns, int highest) {
    return turns == 0 ? 0 : pair.within(distances, outer, inner, turns, highest);
  }
}
