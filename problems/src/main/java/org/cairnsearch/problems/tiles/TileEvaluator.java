package org.cairnsearch.problems.tiles;

import org.cairnsearch.Evaluator;

/** What the heuristics share: a goal, and an infinite estimate for a board that cannot reach it. */
abstract class TileEvaluator implements Evaluator<Board, Slide> {
  final Grid grid;

  /** The cell in which each tile belongs. */
  final int[] homes;

  private final int parity;

  TileEvaluator(Grid grid, Goal goal) {
    this.grid = grid;
    this.homes = goal.homes(grid);
    this.parity = goal.board(grid).parity;
  }

  /** Estimates a board that can reach the goal. */
  abstract int estimate(Board board);

  /** Returns a mask of slides that raise the estimate by one. It need not hold them all. */
  long rising(Board board, Slides slides) {
    return 0;
  }

  @Override
  public final double evaluate(Board board) {
    return canSolve(board) ? estimate(board) : Double.POSITIVE_INFINITY;
  }

  final boolean canSolve(Board board) {
    if (board.grid.rows != grid.rows || board.grid.columns != grid.columns) {
      throw new IllegalArgumentException("The board is " + board.grid + ", but the puzzle " + grid);
    }
    return board.parity == parity;
  }
}
