package org.cairnsearch.benchmarks.tiles;

/**
 * The best state that we could give the peers: a 15-puzzle in one {@code long}, with its blank and
 * its Manhattan distance worked out incrementally, and a well-mixed hash.
 */
record PackedBoard(long tiles, int blank, int estimate) {
  /** By the blank's cell: where it can go. */
  static final int[][] TARGETS = new int[16][];

  static {
    for (int blank = 0; blank < 16; blank++) {
      TARGETS[blank] = HandWrittenIda.NEXT[blank * 16 + blank];
    }
  }

  static PackedBoard of(int[] cells) {
    long tiles = 0;
    int blank = 0;
    int estimate = 0;
    for (int cell = 0; cell < 16; cell++) {
      tiles |= (long) cells[cell] << (4 * cell);
      blank = cells[cell] == 0 ? cell : blank;
      estimate += cells[cell] == 0 ? 0 : HandWrittenIda.distance(cells[cell], cell);
    }
    return new PackedBoard(tiles, blank, estimate);
  }

  PackedBoard withBlankAt(int cell) {
    long tile = tiles >>> (4 * cell) & 15;
    return new PackedBoard(
        tiles ^ tile << (4 * cell) ^ tile << (4 * blank),
        cell,
        estimate + HandWrittenIda.CHANGE[(int) tile * 256 + cell * 16 + blank]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PackedBoard that && tiles == that.tiles;
  }

  @Override
  public int hashCode() {
    return (int) ((tiles * 0x9E3779B97F4A7C15L) >>> 32);
  }
}
