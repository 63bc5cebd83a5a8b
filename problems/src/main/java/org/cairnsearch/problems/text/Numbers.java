package org.cairnsearch.problems.text;

import static org.cairnsearch.problems.text.InputException.quote;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers in decimal or exponent notation, whatever the locale. */
final class Numbers {
  // The bounds keep a hostile field from costing time or memory.
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,4})?");
  private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[\\d.]++,[-+\\d.,eE]++");

  private Numbers() {}

  static boolean isNumber(String field) {
    return plain(field) >= 0 || NUMBER.matcher(field).matches();
  }

  static long toLong(Line line, String field, String what, long min, long max) {
    long value = plain(field);
    if (value < 0) {
      if (!isNumber(field)) {
        throw malformed(line, field, what + " must be a whole number");
      }
      BigDecimal exact = new BigDecimal(field).stripTrailingZeros();
      if (exact.scale() > 0) {
        throw malformed(line, field, what + " must be a whole number");
      } else if (exact.compareTo(BigDecimal.valueOf(min)) < 0
          || exact.compareTo(BigDecimal.valueOf(max)) > 0) {
        throw outOfRange(line, field, what, min, max);
      }
      return exact.longValue();
    } else if (value < min || value > max) {
      throw outOfRange(line, field, what, min, max);
    }
    return value;
  }

  static double toDouble(Line line, String field, String what) {
    long whole = plain(field);
    if (whole >= 0) {
      return (double) whole;
    } else if (!isNumber(field)) {
      throw malformed(line, field, what + " must be a number");
    }
    double value = Double.parseDouble(field);
    if (Double.isInfinite(value)) {
      throw line.error(what + " is too large: " + quote(field));
    }
    return value;
  }

  /** The value of up to 18 bare digits, which is nearly every field; otherwise -1. */
  private static long plain(String field) {
    if (field.isEmpty() || field.length() > 18) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < field.length(); i++) {
      int digit = field.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  private static InputException outOfRange(
      Line line, String field, String what, long min, long max) {
    return line.error(what + " must be from " + min + " to " + max + ", but is " + quote(field));
  }

  private static InputException malformed(Line line, String field, String rule) {
    String advice =
        WITH_COMMA.matcher(field).matches()
            ? "; its comma is ambiguous, so write decimals with a point, leave out thousands"
                + " separators, and keep to one separator in a line"
            : "";
    return line.error(rule + ", but is " + (field.isEmpty() ? "empty" : quote(field)) + advice);
  }
}
