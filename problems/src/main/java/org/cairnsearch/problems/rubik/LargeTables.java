package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Coordinate.CORNER_LAYERS;
import static org.cairnsearch.problems.rubik.Coordinate.CORNER_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.EDGE_LAYERS;
import static org.cairnsearch.problems.rubik.Coordinate.EDGE_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.SLICE_ORDER;

import org.cairnsearch.table.DistanceTable;
import org.cairnsearch.table.TableCache;

/**
 * The exact distance in phase 1. In phase 2, the order of each kind of piece comes with the layers
 * of the other kind.
 */
final class LargeTables implements PruningTables {
  private static final String EXACT = "rubik-phase-one-v1";
  private static final String CORNERS = "rubik-corners-layers-v1";
  private static final String EDGES = "rubik-edges-layers-v1";
  private static final int SLICE_ORDERS = 24;

  private final DistanceTable exact;
  private final NearGoal nearGoal = new NearGoal();
  private final PruningTable corners;
  private final PruningTable edges;

  // By CORNER_ORDER, or by EDGE_ORDER, which numbers eight pieces in the same way.
  private final byte[] layers = new byte[CORNER_ORDER.size];
  private final char[] inverses = new char[CORNER_ORDER.size];

  private final char[] sliceInverses = new char[SLICE_ORDERS];

  LargeTables(TableCache cache) {
    exact = cache.get(EXACT, new PhaseOneSpace());
    corners = PruningTable.ofPhaseTwo(cache, CORNERS, CORNER_ORDER, EDGE_LAYERS.times(SLICE_ORDER));
    edges = PruningTable.ofPhaseTwo(cache, EDGES, EDGE_ORDER, CORNER_LAYERS.times(SLICE_ORDER));
    for (int order = 0; order < layers.length; order++) {
      Cube cube = CORNER_ORDER.example(order);
      layers[order] = (byte) CORNER_LAYERS.of(cube);
      inverses[order] = (char) CORNER_ORDER.of(cube.inverse());
    }
    for (int order = 0; order < SLICE_ORDERS; order++) {
      sliceInverses[order] = (char) SLICE_ORDER.of(SLICE_ORDER.example(order).inverse());
    }
  }

  static boolean areIn(TableCache cache) {
    return cache.contains(EXACT) && cache.contains(CORNERS) && cache.contains(EDGES);
  }

  @Override
  public int phaseOne(int twist, int flip, int slice) {
    return exact.distanceNear(PhaseOneSpace.index(twist, flip, slice), 0);
  }

  @Override
  public int phaseOneBeside(int estimate, int twist, int flip, int slice) {
    int entry = estimate <= NearGoal.RADIUS ? nearGoal.entry(twist, flip, slice) : NearGoal.ABSENT;
    return entry != NearGoal.ABSENT ? NearGoal.distance(entry) : phaseOne(twist, flip, slice);
  }

  @Override
  public int phaseOneWithin(int twist, int flip, int slice, int turns, int highest, int[] scratch) {
    if (highest < NearGoal.RADIUS) {
      int entry = nearGoal.entry(twist, flip, slice);
      if (NearGoal.distance(entry) == highest + 1) {
        return turns & entry;
      }
    }
    // The reads have a loop of their own, so short that all their cache misses overlap.
    for (int t = 0; t < Turn.COUNT; t++) {
      scratch[t] =
          PhaseOneSpace.index(
              MoveTables.twist(twist, t), MoveTables.flip(flip, t), MoveTables.slice(slice, t));
    }
    int kept = turns;
    for (int rest = turns; rest != 0; rest &= rest - 1) {
      int t = Integer.numberOfTrailingZeros(rest);
      kept ^= (highest - exact.distanceNear(scratch[t], 0)) >>> 31 << t;
    }
    return kept;
  }

  /** A cube's inverse is as far from solved as the cube, and the tables see other things in it. */
  @Override
  public int phaseTwo(int cornerOrder, int edgeOrder, int sliceOrder) {
    return Math.max(
        oneWay(cornerOrder, edgeOrder, sliceOrder),
        oneWay(inverses[cornerOrder], inverses[edgeOrder], sliceInverses[sliceOrder]));
  }

  @Override
  public int phaseTwoWithin(
      int cornerOrder, int edgeOrder, int sliceOrder, int turns, int highest) {
    int kept = corners.within(cornerOrder, inner(edgeOrder, sliceOrder), turns, highest);
    return edges.within(edgeOrder, inner(cornerOrder, sliceOrder), kept, highest);
  }

  private int oneWay(int cornerOrder, int edgeOrder, int sliceOrder) {
    return Math.max(
        corners.distance(cornerOrder, inner(edgeOrder, sliceOrder)),
        edges.distance(edgeOrder, inner(cornerOrder, sliceOrder)));
  }

  private int inner(int order, int sliceOrder) {
    return layers[order] * SLICE_ORDERS + sliceOrder;
  }
}
