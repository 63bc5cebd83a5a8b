package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Coordinate.CORNER_LAYERS;
import static org.cairnsearch.problems.rubik.Coordinate.CORNER_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.EDGE_LAYERS;
import static org.cairnsearch.problems.rubik.Coordinate.EDGE_ORDER;
import static org.cairnsearch.problems.rubik.Coordinate.SLICE_ORDER;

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

  private final PhaseOneTable phaseOne;
  private final PruningTable corners;
  private final PruningTable edges;

  // By CORNER_ORDER, or by EDGE_ORDER, which numbers eight pieces in the same way.
  private final byte[] layers = new byte[CORNER_ORDER.size];
  private final char[] inverses = new char[CORNER_ORDER.size];

  private final char[] sliceInverses = new char[SLICE_ORDERS];

  LargeTables(TableCache cache) {
    phaseOne = PhaseOneTable.exact(cache.get(EXACT, new PhaseOneSpace()));
    corners = PruningTable.of(cache, CORNERS, CORNER_ORDER, EDGE_LAYERS.times(SLICE_ORDER));
    edges = PruningTable.of(cache, EDGES, EDGE_ORDER, CORNER_LAYERS.times(SLICE_ORDER));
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
  public PhaseOneTable phaseOne() {
    return phaseOne;
  }

  /** A cube's inverse is as far from solved as the cube, and the tables see other things in it. */
  @Override
  public int phaseTwo(int cornerOrder, int edgeOrder, int sliceOrder) {
    int cornersBack = inverses[cornerOrder];
    int edgesBack = inverses[edgeOrder];
    int sliceBack = sliceInverses[sliceOrder];
    // All indices come first, so that the four cache misses overlap.
    int a = corners.pair().index(cornerOrder, inner(edgeOrder, sliceOrder));
    int b = edges.pair().index(edgeOrder, inner(cornerOrder, sliceOrder));
    int c = corners.pair().index(cornersBack, inner(edgesBack, sliceBack));
    int d = edges.pair().index(edgesBack, inner(cornersBack, sliceBack));
    return Math.max(
        Math.max(corners.distanceAt(a), edges.distanceAt(b)),
        Math.max(corners.distanceAt(c), edges.distanceAt(d)));
  }

  @Override
  public int phaseTwoWithin(
      int cornerOrder, int edgeOrder, int sliceOrder, int turns, int highest) {
    int kept = corners.within(cornerOrder, inner(edgeOrder, sliceOrder), turns, highest);
    return edges.within(edgeOrder, inner(cornerOrder, sliceOrder), kept, highest);
  }

  private int inner(int order, int sliceOrder) {
    return layers[order] * SLICE_ORDERS + sliceOrder;
  }
}
