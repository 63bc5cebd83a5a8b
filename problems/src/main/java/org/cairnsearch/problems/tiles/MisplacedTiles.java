package org.cairnsearch.problems.tiles;

/** Counts the tiles that are not at home. Counting the blank too would overestimate. */
final class MisplacedTiles extends TileEvaluator {
  MisplacedTiles(Grid grid, Goal goal) {
    super(grid, goal);
  }

  @Override
  int estimate(Board board) {
    int count = 0;
    for (int cell = 0; cell < grid.cells; cell++) {
      count += cell != board.blank && homes[board.tiles[cell]] != cell ? 1 : 0;
    }
    return count;
  }

  @Override
  public double evaluateAfter(Board board, Slide slide, double current) {
    int home = homes[board.tiles[slide.from]];
    return current + (home == slide.from ? 1 : 0) - (home == slide.to ? 1 : 0);
  }
}
