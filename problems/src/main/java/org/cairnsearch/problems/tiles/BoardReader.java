package org.cairnsearch.problems.tiles;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/**
 * Reads boards of 2 to 64 rows and columns. Every failure is an {@link InputException} that names
 * the place, and any number that is missing, repeated or foreign.
 *
 * <p>A board is a grid, or one line of numbers. On one line, rows may be marked off as in {@code 1
 * 2 3 / 4 5 0}, {@code 1 2 3; 4 5 0} or {@code [[1, 2, 3], [4, 5, 0]]}; otherwise the board is
 * square, unless the reader has a size. The blank is {@code 0}, the number of cells, {@code _},
 * {@code -}, {@code .}, {@code x}, or an empty cell between separators. Titles, comments, ruled
 * lines and a first line that gives the size are skipped.
 */
public final class BoardReader {
  private static final int ANY = 0;
  private static final int MAX_CELLS = Grid.MAX_SIDE * Grid.MAX_SIDE;

  private final int rows;
  private final int columns;

  private BoardReader(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Returns a reader that infers each board's size. */
  public static BoardReader anySize() {
    return new BoardReader(ANY, ANY);
  }

  /** Returns a reader of boards of this size only. */
  public static BoardReader ofSize(int rows, int columns) {
    Grid.checkSize(rows, columns);
    return new BoardReader(rows, columns);
  }

  /** Reads a text that holds one board. */
  public Board read(Text text) {
    List<Row> found = new ArrayList<>();
    int cells = 0;
    for (Line line : text.numericLines()) {
      if (!Row.isRule(line)) {
        found.add(Row.of(line));
        cells += found.get(found.size() - 1).size();
        if (cells > MAX_CELLS + 2) {
          throw line.error("too many numbers: a board has at most " + MAX_CELLS + " cells");
        }
      }
    }
    if (found.isEmpty()) {
      throw text.error("there is no board: expected a grid or a line of numbers");
    }
    if (startsWithSize(found)) {
      found.remove(0);
    }
    return found.size() == 1 ? read(found.get(0).line()) : readRows(found, text::error);
  }

  /** Reads a board from one line, as in a batch. */
  public Board read(Line line) {
    return readRows(Row.split(line), line::error);
  }

  private static boolean startsWithSize(List<Row> found) {
    List<Row> rest = found.subList(1, found.size());
    int height = rest.size();
    int width = commonWidth(rest);
    String size =
        CharMatcher.anyOf("xX×").collapseFrom(String.join("x", found.get(0).fields()), 'x');
    if (!size.equals(height + "x" + width) && !(height == width && size.equals("" + height))) {
      return false;
    }
    // It could be a row like the others, and is one if they hold tiles of a larger board.
    return (found.get(0).size() != width && !found.get(0).cells().contains(""))
        || rest.stream().flatMap(row -> row.numbers().stream()).allMatch(n -> n <= height * width);
  }

  private Board readRows(List<Row> found, Function<String, InputException> error) {
    int width = commonWidth(found);
    if (found.size() == 1 || width == 1) {
      return readFlat(found, error);
    }
    if (rows != ANY && (rows != found.size() || columns != width)) {
      throw error.apply(
          "the board is " + found.size() + "x" + width + ", not " + rows + "x" + columns);
    }
    // Columns that are empty in the full rows, as in a framed table, are no part of the board.
    int margin =
        found.stream().filter(row -> row.size() == width).mapToInt(Row::margin).min().orElse(0);
    List<Integer> numbers = new ArrayList<>();
    for (Row row : found) {
      numbers.addAll(row.size() == width - 1 ? row.completed(margin, width) : row.numbers());
    }
    for (Row row : found) {
      if (row.size() != width && row.completed(margin, width).size() != width) {
        String faults = TileFaults.describe(numbers, found.size() * width);
        throw row.line()
            .error(
                ("row " + (found.indexOf(row) + 1) + " has " + row.size() + " cells, not " + width)
                    + (faults.isEmpty() ? "" : ": " + faults));
      }
    }
    return board(found.size(), width, numbers, error);
  }

  /** Returns the length that most rows have; of two such, the greater. */
  private static int commonWidth(List<Row> found) {
    int[] times = new int[found.stream().mapToInt(Row::size).max().orElse(0) + 1];
    found.forEach(row -> times[row.size()]++);
    int width = 0;
    for (int size = 1; size < times.length; size++) {
      width = times[size] >= times[width] ? size : width;
    }
    return width;
  }

  private Board readFlat(List<Row> found, Function<String, InputException> error) {
    List<Integer> numbers = new ArrayList<>();
    found.forEach(row -> numbers.addAll(row.numbers()));
    int count = numbers.size();
    int side = Math.max(2, (int) Math.round(Math.sqrt(count)));
    int height = rows == ANY ? side : rows;
    int width = rows == ANY ? side : columns;
    int cells = height * width;
    if (count == cells - 1 && found.size() == 1 && !numbers.contains(0)) {
      List<Integer> completed = found.get(0).completed(found.get(0).likelyMargin(cells), cells);
      if (completed.size() == cells) {
        return board(height, width, completed, error);
      }
    }
    if (count == cells) {
      return board(height, width, numbers, error);
    }
    boolean maybeOblong = rows == ANY && count > 4 && TileFaults.describe(numbers, count).isEmpty();
    throw error.apply(
        ("a " + height + "x" + width + " board has " + cells + " cells, but this has " + count)
            + (": " + TileFaults.describe(numbers, cells))
            + (maybeOblong ? "; if it is not square, give its size or put / between rows" : ""));
  }

  private static Board board(
      int height, int width, List<Integer> numbers, Function<String, InputException> error) {
    try {
      return Board.of(height, width, numbers.stream().mapToInt(Integer::intValue).toArray());
    } catch (IllegalArgumentException e) {
      throw error.apply(String.valueOf(e.getMessage()));
    }
  }
}
