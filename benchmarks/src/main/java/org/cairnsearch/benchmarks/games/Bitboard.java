package org.cairnsearch.benchmarks.games;

import org.cairnsearch.problems.adjacency.Position;

/** A position of the adjacency game for the baselines, which share no code with the model. */
record Bitboard(long mover, long other, int movesLeft) {
  static final long LEFT_EDGE = 0x0101010101010101L;
  static final long[] NEIGHBORS = new long[64];

  static {
    for (int cell = 0; cell < 64; cell++) {
      long bit = 1L << cell;
      NEIGHBORS[cell] = bit << 8 | bit >>> 8 | (bit << 1 & ~LEFT_EDGE) | (bit & ~LEFT_EDGE) >>> 1;
    }
  }

  static Bitboard of(Position position) {
    long[] marks = new long[2];
    for (int cell = 0; cell < 64; cell++) {
      long bit = 1L << cell;
      position
          .owner(cell / 8 + 1, cell % 8 + 1)
          .ifPresent(side -> marks[side == position.sideToMove() ? 0 : 1] |= bit);
    }
    return new Bitboard(marks[0], marks[1], position.movesLeft());
  }

  Bitboard after(int cell) {
    long turned = other & NEIGHBORS[cell];
    return new Bitboard(other ^ turned, mover | turned | 1L << cell, movesLeft - 1);
  }
}
