package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Pieces.CORNERS;
import static org.cairnsearch.problems.rubik.Pieces.EDGES;

/** Turns packed {@link Pieces} in a few shifts, since a turn moves only four fields of each. */
final class PieceTurns {
  // A turn's row: four pairs of a field's mask and how far it rotates, then the mask of the fields
  // that stay, then the orientations to add.
  private static final int ROW = 10;
  private static final long[] CORNER_ROWS = rows(CORNERS);
  private static final long[] EDGE_ROWS = rows(EDGES);
  private static final long ONE_TWIST_EACH = 0x1010101010101010L;

  private PieceTurns() {}

  static long corners(long corners, int turn) {
    long sum = permute(corners, CORNER_ROWS, turn * ROW) + CORNER_ROWS[turn * ROW + 9];
    // A twist of 3 or 4 reaches its third bit when 1 is added; take 3 from those.
    return sum - 3 * ((sum + ONE_TWIST_EACH) >>> 2 & ONE_TWIST_EACH);
  }

  static long edges(long edges, int turn) {
    return permute(edges, EDGE_ROWS, turn * ROW) ^ EDGE_ROWS[turn * ROW + 9];
  }

  private static long permute(long packed, long[] rows, int row) {
    long moved = packed & rows[row + 8];
    for (int i = 0; i < 8; i += 2) {
      moved |= Long.rotateLeft(packed & rows[row + i], (int) rows[row + i + 1]);
    }
    return moved;
  }

  private static long[] rows(Pieces kind) {
    long[] rows = new long[Turn.COUNT * ROW];
    for (Turn turn : Turn.ALL) {
      int[] image = Faces.rotation(turn.face(), turn.quarters());
      long effect = 0;
      for (int slot = 0; slot < kind.count(); slot++) {
        boolean moves = kind.sideOn(slot, turn.face()) >= 0;
        effect |= moves ? kind.carry(slot, image) : kind.field(slot, slot, 0);
      }
      int row = turn.index() * ROW;
      int pair = row;
      for (int slot = 0; slot < kind.count(); slot++) {
        int from = kind.piece(effect, slot);
        long mask = ((1L << kind.width()) - 1) << (from * kind.width());
        if (from == slot) {
          rows[row + 8] |= mask;
        } else {
          rows[pair++] = mask;
          rows[pair++] = (long) (slot - from) * kind.width();
          rows[row + 9] |= kind.field(slot, 0, kind.orientation(effect, slot));
        }
      }
    }
    return rows;
  }
}
