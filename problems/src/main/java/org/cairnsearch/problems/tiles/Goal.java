package org.cairnsearch.problems.tiles;

/** The arrangement to reach: the tiles in reading order, with the blank at one end. */
public enum Goal {
  /** The blank at the bottom right, as on the toy. */
  BLANK_LAST,
  /** The blank at the top left, as in Korf's instances. */
  BLANK_FIRST;

  /** Returns a new solved board of 2 to 64 rows and columns. */
  public Board board(int rows, int columns) {
    return board(new Grid(rows, columns));
  }

  Board board(Grid grid) {
    int[] homes = homes(grid);
    short[] tiles = new short[grid.cells];
    for (int tile = 0; tile < homes.length; tile++) {
      tiles[homes[tile]] = (short) tile;
    }
    return new Board(grid, tiles);
  }

  /** Returns the cell in which each tile belongs. */
  int[] homes(Grid grid) {
    int[] homes = new int[grid.cells];
    for (int tile = 0; tile < homes.length; tile++) {
      homes[tile] = this == BLANK_FIRST ? tile : Math.floorMod(tile - 1, grid.cells);
    }
    return homes;
  }
}
