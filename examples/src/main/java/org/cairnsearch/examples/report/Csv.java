package org.cairnsearch.examples.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cairnsearch.examples.json.Json;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 tables in which a spreadsheet takes no text for a formula. */
public final class Csv {
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"\t\r\n");

  /** A cell may also start after a semicolon, tab or line end, where those are the separators. */
  private static final Pattern FORMULA_AT_START =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[-=+@])");

  private Csv() {}

  /** Returns a heading with every key, and a line for each row. */
  public static String of(List<? extends Map<String, ?>> rows) {
    List<String> keys = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    var text = new StringBuilder(keys.stream().map(Csv::cell).collect(joining(",", "", "\r\n")));
    for (Map<String, ?> row : rows) {
      text.append(keys.stream().map(key -> cell(row.get(key))).collect(joining(",", "", "\r\n")));
    }
    return text.toString();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Json.number(number) : "";
    } else if (value == null || value instanceof Number) {
      return value == null ? "" : value.toString();
    }
    String text = FORMULA_AT_START.matcher(value.toString()).replaceAll("$1'");
    return NEEDS_QUOTES.matchesAnyOf(text) ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
