package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.cairnsearch.problems.text.InputException.quote;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.cairnsearch.Direction;
import org.cairnsearch.Result;
import org.cairnsearch.examples.report.Charts;
import org.cairnsearch.examples.report.Csv;
import org.cairnsearch.experiment.Spread;
import org.cairnsearch.experiment.Trials;
import org.jspecify.annotations.Nullable;

/** The outcomes of {@code cairn compare}, as a table, JSON, CSV and a report. */
final class Comparison {
  /** The first of these that a command has tells how good its answer is. */
  private static final List<String> QUALITIES = List.of("magicLines", "length", "value", "cost");

  private static final List<String> MAXIMIZED = List.of("magicLines", "value", "depth");

  /** What each run's command said of it, without the lists that spell its answer out. */
  private final Map<Result<?>, Map<String, @Nullable Object>> facts = new ConcurrentHashMap<>();

  private volatile String measure;

  Comparison(@Nullable String measure) {
    this.measure = requireNonNullElse(measure, "");
  }

  /** Takes a run in, from any thread, and returns its result. */
  Result<?> add(Outcome outcome, long seed) {
    Result<?> result = outcome.search;
    if (result == null) {
      throw new IllegalArgumentException(
          "this command makes no search, so there is nothing to compare");
    }
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("seed", seed);
    outcome.keys.forEach(
        (key, value) -> {
          if (value == null || value instanceof Number || value instanceof String) {
            keys.putIfAbsent(key, value);
          }
        });
    result.counts().forEach(keys::putIfAbsent);
    if (measure.isEmpty()) {
      measure = QUALITIES.stream().filter(keys::containsKey).findFirst().orElse("steps");
    }
    // Only the first run is held to it: another algorithm may lack a count that this one has.
    checkArgument(
        !facts.isEmpty() || (keys.containsKey(measure) && !(keys.get(measure) instanceof String)),
        "--measure is %s; give one of %s",
        quote(measure),
        String.join(", ", Maps.filterValues(keys, value -> value instanceof Number).keySet()));
    facts.put(result, keys);
    return result;
  }

  /** Prints the table or its JSON, and fills the report. */
  void publish(Session session, Map<Variant, Trials<Result<?>>> trials) {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    Map<String, Result<?>> firstRuns = new LinkedHashMap<>();
    trials.forEach(
        (variant, runs) -> {
          firstRuns.put(variant.name(), runs.results().get(0));
          rows.add(row(variant, runs, session.seed()));
        });
    if (rows.isEmpty()) {
      return;
    } else if (session.json()) {
      rows.forEach(session.terminal()::printJson);
    } else {
      session.say(table(rows, session.terminal()) + "\nfirst seed " + session.seed());
    }
    if (facts.values().stream().allMatch(keys -> "unknown".equals(keys.get("status")))) {
      session.fail(ExitCode.NO_SOLUTION);
    }
    boolean mixed =
        facts.values().stream().map(keys -> "" + keys.get("objective")).distinct().count() > 1;
    String warning =
        "the variants' costs are of different objectives; give --objective to compare them";
    if (mixed && measure.equals("cost")) {
      session.terminal().message("cairn: " + warning);
    }
    session
        .report()
        .ifPresent(
            file -> {
              file.report.compare(measure, rows, Charts.overlaid(firstRuns));
              facts
                  .keySet()
                  .forEach(result -> file.repeatWith(session.seed(), result.stopReason()));
              if (mixed) {
                file.report.note("In the charts, " + warning + ".");
              }
            });
  }

  /** Returns a line for each run. */
  String csv(Map<Variant, Trials<Result<?>>> trials) {
    List<Map<String, @Nullable Object>> lines = new ArrayList<>();
    trials.forEach(
        (variant, runs) -> {
          for (Result<?> result : runs.results()) {
            Map<String, @Nullable Object> line = new LinkedHashMap<>();
            line.put("variant", variant.name());
            variant.flags().forEach((flag, value) -> line.put("flag." + flag, cell(value)));
            line.putAll(factsOf(result));
            lines.add(line);
          }
        });
    return Csv.of(lines);
  }

  private static Object cell(String flagValue) {
    return flagValue.isEmpty() ? true : flagValue;
  }

  private Map<String, @Nullable Object> row(Variant variant, Trials<Result<?>> runs, long seed) {
    Spread spread = runs.measure(direction(), this::figure);
    Map<String, @Nullable Object> middle = factsOf(medianRun(runs));
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("variant", variant.name());
    row.put("flags", variant.flags());
    row.put("measure", measure);
    row.put("best", spread.best());
    row.put("median", spread.median());
    row.put("worst", spread.worst());
    row.put("runs", runs.results().size());
    row.put("found", runs.found());
    row.put("solved", runs.solved());
    row.put("status", middle.get("status"));
    row.put("stopReason", middle.get("stopReason"));
    row.put("steps", Math.round(runs.steps().median()));
    row.put("millis", Math.rint(runs.seconds().median() * 1e9) / 1e6);
    row.put("seed", seed);
    return row;
  }

  private Result<?> medianRun(Trials<Result<?>> runs) {
    List<Result<?>> ranked = new ArrayList<>(runs.results());
    // NaN sorts last, with the worst.
    ranked.sort(Comparator.comparingDouble(result -> direction().sign() * figure(result)));
    return ranked.get((ranked.size() - 1) / 2);
  }

  /** An answer that breaks the hard rules has no quality, however little it costs. */
  private double figure(Result<?> result) {
    Map<String, @Nullable Object> keys = factsOf(result);
    boolean counts = !QUALITIES.contains(measure) || !"unknown".equals(keys.get("status"));
    return counts && keys.get(measure) instanceof Number value ? value.doubleValue() : Double.NaN;
  }

  private Direction direction() {
    return MAXIMIZED.contains(measure) ? Direction.MAXIMIZE : Direction.MINIMIZE;
  }

  private Map<String, @Nullable Object> factsOf(Result<?> result) {
    return requireNonNull(facts.get(result));
  }

  private String table(List<Map<String, @Nullable Object>> rows, Terminal terminal) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of(measure, "best", "median", "worst", "found", "solved", "steps", "time"));
    for (Map<String, @Nullable Object> row : rows) {
      double millis = ((Number) requireNonNull(row.get("millis"))).doubleValue();
      lines.add(
          List.of(
              "" + row.get("variant"),
              shown(row.get("best")),
              shown(row.get("median")),
              shown(row.get("worst")),
              row.get("found") + "/" + row.get("runs"),
              row.get("solved") + "/" + row.get("runs"),
              "" + row.get("steps"),
              Values.duration(Duration.ofNanos((long) (millis * 1e6)))));
    }
    int[] widths = new int[lines.get(0).size()];
    Arrays.setAll(
        widths, i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0));
    var table = new StringJoiner("\n");
    for (List<String> line : lines) {
      var text = new StringBuilder(Strings.padEnd(line.get(0), widths[0], ' '));
      for (int i = 1; i < widths.length; i++) {
        text.append(Strings.padStart(line.get(i), widths[i] + 2, ' '));
      }
      table.add(table.length() == 0 ? terminal.paint(Terminal.BOLD, text.toString()) : text);
    }
    return table.toString();
  }

  private static String shown(@Nullable Object figure) {
    return figure instanceof Double value && Double.isFinite(value) ? Values.rounded(value) : "-";
  }
}
