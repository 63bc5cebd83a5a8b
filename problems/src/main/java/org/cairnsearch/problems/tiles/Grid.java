package org.cairnsearch.problems.tiles;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells of a rectangle, numbered in reading order, and the moves from each. A direction is the
 * ordinal of a {@link Slide.Direction}.
 */
final class Grid {
  static final int MAX_SIDE = 64;
  static final int DIRECTIONS = 4;
  static final int OUTSIDE = -1;
  private static final int UP = 0;
  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int DOWN = 3;

  final int rows;
  final int columns;
  final int cells;
  private final Slides[] moves;

  Grid(int rows, int columns) {
    checkSize(rows, columns);
    this.rows = rows;
    this.columns = columns;
    cells = rows * columns;
    moves = new Slides[cells];
    for (int blank = 0; blank < cells; blank++) {
      List<Slide> legal = new ArrayList<>();
      for (int way = 0; way < DIRECTIONS; way++) {
        int from = neighbor(blank, way);
        if (from != OUTSIDE) {
          int line = isVertical(way) ? row(blank) : rows + column(blank);
          int crossing = (2 * line + (from < blank ? 0 : 1)) * cells;
          legal.add(new Slide(from, blank, way, crossing, behind(from, blank)));
        }
      }
      moves[blank] = new Slides(legal);
    }
    for (Slides legal : moves) {
      for (Slide slide : legal) {
        List<Slide> onward = new ArrayList<>();
        for (Slide next : moves[slide.from]) {
          if (next.from != slide.to) {
            onward.add(next);
          }
        }
        slide.next = new Slides(onward);
      }
    }
  }

  static void checkSize(int rows, int columns) {
    checkArgument(
        Math.min(rows, columns) >= 2 && Math.max(rows, columns) <= MAX_SIDE,
        "the size is %sx%s, but each side must be from 2 to %s",
        rows,
        columns,
        MAX_SIDE);
  }

  static int opposite(int direction) {
    return DIRECTIONS - 1 - direction;
  }

  static boolean isVertical(int direction) {
    return direction == UP || direction == DOWN;
  }

  int row(int cell) {
    return cell / columns;
  }

  int column(int cell) {
    return cell % columns;
  }

  /** Returns the rows and columns between two cells. */
  int distance(int a, int b) {
    return Math.abs(row(a) - row(b)) + Math.abs(column(a) - column(b));
  }

  private long behind(int from, int to) {
    long behind = 0;
    for (int cell = 0; cell < cells && cells <= Long.SIZE; cell++) {
      behind |= distance(to, cell) > distance(from, cell) ? 1L << cell : 0;
    }
    return behind;
  }

  /** Returns the next cell in the direction, or {@link #OUTSIDE}. */
  int neighbor(int cell, int direction) {
    return switch (direction) {
      case UP -> row(cell) > 0 ? cell - columns : OUTSIDE;
      case LEFT -> column(cell) > 0 ? cell - 1 : OUTSIDE;
      case RIGHT -> column(cell) < columns - 1 ? cell + 1 : OUTSIDE;
      default -> row(cell) < rows - 1 ? cell + columns : OUTSIDE;
    };
  }

  List<Slide> moves(int blank) {
    return moves[blank];
  }

  /** Returns the length of a table that {@link Slide#crossing} indexes. */
  int crossings() {
    return 2 * (rows + columns) * cells;
  }

  @Override
  public String toString() {
    return rows + "x" + columns;
  }
}
