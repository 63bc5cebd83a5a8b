package org.cairnsearch.problems.adjacency;

import org.cairnsearch.Evaluator;

/**
 * Estimates X's final lead. Each mark counts by its chance to last, which is the chance that random
 * play would leave all the empty cells beside it empty. So at the end every mark counts in full,
 * and in a game that fills the board only those that are out of reach count at all.
 */
final class Outlook implements Evaluator<Position, Mark> {
  /** Chances are whole numbers of this unit, so that sums of them are exact. */
  private static final int CERTAIN = 128;

  /** By the empty cells and the moves left: a byte each for 1 to 4 empty neighbours. */
  private static final int[] CHANCES = new int[(Cells.COUNT + 1) * (Cells.COUNT + 1)];

  static {
    for (int empty = 1; empty <= Cells.COUNT; empty++) {
      for (int moves = 0; moves < empty; moves++) {
        double chance = CERTAIN;
        for (int i = 0; i < 4 && i < empty - moves; i++) {
          chance *= (double) (empty - moves - i) / (empty - i);
          CHANCES[index(empty, moves)] |= (int) (chance + 0.5) << (Byte.SIZE * i);
        }
      }
    }
  }

  @Override
  public double evaluate(Position position) {
    return estimate(position.x, position.empty, position.movesLeft);
  }

  @Override
  public double evaluateAfter(Position position, Mark mark, double current) {
    long empty = position.empty & ~(1L << mark.cell);
    long x = Position.marksOfXAfter(position.x, empty, position.xToMove, mark);
    return estimate(x, empty, position.movesLeft - 1);
  }

  private static double estimate(long x, long empty, int movesLeft) {
    if (movesLeft == 0) {
      return lead(x, ~empty);
    }
    long above = Cells.above(empty);
    long below = Cells.below(empty);
    long left = Cells.leftOf(empty);
    long right = Cells.rightOf(empty);
    // The marked cells with at least one, two, three and four empty neighbours.
    long one = ~empty & (above | below | left | right);
    long two = ~empty & ((above & below) | (left & right) | ((above | below) & (left | right)));
    long three = ~empty & ((above & below & (left | right)) | (left & right & (above | below)));
    long four = ~empty & above & below & left & right;
    int chances = CHANCES[index(Long.bitCount(empty), movesLeft)];
    int sum =
        CERTAIN * lead(x, ~empty ^ one)
            + (chances & 0xff) * lead(x, one ^ two)
            + (chances >>> 8 & 0xff) * lead(x, two ^ three)
            + (chances >>> 16 & 0xff) * lead(x, three ^ four)
            + (chances >>> 24) * lead(x, four);
    return sum * (1.0 / CERTAIN);
  }

  /** Returns X's marks less O's among cells that are all marked. */
  static int lead(long x, long marked) {
    return 2 * Long.bitCount(x & marked) - Long.bitCount(marked);
  }

  private static int index(int empty, int movesLeft) {
    return empty * (Cells.COUNT + 1) + movesLeft;
  }
}
