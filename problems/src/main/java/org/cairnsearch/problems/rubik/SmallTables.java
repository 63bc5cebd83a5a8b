package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Coordinate.CORNER_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.EDGE_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.SLICE_ORDER;

import org.cairnsearch.table.TableCache;

/** Phase 1 near its goal only, and phase 2's large coordinates each with the small one. */
record SmallTables(PhaseOneTable phaseOne, PruningTable corners, PruningTable edges)
    implements PruningTables {
  static SmallTables from(TableCache cache) {
    return new SmallTables(
        PhaseOneTable.small(),
        PruningTable.of(cache, "rubik-corners-v1", CORNER_ORDER, SLICE_ORDER),
        PruningTable.of(cache, "rubik-edges-v1", EDGE_ORDER, SLICE_ORDER));
  }

  @Override
  public int phaseTwo(int cornerOrder, int edgeOrder, int sliceOrder) {
    return Math.max(
        corners.distance(cornerOrder, sliceOrder), edges.distance(edgeOrder, sliceOrder));
  }

  @Override
  public int phaseTwoWithin(
      int cornerOrder, int edgeOrder, int sliceOrder, int turns, int highest) {
    int kept = corners.within(cornerOrder, sliceOrder, turns, highest);
    return edges.within(edgeOrder, sliceOrder, kept, highest);
  }
}
