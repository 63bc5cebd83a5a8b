package org.cairnsearch.benchmarks.games;

import static org.cairnsearch.benchmarks.games.Bitboard.LEFT_EDGE;
import static org.cairnsearch.benchmarks.games.Bitboard.NEIGHBORS;

/**
 * Alpha-beta for the adjacency game alone, to a fixed depth short of the end: negamax on two longs,
 * with whole numbers, no lists, no undo and no budget. It has the model's estimate, in 128ths, so
 * that both search the same tree, and works out that estimate's weights once for all leaves.
 */
final class HandWrittenAlphaBeta {
  private final Bitboard start;
  private final int depth;
  private final int[] weights = new int[5];
  private long nodes = 1;

  HandWrittenAlphaBeta(Bitboard start, int depth) {
    this.start = start;
    this.depth = depth;
    int empty = Long.bitCount(~(start.mover() | start.other())) - depth;
    int staying = empty - (start.movesLeft() - depth);
    double chance = 128;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (int) Math.round(chance);
      chance *= Math.max(0.0, staying - i) / (empty - i);
    }
  }

  double solve() {
    return search(start.mover(), start.other(), depth, -1_000_000, 1_000_000) / 128.0;
  }

  long nodes() {
    return nodes;
  }

  private int search(long mover, long other, int left, int alpha, int beta) {
    for (long rest = ~(mover | other); rest != 0; rest &= rest - 1) {
      long turned = other & NEIGHBORS[Long.numberOfTrailingZeros(rest) & 63];
      long own = mover | turned | Long.lowestOneBit(rest);
      nodes++;
      int score =
          left == 1
              ? estimate(own, other ^ turned)
              : -search(other ^ turned, own, left - 1, -beta, -alpha);
      if (score > alpha) {
        if (score >= beta) {
          return score;
        }
        alpha = score;
      }
    }
    return alpha;
  }

  private int estimate(long own, long other) {
    long empty = ~(own | other);
    long up = empty >>> 8;
    long down = empty << 8;
    long west = (empty & ~LEFT_EDGE) >>> 1;
    long east = empty << 1 & ~LEFT_EDGE;
    long one = up | down | west | east;
    long two = (up & down) | (west & east) | ((up | down) & (west | east));
    long three = (up & down & (west | east)) | (west & east & (up | down));
    long four = up & down & west & east;
    return 128 * lead(own, other, ~one)
        + weights[1] * lead(own, other, one ^ two)
        + weights[2] * lead(own, other, two ^ three)
        + weights[3] * lead(own, other, three ^ four)
        + weights[4] * lead(own, other, four);
  }

  private static int lead(long own, long other, long cells) {
    return Long.bitCount(own & cells) - Long.bitCount(other & cells);
  }
}
