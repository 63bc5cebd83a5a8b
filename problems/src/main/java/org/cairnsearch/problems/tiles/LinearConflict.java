package org.cairnsearch.problems.tiles;

import java.util.function.IntUnaryOperator;

/**
 * Manhattan distance plus linear conflicts (Hansson, Mayer and Yung, 1992). Tiles that are in their
 * home row cannot pass each other there, so all but a longest increasing run of them must step out
 * and back, at two moves each. The same holds for columns.
 */
final class LinearConflict extends TileEvaluator {
  private final ManhattanDistance manhattan;
  private final Lines rows;
  private final Lines columns;

  /** The lines that a tile changes between when the blank goes in each direction. */
  private final Lines[] crossed;

  LinearConflict(Grid grid, Goal goal) {
    super(grid, goal);
    manhattan = new ManhattanDistance(grid, goal);
    rows = new Lines(homes, grid::row, grid::column, grid.columns, 1, grid.columns);
    columns = new Lines(homes, grid::column, grid::row, 1, grid.columns, grid.rows);
    crossed = new Lines[] {rows, columns, columns, rows};
  }

  @Override
  int estimate(Board board) {
    return manhattan.estimate(board) + 2 * (rows.conflicts(board) + columns.conflicts(board));
  }

  @Override
  public double evaluateAfter(Board board, Slide slide, double current) {
    return manhattan.evaluateAfter(board, slide, current)
        + 2 * crossed[slide.way].change(board.tiles, slide.from, slide.to);
  }

  /** The rows, or the columns. */
  private static final class Lines {
    private final int lineStep;
    private final int cellStep;
    private final int length;
    private final int[] lineOfCell;
    private final int[] homeLine;

    /** For each tile, the one bit whose position is that of its home along the line. */
    private final long[] homeBit;

    Lines(
        int[] homes,
        IntUnaryOperator lineOf,
        IntUnaryOperator placeOf,
        int lineStep,
        int cellStep,
        int length) {
      this.lineStep = lineStep;
      this.cellStep = cellStep;
      this.length = length;
      lineOfCell = new int[homes.length];
      homeLine = new int[homes.length];
      homeBit = new long[homes.length];
      for (int i = 0; i < homes.length; i++) {
        lineOfCell[i] = lineOf.applyAsInt(i);
        homeLine[i] = i == 0 ? Grid.OUTSIDE : lineOf.applyAsInt(homes[i]);
        homeBit[i] = 1L << placeOf.applyAsInt(homes[i]);
      }
    }

    int conflicts(Board board) {
      int conflicts = 0;
      for (int line = 0; line < lineOfCell.length / length; line++) {
        long piles = 0;
        for (int i = 0; i < length; i++) {
          long bit = bitIn(line, board.tiles[line * lineStep + i * cellStep]);
          piles = deal(piles, bit);
          conflicts += Long.bitCount(bit);
        }
        conflicts -= Long.bitCount(piles);
      }
      return conflicts;
    }

    /** Returns the change in conflicts when a tile crosses from one line to the next. */
    int change(short[] tiles, int from, int to) {
      int tile = tiles[from];
      int line = homeLine[tile];
      boolean leaves = line == lineOfCell[from];
      if (!leaves && line != lineOfCell[to]) {
        return 0;
      }
      long with = 0;
      long without = 0;
      for (int i = 0, cell = line * lineStep; i < length; i++, cell += cellStep) {
        long bit = bitIn(line, tiles[cell]);
        with = deal(with, cell == to ? homeBit[tile] : bit);
        without = deal(without, cell == from ? 0 : bit);
      }
      int caused = 1 - (Long.bitCount(with) - Long.bitCount(without));
      return leaves ? -caused : caused;
    }

    private long bitIn(int line, int tile) {
      return homeLine[tile] == line ? homeBit[tile] : 0;
    }

    /**
     * Patience sorting on a bit set: the new bit replaces the next higher one, if there is one. The
     * bits left at the end are as many as a longest increasing run. A zero changes nothing.
     */
    private static long deal(long piles, long bit) {
      return (piles ^ Long.lowestOneBit(piles & -bit)) | bit;
    }
  }
}
