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
    int chances = CHANCES[index(position.emptyCells(), position.movesLeft)];
    return estimate(position.x, position.empty, chances);
  }

  @Override
  public double evaluateAfter(Position position, Mark mark, double current) {
    int chances = CHANCES[index(position.emptyCells() - 1, position.movesLeft - 1)];
    long empty = position.empty ^ mark.bit;
    long x = Position.marksOfXAfter(position.x, empty, position.xToMove, mark);
    return estimate(x, empty, chances);
  }

  private static double estimate(long own, long empty, int chances) {
    long other = ~(own | empty);
    long above = Cells.above(empty);
    long below = Cells.below(empty);
    long left = Cells.leftOf(empty);
    long right = Cells.rightOf(empty);
    // The cells with at least one, two, three and four empty neighbours.
    long one = above | below | left | right;
    long two = (above & below) | (left & right) | ((above | below) & (left | right));
    long three = (above & below & (left | right)) | (left & right & (above | below));
    long four = above & below & left & right;
    int sum =
        CERTAIN * lead(own, other, ~one)
            + (chances & 0xff) * lead(own, other, one ^ two)
            + (chances >>> 8 & 0xff) * lead(own, other, two ^ three)
            + (chances >>> 16 & 0xff) * lead(own, other, three ^ four)
            + (chances >>> 24) * lead(own, other, four);
    return sum * (1.0 / CERTAIN);
  }

  private static int lead(long own, long other, long cells) {
    return Long.bitCount(own & cells) - Long.bitCount(other & cells);
  }

  /** Returns X's marks less O's among cells that are all marked. */
  static int lead(long x, long marked) {
    return 2 * Long.bitCount(x & marked) - Long.bitCount(marked);
  }

  private static int index(int empty, int movesLeft) {
    return empty * (Cells.COUNT + 1) + movesLeft;
  }
}
