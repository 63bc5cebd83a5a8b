package org.cairnsearch.problems.text;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What counts as a comment, a title, a field and a cell. */
final class Syntax {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|DIV/0!|REF!|VALUE!|NAME\\?|NUM!|NULL!)");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
  private static final Pattern COMMA_NUMBER =
      Pattern.compile("[-+]?([\\d.]{1,30},\\d{1,30}([eE][-+]?\\d{1,3})?|\\d{1,3}(,\\d{3}){2,6})");

  private Syntax() {}

  static String withoutComment(String line) {
    if (line.stripLeading().startsWith("%")) {
      return "";
    }
    int end = Math.min(commentStart(line, "#"), commentStart(line, "//"));
    // The gap before a comment is not an empty cell.
    return end == line.length() ? line : line.substring(0, end).stripTrailing();
  }

  private static int commentStart(String line, String mark) {
    for (int at = line.indexOf(mark); at >= 0; at = line.indexOf(mark, at + 1)) {
      boolean apart =
          at == 0 || isGap(line.charAt(at - 1)) || line.startsWith(" ", at + mark.length());
      if (apart && !SPREADSHEET_ERROR.matcher(line).region(at, line.length()).lookingAt()) {
        return at;
      }
    }
    return line.length();
  }

  static boolean holdsData(String line) {
    String text = line.strip();
    if (text.startsWith("```")
        || (text.length() <= 5 && text.regionMatches(true, 0, "sep=", 0, 4))) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ',' && !isGap(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  static boolean isTitle(List<String> fields) {
    int numbers = 0;
    boolean word = false;
    for (String field : fields) {
      if (Numbers.isNumber(field)) {
        numbers++;
      } else {
        word |= WORD.matcher(field).find();
      }
    }
    return word && 2 * numbers <= fields.size();
  }

  static List<String> fields(String line) {
    List<String> pieces = split(line, false);
    return line.indexOf(',') < 0 || hasCommasInNumbers(pieces) ? pieces : split(line, true);
  }

  /** In {@code 1,5;2,5} something else separates, and each comma may be part of a number. */
  private static boolean hasCommasInNumbers(List<String> pieces) {
    return pieces.size() > 1
        && pieces.stream().allMatch(p -> p.indexOf(',') < 0 || COMMA_NUMBER.matcher(p).matches());
  }

  private static List<String> split(String line, boolean atCommas) {
    int[] bounds = new int[16]; // each field's start, then its end
    int count = 0;
    int numberEnd = 0; // where a quoted number with a comma in it ends
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (atCommas && c == '"') {
        int close = line.indexOf('"', i + 1);
        numberEnd =
            close > i && COMMA_NUMBER.matcher(line).region(i + 1, close).matches() ? close : 0;
      }
      boolean inField = count % 2 == 1;
      if (inField == (isGap(c) || (atCommas && c == ',' && i >= numberEnd))) {
        if (count == bounds.length) {
          bounds = Arrays.copyOf(bounds, 2 * count);
        }
        bounds[count++] = i;
      }
    }
    int[] found = bounds;
    return Text.view(count / 2, i -> line.substring(found[2 * i], found[2 * i + 1]));
  }

  static List<String> cells(String line) {
    for (char separator : new char[] {';', ',', '|', '\t'}) {
      int[] cuts = cuts(line, separator);
      if (cuts.length > 2) {
        return Text.view(cuts.length - 1, i -> trim(line.substring(cuts[i] + 1, cuts[i + 1])));
      }
    }
    return fields(line);
  }

  /** The places of a separator outside quotes, between one before the line and one after it. */
  private static int[] cuts(String line, char separator) {
    IntStream.Builder cuts = IntStream.builder().add(-1);
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (!quoted && line.charAt(i) == separator) {
        cuts.add(i);
      }
    }
    return cuts.add(line.length()).build().toArray();
  }

  private static String trim(String cell) {
    return CharMatcher.anyOf(" \t\"[]").trimFrom(cell);
  }

  private static boolean isGap(char c) {
    return c == ' ' || c == '\t' || c == ';' || c == '|' || c == '"' || c == '[' || c == ']';
  }
}
