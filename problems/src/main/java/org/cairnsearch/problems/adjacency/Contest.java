package org.cairnsearch.problems.adjacency;

/**
 * How many empty cells can still reach each cell. A cell ends with whoever last plays on or beside
 * it, so in a game that fills the board this alone decides the best play.
 */
final class Contest {
  /** The inner cells, the edges and the corners. */
  private static final long[] BY_REACH = {
    0x007e7e7e7e7e7e00L, 0x7e8181818181817eL, 0x8100000000000081L
  };

  private long empty;

  // The counts, from 0 to 5, as three planes of bits.
  private long ones;
  private long twos;
  private long fours;

  /** Returns this object, brought up to date. */
  Contest over(long cells) {
    if (cells != empty) {
      empty = cells;
      long above = Cells.above(cells);
      long below = Cells.below(cells);
      long left = Cells.leftOf(cells);
      long right = Cells.rightOf(cells);
      long vertical = above ^ below ^ cells;
      long verticalCarry = (above & below) | (cells & (above ^ below));
      long carry = (left & right) | (vertical & (left ^ right));
      ones = vertical ^ left ^ right;
      twos = verticalCarry ^ carry;
      fours = verticalCarry & carry;
    }
    return this;
  }

  /** Returns how many cells the move wins for good. */
  int settles(Mark mark) {
    return Long.bitCount(mark.reach & ~(twos | fours));
  }

  /** Taking the last cell that reaches another is good, and leaving just one is bad. */
  int promise(Mark mark) {
    return 4 * settles(mark)
        - 3 * Long.bitCount(mark.reach & twos & ~ones)
        + Long.bitCount(mark.reach & twos & ones);
  }

  /**
   * Returns empty cells that include a best move, in a game that fills the board.
   *
   * <p>Of two cells that share the same contested cells, the one that settles more is at least as
   * good. Two cells that share none and settle equally many cancel out, since whoever takes one is
   * answered with the other.
   */
  long worthPlaying() {
    long contested = twos | fours;
    long sharing = empty & Cells.around(contested);
    long kept = sharing;
    for (long rest = sharing; rest != 0; rest &= rest - 1) {
      Mark mark = Mark.first(rest);
      long shared = mark.reach & contested;
      // A twin reaches every shared cell, so it is among those that reach the first.
      long others = Mark.first(shared).reach & rest & (rest - 1);
      for (; others != 0; others &= others - 1) {
        Mark other = Mark.first(others);
        if ((other.reach & contested) == shared) {
          kept &= ~(1L << (settles(other) > settles(mark) ? mark : other).cell);
        }
      }
    }
    // A lone cell settles all that it reaches: 5 cells, or 4 on an edge, or 3 in a corner.
    long lone = empty & ~sharing;
    for (long group : BY_REACH) {
      if (Long.bitCount(lone & group) % 2 == 1) {
        return kept | Long.lowestOneBit(lone & group);
      }
    }
    // If all cancel out, the largest is still the one to take.
    for (int i = 0; kept == 0 && i < BY_REACH.length; i++) {
      kept = Long.lowestOneBit(lone & BY_REACH[i]);
    }
    return kept;
  }
}
