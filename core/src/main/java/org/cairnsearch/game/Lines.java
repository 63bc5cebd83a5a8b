package org.cairnsearch.game;

import java.util.Arrays;

/** The best line from each ply of the current path, as indexes into the lists of moves. */
final class Lines {
  /** Lines stop at this ply, since the table's size is its square. */
  static final int MAX_PLIES = 128;

  private final int[][] rows = new int[MAX_PLIES][];
  private final int[] lengths = new int[MAX_PLIES + 1];

  void clear(int ply) {
    if (ply < MAX_PLIES) {
      lengths[ply] = 0;
    }
  }

  /** Makes the ply's line the move, followed by the line of the next ply. */
  void extend(int ply, int move) {
    if (ply < MAX_PLIES) {
      if (rows[ply] == null) {
        rows[ply] = new int[MAX_PLIES - ply];
      }
      int rest = lengths[ply + 1];
      rows[ply][0] = move;
      if (rest > 0) {
        System.arraycopy(rows[ply + 1], 0, rows[ply], 1, rest);
      }
      lengths[ply] = rest + 1;
    }
  }

  int[] fromRoot() {
    return Arrays.copyOf(rows[0], lengths[0]);
  }
}
