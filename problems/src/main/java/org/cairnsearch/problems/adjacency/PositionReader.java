package org.cairnsearch.problems.adjacency;

import static java.util.Objects.requireNonNull;
import static org.cairnsearch.problems.text.InputException.quote;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import org.cairnsearch.Side;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;

/** Reads positions. */
final class PositionReader {
  private PositionReader() {}

  static Position parse(String board, Side toMove) {
    List<String> rows =
        Splitter.on('/').omitEmptyStrings().splitToList(CharMatcher.whitespace().removeFrom(board));
    if (rows.size() != Cells.SIZE) {
      throw new InputException(
          "a board has 8 rows with / between them, but " + quote(board) + " has " + rows.size());
    }
    long x = 0;
    long empty = 0;
    for (int row = 0; row < Cells.SIZE; row++) {
      String cells = rows.get(row);
      if (cells.length() != Cells.SIZE || !CharMatcher.anyOf("XOxo.").matchesAllOf(cells)) {
        throw new InputException(
            "row " + (row + 1) + " is " + quote(cells) + "; give 8 cells, each X, O or a dot");
      }
      for (int column = 0; column < Cells.SIZE; column++) {
        long bit = 1L << (row * Cells.SIZE + column);
        char cell = Ascii.toUpperCase(cells.charAt(column));
        x |= cell == 'X' ? bit : 0;
        empty |= cell == '.' ? bit : 0;
      }
    }
    boolean xToMove = requireNonNull(toMove, "toMove") == Side.MAX;
    return new Position(x, empty, xToMove, Long.bitCount(empty));
  }

  static Position read(Line line) {
    List<String> fields = line.fields();
    if (fields.size() != 3 && !(fields.size() == 4 && Line.isNumber(fields.get(3)))) {
      throw line.error(
          "expected a board, the side to move and the moves left, but found "
              + (fields.size() + (fields.size() == 1 ? " field" : " fields")));
    }
    List<String> cells = line.cells();
    if (cells.size() > 3 && cells.subList(0, 3).equals(List.of(fields.get(0), fields.get(1), ""))) {
      // The next column would otherwise be read in its place.
      throw line.error("the cell for the moves left is empty");
    }
    String side = Ascii.toUpperCase(fields.get(1));
    if (!side.equals("X") && !side.equals("O")) {
      throw line.error("the side to move must be X or O, but is " + quote(fields.get(1)));
    }
    int movesLeft = line.toInt(fields.get(2), "the moves left", 0, Cells.COUNT);
    try {
      return parse(fields.get(0), side.equals("X") ? Side.MAX : Side.MIN).withMovesLeft(movesLeft);
    } catch (InputException e) {
      throw line.error(e.reason());
    }
  }
}
