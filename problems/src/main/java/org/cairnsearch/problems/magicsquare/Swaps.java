package org.cairnsearch.problems.magicsquare;

import java.util.Arrays;
import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/** The move: one or more swaps of two cells, made in turn. It is immutable. */
public final class Swaps implements Move<Square> {
  /** The two cells of each swap. */
  private final int[] cells;

  Swaps(int... cells) {
    this.cells = cells;
  }

  @Override
  public Square apply(Square square) {
    make(square);
    return square;
  }

  /** Makes the move, and returns the change in cost. */
  long make(Square square) {
    long change = 0;
    for (int i = 0; i < cells.length; i += 2) {
      change += square.swap(cells[i], cells[i + 1]);
    }
    return change;
  }

  @Override
  public void undo(Square square) {
    for (int i = cells.length - 2; i >= 0; i -= 2) {
      square.swap(cells[i], cells[i + 1]);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Swaps that && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }

  @Override
  public String toString() {
    return "Swaps" + Arrays.toString(cells);
  }
}
