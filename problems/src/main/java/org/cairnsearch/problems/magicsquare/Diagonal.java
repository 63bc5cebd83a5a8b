package org.cairnsearch.problems.magicsquare;

/**
 * A diagonal of the {@link Grid#view}, with the exchange of lines i and j that changes it and keeps
 * all that is mended.
 */
enum Diagonal {
  /** Mended first, by exchanging two rows. */
  MAIN,
  /** Mended by exchanging two rows and the same two columns, which only reorders the main one. */
  OTHER;

  int line(Grid grid) {
    return 2 * grid.order() + ((this == MAIN) == (grid.view(0) == 0) ? 0 : 1);
  }

  /** Returns what the exchange would take off this diagonal's sum; zero if it is not allowed. */
  long loss(Square square, Grid grid, int i, int j) {
    if (!allows(grid, i, j)) {
      return 0;
    }
    if (this == MAIN) {
      return loss(square, i, j, grid.view(i), grid.view(j));
    }
    int last = square.order - 1;
    return loss(square, i, j, grid.view(last - i), grid.view(last - j))
        + loss(square, last - i, last - j, grid.view(i), grid.view(j));
  }

  /** The loss when the cells (a, c) and (b, d) give way to (a, d) and (b, c). */
  private static long loss(Square square, int a, int b, int c, int d) {
    return (long) square.at(a, c) + square.at(b, d) - square.at(a, d) - square.at(b, c);
  }

  void exchange(Square square, Grid grid, int i, int j) {
    if (allows(grid, i, j)) {
      swapLines(square, i, j);
      if (this == OTHER) {
        swapLines(square, square.order + grid.view(i), square.order + grid.view(j));
      }
    }
  }

  private static void swapLines(Square square, int first, int second) {
    for (int place = 0; place < square.order; place++) {
      square.swap(square.cell(first, place), square.cell(second, place));
    }
  }

  private boolean allows(Grid grid, int i, int j) {
    if (i == j || grid.isBlockRow(i) || grid.isBlockRow(j)) {
      return false;
    }
    // The formula for the loss needs i, j and their mirror images to be four different lines.
    int last = grid.order() - 1;
    boolean distinct = i + j != last && 2 * i != last && 2 * j != last;
    return this == MAIN
        || (distinct && !grid.isBlockColumn(grid.view(i)) && !grid.isBlockColumn(grid.view(j)));
  }
}
