package org.cairnsearch.examples.grid;

import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** The state: a cell, by its column and its row from the top left. */
public final class Position implements State<Position> {
  int x;
  int y;

  /** Creates the position. */
  public Position(int x, int y) {
    this.x = x;
    this.y = y;
  }

  /** Returns the column, from 0. */
  public int x() {
    return x;
  }

  /** Returns the row, from 0. */
  public int y() {
    return y;
  }

  @Override
  public Position copy() {
    return new Position(x, y);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that && x == that.x && y == that.y;
  }

  @Override
  public int hashCode() {
    return y << 16 | x;
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
