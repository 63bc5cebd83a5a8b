package org.cairnsearch.problems.adjacency;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cairnsearch.Side;
import org.cairnsearch.State;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;
import org.jspecify.annotations.Nullable;

/**
 * The marks on the board, the side to move and the moves left. X is {@link Side#MAX}, and O is
 * {@link Side#MIN}. A position is mutable, and belongs to one thread.
 */
public final class Position implements State<Position> {
  long x;
  long empty;
  boolean xToMove;
  int movesLeft;

  /** X's marks before each move, by the moves left after it. */
  private final long[] earlier;

  // Scratch space, so that a search allocates nothing.
  private final @Nullable MarkList[] lists;
  private final Contest contest = new Contest();

  Position(long x, long empty, boolean xToMove, int movesLeft) {
    this(x, empty, xToMove, movesLeft, new long[movesLeft]);
  }

  private Position(long x, long empty, boolean xToMove, int movesLeft, long[] earlier) {
    this.x = x;
    this.empty = empty;
    this.xToMove = xToMove;
    this.movesLeft = movesLeft;
    this.earlier = earlier;
    this.lists = new MarkList[2 * (earlier.length + 1)];
  }

  /**
   * Reads a position whose game goes on until the board is full.
   *
   * @param board eight rows from the top with {@code /} between them, each of eight {@code X},
   *     {@code O} or {@code .} in either case
   * @throws InputException if the board is malformed
   */
  public static Position parse(String board, Side toMove) {
    return PositionReader.parse(board, toMove);
  }

  /**
   * Reads a line that has a board, the side to move ({@code X} or {@code O}) and the moves left. A
   * number after those, such as a known value, is passed over.
   *
   * @throws InputException if the line is malformed
   */
  public static Position read(Line line) {
    return PositionReader.read(line);
  }

  /**
   * Returns a copy with so many moves left, those of both sides together.
   *
   * @throws InputException if that is negative, or more than the empty cells
   */
  public Position withMovesLeft(int moves) {
    int room = Long.bitCount(empty);
    if (moves < 0 || moves > room) {
      throw new InputException(
          "the moves left are " + moves + "; give 0 to " + room + ", the number of empty cells");
    }
    return new Position(x, empty, xToMove, moves);
  }

  /** Returns whose turn it is. */
  public Side sideToMove() {
    return xToMove ? Side.MAX : Side.MIN;
  }

  /** Returns the moves left, those of both sides together. */
  public int movesLeft() {
    return movesLeft;
  }

  /** Returns how many cells are empty. */
  public int emptyCells() {
    return Long.bitCount(empty);
  }

  /** Returns how many marks a side has. */
  public int marks(Side side) {
    return Long.bitCount(side == Side.MAX ? x : o());
  }

  /** Returns whose mark is at a row and a column, each from 1 to 8; nothing if it is empty. */
  public Optional<Side> owner(int row, int column) {
    long bit = Mark.at(row, column).bit;
    return (empty & bit) != 0
        ? Optional.empty()
        : Optional.of((x & bit) != 0 ? Side.MAX : Side.MIN);
  }

  /** Returns the board as {@link #parse} reads it. */
  public String board() {
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < Cells.COUNT; cell++) {
      text.append(cell > 0 && cell % Cells.SIZE == 0 ? "/" : "");
      text.append((empty >>> cell & 1) != 0 ? '.' : (x >>> cell & 1) != 0 ? 'X' : 'O');
    }
    return text.toString();
  }

  long o() {
    return ~(x | empty);
  }

  /** Returns the marks of the side that is not to move. */
  long enemy() {
    return xToMove ? o() : x;
  }

  /** Returns whether the game ends with no cell empty. No move changes that. */
  boolean willFill() {
    return movesLeft == Long.bitCount(empty);
  }

  Contest contest() {
    return contest.over(empty);
  }

  List<Mark> moves() {
    return list(2 * movesLeft).showing(empty);
  }

  List<Mark> candidates(long cells) {
    return list(2 * movesLeft + 1).showing(cells);
  }

  private MarkList list(int index) {
    MarkList list = lists[index];
    if (list == null) {
      list = new MarkList();
      lists[index] = list;
    }
    return list;
  }

  void play(Mark mark) {
    if ((empty & mark.bit) == 0 || movesLeft == 0) {
      throw new IllegalArgumentException(mark + " is not a legal move in " + this);
    }
    earlier[--movesLeft] = x;
    empty ^= mark.bit;
    x = marksOfXAfter(x, empty, xToMove, mark);
    xToMove = !xToMove;
  }

  /** The rule of the game: every marked cell within the move's reach becomes the mover's. */
  static long marksOfXAfter(long x, long emptyAfter, boolean byX, Mark mark) {
    return byX ? x | (mark.reach & ~emptyAfter) : x & ~mark.reach;
  }

  void takeBack(Mark mark) {
    x = earlier[movesLeft++];
    empty |= mark.bit;
    xToMove = !xToMove;
  }

  @Override
  public Position copy() {
    return new Position(x, empty, xToMove, movesLeft, earlier.clone());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that
        && x == that.x
        && empty == that.empty
        && xToMove == that.xToMove
        && movesLeft == that.movesLeft;
  }

  @Override
  public int hashCode() {
    return Objects.hash(x, empty, xToMove, movesLeft);
  }

  /** Returns the line that {@link #read} reads. */
  @Override
  public String toString() {
    return board() + (xToMove ? " X " : " O ") + movesLeft;
  }
}
