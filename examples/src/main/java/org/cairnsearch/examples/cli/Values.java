package org.cairnsearch.examples.cli;

import static org.cairnsearch.problems.text.InputException.quote;

import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cairnsearch.examples.json.Json;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;

/** Reads the values of flags, and writes numbers and names, the same in every locale. */
final class Values {
  private static final Pattern DURATION =
      Pattern.compile("(.*?) ?(ms|s|sec|m|min|h|)", Pattern.CASE_INSENSITIVE);

  private Values() {}

  /** Returns the one of the choices that the value names, in any letter case. */
  static String choose(String flag, String value, Collection<String> choices) {
    for (String choice : choices) {
      if (Ascii.equalsIgnoreCase(choice, value.strip())) {
        return choice;
      }
    }
    throw new InputException(flag, quote(value) + " is not one of " + String.join(", ", choices));
  }

  static Object toEnum(Class<?> type, String value) {
    Object[] constants = type.getEnumConstants();
    List<String> names = Arrays.stream(constants).map(c -> name((Enum<?>) c)).toList();
    return constants[names.indexOf(choose("", value.replace('_', '-'), names))];
  }

  /** Returns a constant's name as flags and JSON have it: {@code time-limit}. */
  static String name(Enum<?> constant) {
    return Ascii.toLowerCase(constant.name()).replace('_', '-');
  }

  static Duration toDuration(String value) {
    Matcher parts = DURATION.matcher(value.strip());
    if (!parts.matches() || !Line.isNumber(parts.group(1))) {
      throw new InputException(quote(value) + " is not a duration such as 500ms, 5s or 2m");
    }
    double amount = Double.parseDouble(parts.group(1));
    if (amount < 0) {
      throw new InputException(quote(value) + " is negative; give zero or more");
    }
    double nanos =
        switch (Ascii.toLowerCase(parts.group(2))) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    return Duration.ofNanos(Math.round(amount * nanos));
  }

  /** Takes {@code 1e6} and {@code 1_000_000} too. */
  static long toLong(String value, long min, long max) {
    String digits = value.strip().replace("_", "");
    BigDecimal number = Line.isNumber(digits) ? new BigDecimal(digits) : null;
    if (number == null || number.stripTrailingZeros().scale() > 0) {
      throw new InputException(quote(value) + " is not a whole number");
    } else if (number.compareTo(BigDecimal.valueOf(min)) < 0
        || number.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new InputException(quote(value) + " is too large");
    }
    return number.longValue();
  }

  static double toDouble(String value) {
    if (!Line.isNumber(value.strip())) {
      throw new InputException(quote(value) + " is not a number such as 2 or 0.95");
    }
    double number = Double.parseDouble(value.strip());
    if (Double.isInfinite(number)) {
      throw new InputException(quote(value) + " is too large");
    }
    return number;
  }

  /** Writes a number in full, and a whole one without a point. */
  static String number(double value) {
    return Json.number(value);
  }

  /** Writes a number for a person to read: whole ones in full, others to eight digits. */
  static String rounded(double value) {
    return !Double.isFinite(value) || value == Math.rint(value)
        ? number(value)
        : new BigDecimal(value).round(new MathContext(8)).stripTrailingZeros().toPlainString();
  }

  static String duration(Duration time) {
    double millis = time.toNanos() / 1e6;
    return millis < 1000
        ? number(Math.round(10 * millis) / 10.0) + " ms"
        : number(Math.round(millis / 10) / 100.0) + " s";
  }
}
