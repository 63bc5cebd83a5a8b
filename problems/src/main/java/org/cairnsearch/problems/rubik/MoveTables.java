package org.cairnsearch.problems.rubik;

/** The six coordinates after each turn. A turn is given by its place among its phase's turns. */
final class MoveTables {
  private static final int ONE = Turn.COUNT;
  private static final int TWO = Turn.PHASE_TWO.size();

  private static final char[] TWIST = Coordinate.TWIST.moveTable(Turn.ALL);
  private static final char[] FLIP = Coordinate.FLIP.moveTable(Turn.ALL);
  private static final char[] SLICE = Coordinate.SLICE.moveTable(Turn.ALL);
  private static final char[] CORNER_ORDER = Coordinate.CORNER_ORDER.moveTable(Turn.PHASE_TWO);
  private static final char[] EDGE_ORDER = Coordinate.EDGE_ORDER.moveTable(Turn.PHASE_TWO);
  private static final char[] SLICE_ORDER = Coordinate.SLICE_ORDER.moveTable(Turn.PHASE_TWO);

  private MoveTables() {}

  /** Does nothing, but the first call to this class builds the tables. */
  static void load() {}

  static int twist(int twist, int turn) {
    return TWIST[twist * ONE + turn];
  }

  static int flip(int flip, int turn) {
    return FLIP[flip * ONE + turn];
  }

  static int slice(int slice, int turn) {
    return SLICE[slice * ONE + turn];
  }

  static int cornerOrder(int order, int turn) {
    return CORNER_ORDER[order * TWO + turn];
  }

  static int edgeOrder(int order, int turn) {
    return EDGE_ORDER[order * TWO + turn];
  }

  static int sliceOrder(int order, int turn) {
    return SLICE_ORDER[order * TWO + turn];
  }
}
