package org.cairnsearch.examples.grid;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.BitSet;
import java.util.List;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/** Reads the maps and the scenarios of the Moving AI benchmarks. */
public final class MovingAi {
  private static final CharMatcher FREE = CharMatcher.anyOf(".GSgs");
  private static final CharMatcher BLOCKED = CharMatcher.anyOf("@OTWotw#");
  private static final CharMatcher SEPARATOR = CharMatcher.anyOf(" \t,;\"");

  /** A scenario ends with the map's width and height, the start, the goal and the known length. */
  private static final int NUMBERS = 7;

  private MovingAi() {}

  /** Reads a map: the lines {@code height H}, {@code width W} and {@code map}, then the rows. */
  public static Grid readMap(Text text) {
    List<Line> lines = text.allLines();
    int width = 0;
    int height = 0;
    for (Line line : lines) {
      List<String> fields = line.fields();
      String word = fields.isEmpty() ? "" : Ascii.toLowerCase(fields.get(0)).replace(":", "");
      String value = fields.isEmpty() ? "" : fields.get(fields.size() - 1);
      if (word.equals("width")) {
        width = side(line, value, "the width", width);
      } else if (word.equals("height")) {
        height = side(line, value, "the height", height);
      } else if (word.equals("type") && !Ascii.equalsIgnoreCase(value, "octile")) {
        throw line.error("the type is " + InputException.quote(value) + "; only octile is known");
      } else if (word.equals("map") && fields.size() == 1) {
        if (width == 0 || height == 0) {
          throw line.error("the height and the width must come before the map");
        }
        return readRows(text, lines.subList(line.number(), lines.size()), width, height);
      }
    }
    throw text.error("this is not a map: no line says \"map\"");
  }

  private static int side(Line line, String field, String what, int earlier) {
    if (earlier != 0) {
      throw line.error(what + " is given twice");
    }
    return line.toInt(field, what, 1, Grid.MAX_SIDE);
  }

  private static Grid readRows(Text text, List<Line> lines, int width, int height) {
    BitSet free = new BitSet();
    int y = 0;
    for (Line line : lines) {
      String row = SEPARATOR.removeFrom(line.text());
      boolean comment = row.startsWith("#") && !FREE.or(BLOCKED).matchesAllOf(row);
      if (row.isEmpty() || comment || row.startsWith("```")) {
        continue;
      }
      if (y == height) {
        throw line.error("there are more rows than the height, " + height);
      }
      if (row.length() != width) {
        throw line.error("the row has " + row.length() + " cells, but the width is " + width);
      }
      for (int x = 0; x < width; x++) {
        if (FREE.matches(row.charAt(x))) {
          free.set(y * width + x);
        } else if (!BLOCKED.matches(row.charAt(x))) {
          String cell = InputException.quote(row.substring(x, x + 1));
          throw line.error(
              "cell " + (x + 1) + " is " + cell + "; give . for free or @ for blocked");
        }
      }
      y++;
    }
    if (y < height) {
      throw text.error("the map is cut short: expected " + height + " rows, but found " + y);
    }
    return new Grid(width, height, free);
  }

  /** Returns the lines that each hold a scenario, without the version or a heading above them. */
  public static List<Line> scenarios(Text text) {
    List<Line> lines = text.lines();
    int first = 0;
    while (first < lines.size() && isHeading(lines.get(first).fields())) {
      first++;
    }
    if (first == lines.size()) {
      throw text.error("there is no scenario in it");
    }
    return lines.subList(first, lines.size());
  }

  private static boolean isHeading(List<String> fields) {
    return fields.stream().limit(1).noneMatch(Line::isNumber)
        && fields.stream().filter(Line::isNumber).count() < 4;
  }

  /** Reads a scenario on the map. */
  public static Journey readScenario(Line line, Grid grid) {
    List<String> fields = numbers(line);
    int width = line.toInt(fields.get(0), "the map's width", 1, Integer.MAX_VALUE);
    int height = line.toInt(fields.get(1), "the map's height", 1, Integer.MAX_VALUE);
    if (width != grid.width() || height != grid.height()) {
      throw line.error(
          ("the scenario is for a map of " + width + " by " + height)
              + (", but this one is " + grid.width() + " by " + grid.height()));
    }
    Position start = position(line, fields.subList(2, 4), "the start's", grid);
    Position goal = position(line, fields.subList(4, 6), "the goal's", grid);
    try {
      return new Journey(grid, start, goal);
    } catch (IllegalArgumentException e) {
      throw line.error(String.valueOf(e.getMessage()));
    }
  }

  /** Reads the length that a scenario gives for its shortest route. */
  public static double knownLength(Line line) {
    return line.toDouble(numbers(line).get(NUMBERS - 1), "the known length");
  }

  /** Counts from the end, since the map's name may have spaces in it. */
  private static List<String> numbers(Line line) {
    List<String> fields = line.fields();
    if (fields.size() < NUMBERS + 2) {
      throw line.error(
          "expected 9 fields (bucket, map, width, height, start x and y, goal x and y, length),"
              + (" but found " + fields.size()));
    }
    return fields.subList(fields.size() - NUMBERS, fields.size());
  }

  private static Position position(Line line, List<String> fields, String whose, Grid grid) {
    return new Position(
        line.toInt(fields.get(0), whose + " x", 0, grid.width() - 1),
        line.toInt(fields.get(1), whose + " y", 0, grid.height() - 1));
  }
}
