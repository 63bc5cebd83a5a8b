package org.cairnsearch.benchmarks.tiles;

import java.util.stream.IntStream;

/**
 * IDA* with Manhattan distance for the 15-puzzle with the blank first, and for nothing else. It
 * works on {@code int} tables, makes a move only when the child is within the bound, and knows that
 * the bound rises by two.
 */
final class HandWrittenIda {
  /** By the blank's cell and its previous cell: where it goes next, up, left, right or down. */
  static final int[][] NEXT = new int[16 * 16][];

  /** By tile, its cell and the blank's: the change in distance. */
  static final int[] CHANGE = new int[16 * 16 * 16];

  static {
    for (int i = 0; i < NEXT.length; i++) {
      int blank = i / 16;
      int previous = i % 16;
      NEXT[i] =
          IntStream.range(0, 16).filter(to -> distance(to, blank) == 1 && to != previous).toArray();
    }
    for (int i = 0; i < CHANGE.length; i++) {
      CHANGE[i] = distance(i / 256, i % 16) - distance(i / 256, i / 16 % 16);
    }
  }

  private final int[] tiles;
  private long nodes = 1;

  HandWrittenIda(int[] tiles) {
    this.tiles = tiles.clone();
  }

  /** Returns the length of a shortest solution. */
  int solve() {
    int blank = 0;
    int estimate = 0;
    for (int cell = 0; cell < 16; cell++) {
      blank = tiles[cell] == 0 ? cell : blank;
      estimate += tiles[cell] == 0 ? 0 : distance(tiles[cell], cell);
    }
    int bound = estimate;
    while (estimate > 0 && !search(blank, blank, estimate, bound - 1)) {
      bound += 2;
    }
    return bound;
  }

  long nodes() {
    return nodes;
  }

  /** Searches below a node whose children may have an estimate of at most {@code allowed}. */
  private boolean search(int blank, int previous, int estimate, int allowed) {
    for (int from : NEXT[blank * 16 + previous]) {
      nodes++;
      int tile = tiles[from];
      int next = estimate + CHANGE[tile * 256 + from * 16 + blank];
      if (next <= allowed) {
        tiles[blank] = tile;
        if (next == 0 || search(from, blank, next, allowed - 1)) {
          return true;
        }
        tiles[from] = tile;
      }
    }
    return false;
  }

  static int distance(int a, int b) {
    return Math.abs(a / 4 - b / 4) + Math.abs(a % 4 - b % 4);
  }
}
