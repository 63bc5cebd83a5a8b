package org.cairnsearch.problems.tiles;

/** Adds up the rows and columns between each tile and its home. */
final class ManhattanDistance extends TileEvaluator {
  /** By a slide's {@link Slide#crossing} plus the tile that moves: the change, 1 or -1. */
  private final double[] changes;

  /** A tile's number less that of its home. */
  private final int offset;

  ManhattanDistance(Grid grid, Goal goal) {
    super(grid, goal);
    offset = 1 - homes[1];
    changes = new double[grid.crossings()];
    for (int blank = 0; blank < grid.cells; blank++) {
      for (Slide slide : grid.moves(blank)) {
        for (int tile = 1; tile < grid.cells && changes[slide.crossing + tile] == 0; tile++) {
          changes[slide.crossing + tile] = distance(tile, slide.to) - distance(tile, slide.from);
        }
      }
    }
  }

  private int distance(int tile, int cell) {
    return grid.distance(cell, homes[tile]);
  }

  @Override
  int estimate(Board board) {
    int sum = 0;
    for (int cell = 0; cell < grid.cells; cell++) {
      sum += cell == board.blank ? 0 : distance(board.tiles[cell], cell);
    }
    return sum;
  }

  @Override
  public double evaluateAfter(Board board, Slide slide, double current) {
    return current + changes[slide.crossing + board.tiles[slide.from]];
  }

  @Override
  long rising(Board board, Slides slides) {
    return slides.awayFromHome(board.tiles, offset);
  }
}
