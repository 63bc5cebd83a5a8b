package org.cairnsearch.problems.tiles;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/**
 * A row of a board as it was typed, or a whole board with no rows marked.
 *
 * @param line where it stands, for messages
 * @param fields what is written in it
 * @param cells the same, with the empty cells between separators
 */
record Row(Line line, List<String> fields, List<String> cells) {
  private static final int MAX_LENGTH = 200_000;
  private static final CharMatcher BLANK = CharMatcher.anyOf("_-.xX");
  private static final CharMatcher BOX = CharMatcher.inRange('\u2500', '\u257f');
  private static final CharMatcher RULE = CharMatcher.anyOf("-=+|:; \t,").or(BOX);
  private static final CharMatcher DIGIT_OR_BLANK = CharMatcher.inRange('0', '9').or(BLANK);

  static Row of(Line line) {
    return spelledOut(of(line, plain(line)));
  }

  private static Row of(Line line, String content) {
    List<Line> parsed = Text.of(content, "").allLines();
    List<String> fields = parsed.isEmpty() ? List.of() : parsed.get(0).fields();
    return new Row(line, fields, fields.isEmpty() ? fields : parsed.get(0).cells());
  }

  /** Returns the rows that are marked off in one line, or else the line as one row. */
  static List<Row> split(Line line) {
    String content = plain(line);
    for (String mark : List.of("/", "\\]\\s*+[,;]?\\s*+\\[", ";", "\\|", ",")) {
      List<Row> rows = new ArrayList<>();
      for (String piece : Splitter.onPattern(mark).limit(Grid.MAX_SIDE + 3).split(content)) {
        rows.add(mark.equals("/") ? spelledOut(of(line, piece)) : of(line, piece));
      }
      rows.removeIf(row -> row.size() == 0);
      // Where a mark separates cells, the pieces are single numbers.
      if (rows.size() > 1
          && rows.stream().allMatch(row -> mark.equals("/") || row.cells.size() > 1)) {
        return rows;
      }
    }
    return List.of(spelledOut(of(line, content)));
  }

  /** Small boards are often written with nothing between the tiles, as in {@code 1234_5678}. */
  private static Row spelledOut(Row row) {
    String only = row.size() == 1 && row.cells.size() == 1 ? row.fields.get(0) : "";
    if (only.length() < 3 || only.length() > 9 || !DIGIT_OR_BLANK.matchesAllOf(only)) {
      return row;
    }
    List<String> characters = Splitter.fixedLength(1).splitToList(only);
    return new Row(row.line, characters, characters);
  }

  private static String plain(Line line) {
    String content = line.toString();
    if (content.length() > MAX_LENGTH) {
      throw line.error("the line is too long for a board: over " + MAX_LENGTH + " characters");
    }
    content = CharMatcher.anyOf("({").replaceFrom(content, '[');
    content = CharMatcher.anyOf(")}").replaceFrom(content, ']');
    return BOX.replaceFrom(content.replace('\'', '"'), '|');
  }

  /** Returns whether the line only draws a table's frame, or opens or closes a list. */
  static boolean isRule(Line line) {
    String text = line.text();
    return (text.length() > 2 && RULE.matchesAllOf(text))
        || CharMatcher.anyOf("{}();").matchesAllOf(text);
  }

  int size() {
    return fields.size();
  }

  /** Returns the number of empty cells that the row starts with. */
  int margin() {
    int margin = 0;
    while (margin < cells.size() && cells.get(margin).isEmpty()) {
      margin++;
    }
    return margin;
  }

  /** Returns the margin of a board on one line: an empty first cell is the blank if no other is. */
  int likelyMargin(int count) {
    int margin = margin();
    int end = margin + count - 1;
    boolean gapInside = end <= cells.size() && cells.subList(margin, end).contains("");
    int frame = line.text().startsWith("|") ? 1 : 0;
    return gapInside || margin <= frame ? margin : margin - 1;
  }

  /** Returns the numbers that are written, with 0 for a sign of the blank. */
  List<Integer> numbers() {
    return numbers(fields);
  }

  /**
   * Returns the {@code count} cells after the margin if they are the fields and one empty cell,
   * which is the blank. Otherwise returns just the numbers that are written.
   */
  List<Integer> completed(int margin, int count) {
    boolean framed = line.text().startsWith("|") && line.text().endsWith("|");
    if (size() == count - 1 && margin + count <= cells.size() - (framed ? 1 : 0)) {
      List<String> window = cells.subList(margin, margin + count);
      if (Collections.frequency(window, "") == 1) {
        return numbers(window);
      }
    }
    return numbers();
  }

  private List<Integer> numbers(List<String> written) {
    List<Integer> numbers = new ArrayList<>();
    for (String field : written) {
      numbers.add(
          field.length() <= 4 && BLANK.matchesAllOf(field)
              ? 0
              : line.toInt(field, "a tile", Integer.MIN_VALUE, Integer.MAX_VALUE));
    }
    return numbers;
  }
}
