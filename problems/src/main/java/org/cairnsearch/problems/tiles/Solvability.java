package org.cairnsearch.problems.tiles;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.List;

/**
 * The test of whether a board can reach its goal, with its working.
 *
 * <p>A slide swaps two numbers and moves the blank to a cell of the other colour, so it never
 * changes the parity of {@link #inversionSum}. A board can reach exactly the boards of its own
 * parity (Johnson and Story, "Notes on the 15 Puzzle", 1879). For the usual 4×4 goal that is even.
 */
public final class Solvability {
  private final int[] counts;
  private final int blankTerm;
  private final boolean solvable;

  Solvability(Board board, Board goal) {
    short[] tiles = board.tiles;
    counts = new int[tiles.length];
    for (int cell = 0; cell < tiles.length; cell++) {
      int rank = rank(tiles, cell);
      for (int later = cell + 1; later < tiles.length; later++) {
        counts[rank] += rank(tiles, later) < rank ? 1 : 0;
      }
    }
    blankTerm = blankTerm(board.grid, board.blank);
    solvable = board.parity == goal.parity;
  }

  /** Returns whether some sequence of slides leads to the goal. */
  public boolean isSolvable() {
    return solvable;
  }

  /**
   * Returns, for each tile from 1 and lastly for the blank, how many smaller numbers come after it
   * in reading order. The blank counts as the largest number.
   */
  public List<Integer> counts() {
    return Collections.unmodifiableList(Ints.asList(counts));
  }

  /** Returns the sum of the counts, plus 1 if the blank's row and column have an odd sum. */
  public int inversionSum() {
    int sum = blankTerm;
    for (int count : counts) {
      sum += count;
    }
    return sum;
  }

  @Override
  public String toString() {
    return (solvable ? "solvable" : "unsolvable") + ", inversion sum " + inversionSum();
  }

  /** Returns the parity of the inversion sum in linear time: a cycle of n cells is n - 1 swaps. */
  static int parity(Grid grid, short[] tiles, int blank) {
    boolean[] met = new boolean[tiles.length];
    int swaps = 0;
    for (int first = 0; first < tiles.length; first++) {
      met[first] = true;
      for (int cell = rank(tiles, first); !met[cell]; cell = rank(tiles, cell)) {
        met[cell] = true;
        swaps++;
      }
    }
    return (swaps + blankTerm(grid, blank)) % 2;
  }

  static int blankTerm(Grid grid, int blank) {
    return (grid.row(blank) + grid.column(blank)) % 2;
  }

  private static int rank(short[] tiles, int cell) {
    return (tiles[cell] == 0 ? tiles.length : tiles[cell]) - 1;
  }
}
