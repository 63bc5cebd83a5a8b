package org.cairnsearch.problems.adjacency;

/** Sets of cells as the bits of a long, in reading order from the lowest bit. */
final class Cells {
  static final int SIZE = 8;
  static final int COUNT = SIZE * SIZE;

  private static final long FIRST_COLUMN = 0x0101010101010101L;

  private Cells() {}

  static long above(long cells) {
    return cells >>> SIZE;
  }

  static long below(long cells) {
    return cells << SIZE;
  }

  static long leftOf(long cells) {
    return (cells & ~FIRST_COLUMN) >>> 1;
  }

  static long rightOf(long cells) {
    return cells << 1 & ~FIRST_COLUMN;
  }

  /** Returns the cells, and those that share an edge with one of them. */
  static long around(long cells) {
    return cells | above(cells) | below(cells) | leftOf(cells) | rightOf(cells);
  }
}
