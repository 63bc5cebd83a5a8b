package org.cairnsearch.problems.magicsquare;

import java.util.random.RandomGenerator;
import org.cairnsearch.problems.magic.Arrangements;

/**
 * Which cells of a square may move.
 *
 * @param order the length of a side
 * @param top the first row of the fixed block
 * @param left its first column
 * @param side its side: 3, or 0 if there is none
 */
record Grid(int order, int top, int left, int side) {
  boolean isBlockRow(int row) {
    return row >= top && row < top + side;
  }

  boolean isBlockColumn(int column) {
    return column >= left && column < left + side;
  }

  /** Returns whether a cell may move; -1, which stands for no cell, may not. */
  boolean isFree(int cell) {
    return cell >= 0 && (side == 0 || !isBlockRow(cell / order) || !isBlockColumn(cell % order));
  }

  /**
   * Returns the column, or its mirror image if the block is nearer the other diagonal than the main
   * one. Seen so, the diagonal that is mended last has the most lines free to exchange.
   */
  int view(int column) {
    boolean mirrored = side > 0 && Math.abs(top + left + side - order) < Math.abs(top - left);
    return mirrored ? order - 1 - column : column;
  }

  int freeCells() {
    return order * order - side * side;
  }

  /** Returns the free cell with a rank below {@link #freeCells}. */
  int freeCell(int rank) {
    int cell = rank;
    for (int row = top; row < top + side; row++) {
      cell += cell >= row * order + left ? side : 0;
    }
    return cell;
  }

  Square randomSquare(RandomGenerator random) {
    int[] cells = Arrangements.shuffled(order * order, random);
    for (int cell = 0; cell < cells.length && side > 0; cell++) {
      while (cells[cell] <= side * side && home(cells[cell]) != cell) {
        int value = cells[cell];
        cells[cell] = cells[home(value)];
        cells[home(value)] = value;
      }
    }
    return new Square(order, cells);
  }

  boolean holdsBlock(Square square) {
    for (int value = 1; value <= side * side; value++) {
      if (square.cells[home(value)] != value) {
        return false;
      }
    }
    return true;
  }

  private int home(int value) {
    return (top + (value - 1) / side) * order + left + (value - 1) % side;
  }
}
