package org.cairnsearch.problems.tiles;

import org.cairnsearch.Packing;

/**
 * Packs a board of up to 16 cells, four bits to a cell. The last cell follows from the others, so
 * its bits hold the board's parity instead.
 */
final class BoardPacking implements Packing<Board> {
  static final int MAX_CELLS = 16;

  @Override
  public long pack(Board board) {
    long key = board.parity;
    for (int cell = board.tiles.length - 2; cell >= 0; cell--) {
      key = key << 4 | board.tiles[cell];
    }
    return key;
  }

  @Override
  public Board unpack(long key, Board spare) {
    short[] tiles = spare.tiles;
    int last = tiles.length - 1;
    int unplaced = last * tiles.length / 2;
    long rest = key;
    for (int cell = 0; cell < last; cell++, rest >>>= 4) {
      tiles[cell] = (short) (rest & 15);
      unplaced -= tiles[cell];
    }
    tiles[last] = (short) unplaced;
    // Subtracting 1 from every cell first borrows at the lowest one that holds 0.
    long zeros = (key - 0x1111_1111_1111_1111L) & ~key & 0x8888_8888_8888_8888L;
    spare.blank = Math.min(Long.numberOfTrailingZeros(zeros) / 4, last);
    spare.parity = (int) rest;
    spare.cursor = null;
    return spare;
  }
}
