package org.cairnsearch.problems.magicsquare;

import static java.util.Objects.checkIndex;

import java.io.IOException;
import java.util.Arrays;
import org.cairnsearch.State;
import org.cairnsearch.problems.magic.Arrangements;
import org.cairnsearch.problems.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The state: an arrangement of 1 to n² in a square, magic or not, of an order from 1 to 10,000. To
 * check one, read it and ask {@link #isMagic}.
 */
public final class Square implements State<Square> {
  static final Arrangements ARRANGEMENTS = new Arrangements("square", 2, 10_000);
  private static final int LARGEST_SHOWN = 100;

  final int order;
  int[] cells;

  /**
   * Whether a copy may hold the same cells, which the next swap must then clone. Most copies of a
   * large square are never changed, and each would cost time and 4 bytes a cell.
   */
  private boolean shared;

  /** Each line's sum less the magic sum: the rows, the columns, the main diagonal, the other. */
  final long[] errors;

  /** The cell of each number. It doubles a square's size, so it is made only when asked for. */
  private int @Nullable [] index;

  Square(int order, int[] cells) {
    this(order, cells, new long[2 * order + 2]);
    Arrays.fill(errors, -order * (cells.length + 1L) / 2);
    for (int row = 0; row < order; row++) {
      long sum = 0;
      for (int column = 0; column < order; column++) {
        sum += at(row, column);
        errors[order + column] += at(row, column);
      }
      errors[row] += sum;
      errors[2 * order] += at(row, row);
      errors[2 * order + 1] += at(row, order - 1 - row);
    }
  }

  private Square(int order, int[] cells, long[] errors) {
    this.order = order;
    this.cells = cells;
    this.errors = errors;
  }

  /**
   * Returns the square with these cells, by rows.
   *
   * @throws IllegalArgumentException unless they are 1 to n², each once
   */
  public static Square of(int... cells) {
    return new Square(ARRANGEMENTS.orderOf(cells), cells.clone());
  }

  /**
   * Reads the numbers of a square, by rows. Their count gives the order.
   *
   * @throws org.cairnsearch.problems.text.InputException unless they are 1 to n², each once
   */
  public static Square read(Text text) {
    int[] cells = ARRANGEMENTS.read(text);
    return new Square(ARRANGEMENTS.orderOf(cells), cells);
  }

  /** Returns the length of a side. */
  public int order() {
    return order;
  }

  /** Returns the number in a cell; rows and columns count from 0. */
  public int get(int row, int column) {
    return at(checkIndex(row, order), checkIndex(column, order));
  }

  /** Returns a copy of the cells, by rows. */
  public int[] cells() {
    return cells.clone();
  }

  /** Returns whether every row, column and diagonal has the magic sum, n(n² + 1)/2. */
  public boolean isMagic() {
    return Arrays.stream(errors).allMatch(error -> error == 0);
  }

  /** Writes one aligned row to a line, which {@link #read} takes. */
  public void write(Appendable out) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int row = 0; row < order; row++) {
      line.setLength(0);
      Arrangements.appendRow(line, cells, row * order, order, cells.length);
      out.append(line.append('\n'));
    }
  }

  int at(int row, int column) {
    return cells[row * order + column];
  }

  /** Returns the cell at a place along a line. */
  int cell(int line, int place) {
    if (line < 2 * order) {
      return line < order ? line * order + place : place * order + line - order;
    }
    return place * order + (line == 2 * order ? place : order - 1 - place);
  }

  /** Returns the cell that holds a number, or -1 if it is out of range. */
  int find(long value) {
    if (index == null) {
      index = Arrangements.index(cells);
    }
    return value >= 1 && value <= cells.length ? index[(int) value] : -1;
  }

  void dropIndex() {
    index = null;
  }

  /** Swaps two cells, and returns the change in the sum of the lines' distances. */
  long swap(int first, int second) {
    if (shared) {
      cells = cells.clone();
      shared = false;
    }
    int gain = cells[second] - cells[first];
    cells[first] += gain;
    cells[second] -= gain;
    if (index != null) {
      index[cells[first]] = first;
      index[cells[second]] = second;
    }
    return shiftLines(first, gain) + shiftLines(second, -gain);
  }

  private long shiftLines(int cell, int gain) {
    int row = cell / order;
    int column = cell - row * order;
    return shift(row, gain)
        + shift(order + column, gain)
        + (row == column ? shift(2 * order, gain) : 0)
        + (row + column == order - 1 ? shift(2 * order + 1, gain) : 0);
  }

  private long shift(int line, int gain) {
    long before = Math.abs(errors[line]);
    errors[line] += gain;
    return Math.abs(errors[line]) - before;
  }

  /** Returns whether every line through a cell is wrong. */
  boolean isLoose(int row, int column) {
    return errors[row] != 0
        && errors[order + column] != 0
        && (row != column || errors[2 * order] != 0)
        && (row + column != order - 1 || errors[2 * order + 1] != 0);
  }

  @Override
  public Square copy() {
    Square copy = new Square(order, cells, errors.clone());
    copy.shared = true;
    shared = true;
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Square that && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }

  /** Returns the rows, or above order 100 only the order; {@link #write} gives them all. */
  @Override
  public String toString() {
    if (order > LARGEST_SHOWN) {
      return "a square of order " + order;
    }
    StringBuilder out = new StringBuilder();
    for (int row = 0; row < order; row++) {
      Arrangements.appendRow(
          out.append(row == 0 ? "" : "\n"), cells, row * order, order, cells.length);
    }
    return out.toString();
  }
}
