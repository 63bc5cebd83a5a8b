package org.cairnsearch.problems.tiles;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Objects;
import org.cairnsearch.State;
import org.cairnsearch.problems.text.Text;
import org.jspecify.annotations.Nullable;

/** An arrangement of tiles, numbered from 1, and one blank. A {@link Slide} changes it in place. */
public final class Board implements State<Board> {
  final Grid grid;

  /** The tile in each cell, with 0 for the blank. */
  final short[] tiles;

  int blank;

  /** The parity of {@link Solvability#inversionSum}, which no slide changes. */
  int parity;

  /** Where this board stands in the pattern databases, once they have evaluated it. */
  @Nullable PatternCursor cursor;

  /** Takes over {@code tiles}, which must hold each number from 0 once. */
  Board(Grid grid, short[] tiles) {
    this.grid = grid;
    this.tiles = tiles;
    while (tiles[blank] != 0) {
      blank++;
    }
    parity = Solvability.parity(grid, tiles, blank);
  }

  private Board(Board other) {
    grid = other.grid;
    tiles = other.tiles.clone();
    blank = other.blank;
    parity = other.parity;
    cursor = other.cursor == null ? null : other.cursor.copy();
  }

  /**
   * Returns a board of 2 to 64 rows and columns.
   *
   * @param tiles row by row, with 0 or the number of cells for the blank
   * @throws IllegalArgumentException naming any number that is missing, repeated or foreign
   */
  public static Board of(int rows, int columns, int... tiles) {
    var grid = new Grid(rows, columns);
    String faults = TileFaults.describe(Ints.asList(tiles), grid.cells);
    checkArgument(faults.isEmpty(), "not a %s board: %s", grid, faults);
    short[] cells = new short[grid.cells];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = (short) (tiles[cell] % cells.length);
    }
    return new Board(grid, cells);
  }

  /**
   * Reads a grid or one line of numbers, such as {@code "1 2 3 / 4 _ 6 / 7 5 8"}, in any of the
   * forms that {@link BoardReader} takes.
   *
   * @throws org.cairnsearch.problems.text.InputException if the text is not a board
   */
  public static Board parse(String text) {
    return BoardReader.anySize().read(Text.of(text, ""));
  }

  /** Returns the number of rows. */
  public int rows() {
    return grid.rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return grid.columns;
  }

  /** Returns the tile at a row and column, both from 0, or 0 for the blank. */
  public int tile(int row, int column) {
    return tiles[
        Objects.checkIndex(row, grid.rows) * grid.columns
            + Objects.checkIndex(column, grid.columns)];
  }

  /** Returns a new array of the tiles, row by row, with 0 for the blank. */
  public int[] tiles() {
    int[] copy = new int[tiles.length];
    for (int cell = 0; cell < copy.length; cell++) {
      copy[cell] = tiles[cell];
    }
    return copy;
  }

  /**
   * Moves the blank, in place, and returns this board.
   *
   * @throws IllegalArgumentException if the blank would leave the board
   */
  public Board slide(Slide.Direction direction) {
    for (Slide slide : grid.moves(blank)) {
      if (slide.direction() == direction) {
        return slide.apply(this);
      }
    }
    throw new IllegalArgumentException("The blank cannot go " + direction + " on\n" + this);
  }

  /** Moves a tile into the blank's cell, and returns the tile. */
  int moveTile(int from, int to) {
    short tile = tiles[from];
    tiles[to] = tile;
    tiles[from] = 0;
    blank = from;
    return tile;
  }

  @Override
  public Board copy() {
    return new Board(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Board that
        && grid.columns == that.grid.columns
        && Arrays.equals(tiles, that.tiles);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(tiles);
  }

  /** Returns aligned rows with {@code _} for the blank, which {@link #parse} reads back. */
  @Override
  public String toString() {
    int width = Integer.toString(tiles.length - 1).length();
    var text = new StringBuilder();
    for (int cell = 0; cell < tiles.length; cell++) {
      text.append(cell == 0 ? "" : grid.column(cell) == 0 ? "\n" : " ");
      text.append(
          Strings.padStart(cell == blank ? "_" : Integer.toString(tiles[cell]), width, ' '));
    }
    return text.toString();
  }
}
