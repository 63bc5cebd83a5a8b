package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;
import static org.cairnsearch.problems.text.InputException.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * One row of a comparison: the flags that set it apart.
 *
 * @param flags their names, without dashes, and their values; empty for a flag that has none
 */
record Variant(Map<String, String> flags) {
  static final int MOST = 200;
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})(?::(\\d{1,9}))?");
  private static final Pattern FLAG = Pattern.compile("(?s)-{0,2}([a-z][-a-z0-9]*)(?:=(.+))?");
  private static final Set<String> RESERVED =
      Set.of("seed", "json", "report", "checkpoint", "help");

  /**
   * Returns each whole variant with each combination of the varied values.
   *
   * @param whole such as {@code "algorithm=annealing temperature=5"}
   * @param varied such as {@code "population=10,50"} or {@code "order=5..30:5"}
   */
  static List<Variant> all(List<String> whole, List<String> varied) {
    List<List<List<String>>> axes = new ArrayList<>();
    if (!whole.isEmpty()) {
      axes.add(
          Lists.transform(
              whole, Splitter.on(CharMatcher.whitespace()).omitEmptyStrings()::splitToList));
    }
    varied.forEach(axis -> axes.add(Lists.transform(values(axis), List::of)));
    double count = axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    checkArgument(
        count <= MOST, "that makes %s variants; give at most %s", Values.number(count), MOST);
    List<Variant> variants = new ArrayList<>();
    for (List<List<String>> choice : Lists.cartesianProduct(axes)) {
      Variant variant = of(choice.stream().flatMap(List::stream).toList());
      checkArgument(!variants.contains(variant), "the variant %s is given twice", variant.name());
      variants.add(variant);
    }
    return variants;
  }

  private static List<String> values(String axis) {
    int equals = axis.indexOf('=');
    checkArgument(equals > 0, "--vary %s is not FLAG=A,B, as algorithm=tabu,late", quote(axis));
    List<String> values = new ArrayList<>();
    for (String value :
        Splitter.on(',').trimResults().omitEmptyStrings().split(axis.substring(equals + 1))) {
      Matcher range = RANGE.matcher(value);
      if (!range.matches()) {
        values.add(value);
        continue;
      }
      long first = Long.parseLong(range.group(1));
      long last = Long.parseLong(range.group(2));
      long step = range.group(3) == null ? 1 : Long.parseLong(range.group(3));
      checkArgument(
          first <= last && step > 0 && (last - first) / step < MOST,
          "--vary: %s is not a rising range of at most %s values, as 5..30 or 5..30:5",
          value,
          MOST);
      LongStream.iterate(first, i -> i <= last, i -> i + step).forEach(i -> values.add("" + i));
    }
    checkArgument(!values.isEmpty(), "--vary %s has no value", quote(axis));
    return Lists.transform(values, value -> axis.substring(0, equals).strip() + "=" + value);
  }

  private static Variant of(List<String> settings) {
    Map<String, String> flags = new LinkedHashMap<>();
    for (String setting : settings) {
      Matcher parts = FLAG.matcher(setting);
      checkArgument(parts.matches(), "%s is not FLAG=VALUE, as temperature=5", quote(setting));
      String name = parts.group(1);
      checkArgument(!RESERVED.contains(name), "--%s cannot differ between variants", name);
      String earlier = flags.put(name, parts.group(2) == null ? "" : parts.group(2));
      checkArgument(earlier == null, "a variant sets --%s twice", name);
    }
    return new Variant(flags);
  }

  /** Returns a short name: an algorithm or a heuristic needs no flag before it. */
  String name() {
    return flags.isEmpty()
        ? "default"
        : flags.entrySet().stream()
            .map(f -> f.getKey().matches("algorithm|heuristic") ? f.getValue() : setting(f))
            .collect(joining(" "));
  }

  List<String> arguments() {
    return flags.entrySet().stream().map(flag -> "--" + setting(flag)).toList();
  }

  private static String setting(Map.Entry<String, String> flag) {
    return flag.getKey() + (flag.getValue().isEmpty() ? "" : "=" + flag.getValue());
  }
}
