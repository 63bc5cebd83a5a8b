package org.cairnsearch.examples.tsp;

import static org.cairnsearch.problems.text.InputException.quote;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cairnsearch.problems.text.Fields;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/**
 * Reads TSPLIB's symmetric instances: up to a million points under any {@link Metric}, or an
 * explicit matrix of up to 4,000 cities in any of its layouts.
 */
public final class Tsplib {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(NAME|COMMENT|TYPE|DIMENSION|EDGE_WEIGHT_(?:TYPE|FORMAT)|\\w{1,30}_(?:SECTION|TYPE)|EOF)"
              + "\\b",
          Pattern.CASE_INSENSITIVE);
  private static final CharMatcher PADDING = CharMatcher.anyOf(" \t:=,;|\"");

  /** A keyword's line, the rest of that line, and the lines up to the next keyword. */
  private record Entry(Line line, String value, List<Line> body) {
    String word() {
      return Ascii.toUpperCase(value.split("[ \t,;]", 2)[0]);
    }
  }

  private final Text text;
  private final Map<String, Entry> entries = new HashMap<>();

  private Tsplib(Text text) {
    this.text = text;
    List<Line> lines = text.lines();
    int start = nextKeyword(lines, 0);
    while (start < lines.size()) {
      int end = nextKeyword(lines, start + 1);
      add(lines.get(start), lines.subList(start + 1, end));
      start = end;
    }
  }

  /**
   * Reads an instance.
   *
   * @throws org.cairnsearch.problems.text.InputException with the line and the cause
   */
  public static Cities read(Text text) {
    return new Tsplib(text).cities();
  }

  private static int nextKeyword(List<Line> lines, int from) {
    int at = from;
    while (at < lines.size() && !keyword(lines.get(at)).lookingAt()) {
      at++;
    }
    return at;
  }

  private static Matcher keyword(Line line) {
    return KEYWORD.matcher(PADDING.trimFrom(line.text()));
  }

  private void add(Line line, List<Line> body) {
    Matcher matcher = keyword(line);
    String key = matcher.lookingAt() ? Ascii.toUpperCase(matcher.group(1)) : "";
    String rest = matcher.replaceFirst("");
    // An equals sign may stand for the colon, but after either it is part of the name.
    String value =
        key.equals("NAME")
            ? PADDING.and(CharMatcher.isNot('=')).trimFrom(rest.replaceFirst("^[ \t]*=", ""))
            : PADDING.trimFrom(rest);
    Entry entry = new Entry(line, value, body);
    Entry earlier = entries.put(key, entry);
    if (earlier != null && !key.equals("COMMENT") && !key.equals("EOF")) {
      throw line.error(key + " is given twice, first on line " + earlier.line().number());
    } else if (key.equals("FIXED_EDGES_SECTION")) {
      throw line.error("fixed edges are not supported");
    } else if (entries.size() > 100) {
      throw line.error("there are more keywords than TSPLIB has");
    }
  }

  private Entry require(String key) {
    Entry entry = entries.get(key);
    if (entry == null) {
      throw text.error("there is no " + key + " line, which this TSPLIB instance needs");
    }
    return entry;
  }

  private Cities cities() {
    Entry type = entries.get("TYPE");
    if (type != null && !type.word().equals("TSP")) {
      throw type.line().error("TYPE must be TSP, the symmetric kind, but is " + quote(type.word()));
    }
    String name = entries.containsKey("NAME") ? require("NAME").value() : "";
    Entry weights = require("EDGE_WEIGHT_TYPE");
    if (weights.word().equals("EXPLICIT")) {
      return matrix(name, dimension(Cities.MAX_TABLE));
    }
    for (Metric metric : Metric.values()) {
      if (metric.name().equals(weights.word())) {
        return points(name, dimension(Cities.MAX_POINTS), metric);
      }
    }
    String rule = "EDGE_WEIGHT_TYPE must be EXPLICIT or one of " + Arrays.toString(Metric.values());
    throw weights.line().error(rule + ", but is " + quote(weights.word()));
  }

  private int dimension(int max) {
    Entry entry = require("DIMENSION");
    return entry.line().toInt(entry.value(), "DIMENSION", 1, max);
  }

  private Cities points(String name, int size, Metric metric) {
    Entry section = require("NODE_COORD_SECTION");
    if (section.body().size() < size) {
      String found = ", but the section has " + section.body().size() + " cities";
      throw section.line().error("the input is cut short: DIMENSION is " + size + found);
    }
    double[] x = new double[size];
    double[] y = new double[size];
    int[] lineOf = new int[size];
    for (Line line : section.body()) {
      List<String> fields = line.fields();
      if (fields.size() != 3) {
        throw line.error("expected a city's number, x and y, but found " + quote(line.text()));
      }
      int city = line.toInt(fields.get(0), "a city's number", 1, size) - 1;
      if (lineOf[city] != 0) {
        throw line.error("city " + (city + 1) + " is given twice, first on line " + lineOf[city]);
      }
      lineOf[city] = line.number();
      x[city] = line.toDouble(fields.get(1), "x");
      y[city] = line.toDouble(fields.get(2), "y");
      if (Math.max(Math.abs(x[city]), Math.abs(y[city])) > Cities.MAX_COORDINATE) {
        throw line.error("coordinates must be within 500 million of zero; scale them down");
      }
    }
    return Cities.at(name, metric, x, y);
  }

  private Cities matrix(String name, int size) {
    Entry format = require("EDGE_WEIGHT_FORMAT");
    String layout = format.word();
    if (!layout.matches("FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL)")) {
      String rule = "EDGE_WEIGHT_FORMAT must be FULL_MATRIX or a triangle such as UPPER_ROW";
      throw format.line().error(rule + ", but is " + quote(layout));
    }
    boolean full = layout.equals("FULL_MATRIX");
    // By symmetry, one triangle by columns is the other by rows.
    boolean upper = layout.startsWith("UPPER") == layout.endsWith("ROW");
    int diagonal = layout.contains("DIAG") ? 1 : 0;
    Fields fields = text.fields(require("EDGE_WEIGHT_SECTION").body());
    fields.require(full ? size * size : size * (size - 1) / 2 + diagonal * size, "distances");
    int[] table = new int[size * size];
    for (int a = 0; a < size; a++) {
      int end = full || upper ? size : a + diagonal;
      for (int b = full || !upper ? 0 : a + 1 - diagonal; b < end; b++) {
        int distance = fields.nextInt("a distance", -Integer.MAX_VALUE, Integer.MAX_VALUE);
        if (full && b < a && distance != table[a * size + b]) {
          String pair = "cities " + (b + 1) + " and " + (a + 1) + " are " + table[a * size + b];
          throw fields.error(pair + " apart one way and " + distance + " the other, unlike a TSP");
        }
        table[a * size + b] = a == b ? 0 : distance;
        table[b * size + a] = table[a * size + b];
      }
    }
    fields.requireEnd("the last distance");
    return Cities.ofTable(name, size, table);
  }
}
