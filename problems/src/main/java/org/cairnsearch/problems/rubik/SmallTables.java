package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Coordinate.CORNER_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.EDGE_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.FLIP;
import static org.cairnsearch.problems.rubik.Coordinate.SLICE;
import static org.cairnsearch.problems.rubik.Coordinate.SLICE_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.TWIST;

import org.cairnsearch.table.TableCache;

/** Phase 1's coordinates two at a time, and phase 2's large ones each with the small one. */
record SmallTables(
    PruningTable twistFlip,
    PruningTable twistSlice,
    PruningTable flipSlice,
    PruningTable corners,
    PruningTable edges)
    implements PruningTables {
  static SmallTables from(TableCache cache) {
    return new SmallTables(
        PruningTable.ofPhaseOne(cache, "rubik-twist-flip-v1", TWIST, FLIP),
        PruningTable.ofPhaseOne(cache, "rubik-twist-slice-v1", TWIST, SLICE),
        PruningTable.ofPhaseOne(cache, "rubik-flip-slice-v1", FLIP, SLICE),
        PruningTable.ofPhaseTwo(cache, "rubik-corners-v1", CORNER_ORDER, SLICE_ORDER),
        PruningTable.ofPhaseTwo(cache, "rubik-edges-v1", EDGE_ORDER, SLICE_ORDER));
  }

  /** With R-L and F-B exchanged, the first table sees the edges flipped about another axis. */
  @Override
  public int phaseOne(int twist, int flip, int slice) {
    int otherTwist = PhaseOneSpace.twistImage(twist, Symmetry.EXCHANGE);
    int otherFlip = PhaseOneSpace.flipImage(flip, slice, Symmetry.EXCHANGE);
    return Math.max(
        Math.max(twistFlip.distance(twist, flip), twistFlip.distance(otherTwist, otherFlip)),
        Math.max(twistSlice.distance(twist, slice), flipSlice.distance(flip, slice)));
  }

  @Override
  public int phaseOneWithin(int twist, int flip, int slice, int turns, int highest, int[] scratch) {
    int kept = twistFlip.within(twist, flip, turns, highest);
    kept = twistSlice.within(twist, slice, kept, highest);
    return flipSlice.within(flip, slice, kept, highest);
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
