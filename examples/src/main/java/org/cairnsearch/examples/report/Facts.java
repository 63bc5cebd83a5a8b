package org.cairnsearch.examples.report;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns an outcome's keys into pairs of a name and a number or a short text. */
final class Facts {
  private static final int MOST_ELEMENTS = 130;
  private static final int MOST_CHARACTERS = 600;

  private Facts() {}

  /** A map's members become facts of their own. What is null or not finite is left out. */
  static List<List<Object>> of(Map<?, ?> keys) {
    List<List<Object>> facts = new ArrayList<>();
    for (Map.Entry<?, ?> entry : keys.entrySet()) {
      String name = String.valueOf(entry.getKey());
      Object value = entry.getValue();
      if (value instanceof Map<?, ?> members) {
        facts.addAll(of(members));
      } else if (value instanceof Number number && !name.equals("seed")) {
        if (Double.isFinite(number.doubleValue())) {
          facts.add(List.of(name, number));
        }
      } else if (value != null) { // A seed is text: JavaScript's numbers have only 53 bits.
        facts.add(List.of(name, Ascii.truncate(text(value, " "), MOST_CHARACTERS, "…")));
      }
    }
    return facts;
  }

  private static String text(@Nullable Object value, String gap) {
    if (value instanceof int[] numbers) {
      return text(Ints.asList(numbers), gap);
    } else if (value instanceof Object[] elements) {
      return text(Arrays.asList(elements), gap);
    } else if (value instanceof List<?> elements) {
      var text = new StringJoiner(gap);
      Iterables.limit(elements, MOST_ELEMENTS).forEach(element -> text.add(text(element, ",")));
      return text + (elements.size() > MOST_ELEMENTS ? " …" : "");
    }
    return String.valueOf(value);
  }
}
