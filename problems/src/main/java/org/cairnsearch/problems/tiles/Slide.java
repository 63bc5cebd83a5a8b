package org.cairnsearch.problems.tiles;

import java.util.List;
import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/**
 * A move of the blank from one cell to the next. It prints as its {@link #direction}.
 *
 * <p>Every slide of a board's size is made in advance, and knows its cells and the slides that may
 * follow it. A search therefore works out nothing about the board's shape, and allocates nothing.
 */
public final class Slide implements Move<Board> {
  /** The way that the blank goes. Solvers try them in this order. */
  public enum Direction {
    /** The tile above the blank slides down. */
    UP,
    /** The tile left of the blank slides right. */
    LEFT,
    /** The tile right of the blank slides left. */
    RIGHT,
    /** The tile below the blank slides up. */
    DOWN
  }

  /** The cell that the tile leaves, and the blank goes to. */
  final int from;

  /** The cell that the tile goes to, and the blank leaves. */
  final int to;

  /** The ordinal of the direction. */
  final int way;

  /**
   * Where this slide's row starts in a table with an entry for each tile. Slides that cross the
   * same grid line the same way share a row.
   */
  final int crossing;

  /** The set of cells that the tile moves away from; empty on a board of over 64 cells. */
  final long behind;

  /** The slides from {@link #from}, but for the one back. Set once, by the grid. */
  List<Slide> next = List.of();

  Slide(int from, int to, int way, int crossing, long behind) {
    this.from = from;
    this.to = to;
    this.way = way;
    this.crossing = crossing;
    this.behind = behind;
  }

  /** Returns the way that the blank goes. */
  public Direction direction() {
    return Direction.values()[way];
  }

  /**
   * Moves the blank, in place.
   *
   * @throws IllegalArgumentException if the blank is not where this slide starts
   */
  @Override
  public Board apply(Board board) {
    if (board.blank != to) {
      throw misplaced(board);
    }
    int tile = board.moveTile(from, to);
    if (board.cursor != null) {
      board.cursor.slide(tile, way);
    }
    return board;
  }

  @Override
  public void undo(Board board) {
    if (board.blank != from) {
      throw misplaced(board);
    }
    int tile = board.moveTile(to, from);
    if (board.cursor != null) {
      board.cursor.undo(tile, way);
    }
  }

  private IllegalArgumentException misplaced(Board board) {
    return new IllegalArgumentException(
        "This slide takes the blank from cell "
            + to
            + " to cell "
            + from
            + ", so it does not fit\n"
            + board);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slide that && from == that.from && to == that.to;
  }

  @Override
  public int hashCode() {
    return 31 * to + from;
  }

  @Override
  public String toString() {
    return direction().name();
  }
}
