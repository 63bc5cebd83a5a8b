package org.cairnsearch.problems.magiccube;

import static java.util.Objects.checkIndex;

import java.util.Arrays;
import org.cairnsearch.State;
import org.cairnsearch.problems.magic.Arrangements;
import org.cairnsearch.problems.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The state: an arrangement of 1 to n³ in a cube, magic or not, of an order from 1 to 100. To check
 * one, read it and ask {@link #isMagic}.
 */
public final class Cube implements State<Cube> {
  static final Arrangements ARRANGEMENTS = new Arrangements("cube", 3, 100);

  final Lines lines;
  final int[] cells;

  // Moves keep these two up to date, so that none has to add up a line or look for a number.

  /** Each line's sum, less the magic sum. */
  final int[] errors;

  /** The cell that holds each number. */
  final int[] cellOf;

  Cube(Lines lines, int[] cells) {
    this(lines, cells, new int[lines.cells.length], Arrangements.index(cells));
    for (int line = 0; line < errors.length; line++) {
      int sum = 0;
      for (int cell : lines.cells[line]) {
        sum += cells[cell];
      }
      errors[line] = sum - lines.magicSum;
    }
  }

  private Cube(Lines lines, int[] cells, int[] errors, int[] cellOf) {
    this.lines = lines;
    this.cells = cells;
    this.errors = errors;
    this.cellOf = cellOf;
  }

  /**
   * Returns the cube with these cells, by layer, row and column.
   *
   * @throws IllegalArgumentException unless they are 1 to n³, each once
   */
  public static Cube of(int... cells) {
    return new Cube(new Lines(ARRANGEMENTS.orderOf(cells)), cells.clone());
  }

  /**
   * Reads the numbers of a cube, by layer, row and column. Their count gives the order.
   *
   * @throws org.cairnsearch.problems.text.InputException unless they are 1 to n³, each once
   */
  public static Cube read(Text text) {
    return of(ARRANGEMENTS.read(text));
  }

  /** Returns the length of a side. */
  public int order() {
    return lines.order;
  }

  /** Returns the number in a cell; each coordinate counts from 0. */
  public int get(int layer, int row, int column) {
    int n = order();
    return cells[(checkIndex(layer, n) * n + checkIndex(row, n)) * n + checkIndex(column, n)];
  }

  /** Returns a copy of the cells, by layer, row and column. */
  public int[] cells() {
    return cells.clone();
  }

  /** Returns the number of lines: 3n² + 6n + 4. */
  public int totalLines() {
    return errors.length;
  }

  /** Returns how many lines have the magic sum, n(n³ + 1)/2. */
  public int magicLines() {
    return (int) Arrays.stream(errors).filter(error -> error == 0).count();
  }

  /** Returns whether every line has the magic sum. */
  public boolean isMagic() {
    return magicLines() == totalLines();
  }

  void swap(int first, int second) {
    int gain = cells[second] - cells[first];
    cells[first] += gain;
    cells[second] -= gain;
    cellOf[cells[first]] = first;
    cellOf[cells[second]] = second;
    shift(first, gain);
    shift(second, -gain);
  }

  /** Adds to the error of each line through a cell. */
  void shift(int cell, int gain) {
    for (int line : lines.through[cell]) {
      errors[line] += gain;
    }
  }

  @Override
  public Cube copy() {
    return new Cube(lines, cells.clone(), errors.clone(), cellOf.clone());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cube that && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }

  /** Returns the layers as aligned rows with blank lines between, which {@link #read} takes. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    int n = order();
    for (int row = 0; row < n * n; row++) {
      out.append(row == 0 ? "" : row % n == 0 ? "\n\n" : "\n");
      Arrangements.appendRow(out, cells, row * n, n, cells.length);
    }
    return out.toString();
  }
}
