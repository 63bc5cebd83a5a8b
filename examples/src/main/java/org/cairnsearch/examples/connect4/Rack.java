package org.cairnsearch.examples.connect4;

import static org.cairnsearch.problems.text.InputException.quote;

import org.cairnsearch.State;
import org.cairnsearch.problems.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The stones in the 7 columns of 6 rows. A set of cells is a long with 7 bits to a column, lowest
 * row first. The spare bit keeps lines from running on into the next column.
 */
public final class Rack implements State<Rack> {
  static final int COLUMNS = 7;
  static final int ROWS = 6;
  static final int CELLS = COLUMNS * ROWS;
  static final int STRIDE = ROWS + 1;

  private static final long BOTTOM = 0x40810204081L;
  private static final long BOARD = BOTTOM * ((1 << ROWS) - 1);

  /** The stones of the side to move. */
  private long own;

  private long taken;

  /** By the number of stones: the empty cells where the side that moved last would make four. */
  private final long[] threats;

  private Rack(long own, long taken, long[] threats) {
    this.own = own;
    this.taken = taken;
    this.threats = threats;
  }

  /**
   * Returns the rack after the columns, such as {@code 4453}, are played in turn.
   *
   * @throws InputException if one of the moves is not legal
   */
  public static Rack after(String moves) {
    Rack rack = new Rack(0, 0, new long[CELLS + 1]);
    for (int i = 0; i < moves.length(); i++) {
      int column = moves.charAt(i) - '0';
      String move = "move " + (i + 1);
      if (column < 1 || column > COLUMNS) {
        String given = quote(Character.toString(moves.codePointAt(i)));
        throw new InputException(move + " is " + given + "; give a column from 1 to 7");
      } else if (rack.isWon()) {
        throw new InputException(move + " comes after the game was won");
      } else if ((rack.playable() & cellsOf(column)) == 0) {
        throw new InputException(move + " is in column " + column + ", which is full");
      }
      rack.drop(column);
    }
    return rack;
  }

  static long cellsOf(int column) {
    return ((1L << ROWS) - 1) << (STRIDE * (column - 1));
  }

  int stones() {
    return Long.bitCount(taken);
  }

  /** Returns the lowest empty cell of each column. */
  long playable() {
    return (taken + BOTTOM) & BOARD;
  }

  /** Each column gives the mover's stones, and a marker bit above its top stone. */
  long key() {
    return own | (taken + BOTTOM);
  }

  /** Returns whether the last move made four in a line. */
  boolean isWon() {
    int stones = stones();
    return stones > 1 && (threats[stones - 2] & (own ^ taken)) != 0;
  }

  /** Returns the playable cells that win at once. */
  long winning() {
    int stones = stones();
    return stones == 0 ? 0 : threats[stones - 1] & playable();
  }

  /** Returns the playable cells after which the opponent cannot win at once. */
  long safe() {
    long danger = threats[stones()];
    long forced = danger & playable();
    if (Long.bitCount(forced) > 1) {
      return 0;
    }
    return (forced != 0 ? forced : playable()) & ~(danger >>> 1);
  }

  /** Counts the cells where the mover could make four, once it has played in the column. */
  int threatsAfter(int column) {
    return Long.bitCount(completing(own | (playable() & cellsOf(column))) & ~taken);
  }

  void drop(int column) {
    long cell = playable() & cellsOf(column);
    long mover = own | cell;
    own ^= taken;
    taken |= cell;
    threats[stones()] = completing(mover) & ~taken;
  }

  void lift(int column) {
    taken ^= Long.highestOneBit(taken & cellsOf(column));
    own = taken & ~own;
  }

  /** Returns the cells that would make a line of four with three of these stones. */
  private static long completing(long stones) {
    long upright = stones << 1 & stones << 2 & stones << 3;
    long others = along(stones, STRIDE - 1) | along(stones, STRIDE) | along(stones, STRIDE + 1);
    return (upright | others) & BOARD;
  }

  private static long along(long stones, int step) {
    long before = stones << step;
    long after = stones >>> step;
    return (before & stones << (2 * step) & (stones << (3 * step) | after))
        | (after & stones >>> (2 * step) & (stones >>> (3 * step) | before));
  }

  @Override
  public Rack copy() {
    return new Rack(own, taken, threats.clone());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rack that && own == that.own && taken == that.taken;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(key());
  }

  /** Draws the rack, with X for the first player. */
  @Override
  public String toString() {
    long first = stones() % 2 == 0 ? own : own ^ taken;
    StringBuilder text = new StringBuilder();
    for (int row = ROWS - 1; row >= 0; row--) {
      for (int column = 0; column < COLUMNS; column++) {
        long cell = 1L << (STRIDE * column + row);
        text.append((taken & cell) == 0 ? '.' : (first & cell) != 0 ? 'X' : 'O');
        text.append(column + 1 < COLUMNS ? ' ' : '\n');
      }
    }
    return text.append("1 2 3 4 5 6 7").toString();
  }
}
