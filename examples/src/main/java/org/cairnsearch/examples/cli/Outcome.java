package org.cairnsearch.examples.cli;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cairnsearch.Result;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.examples.report.Chart;
import org.cairnsearch.examples.report.Charts;
import org.cairnsearch.examples.report.Picture;
import org.jspecify.annotations.Nullable;

/**
 * What a command has to say about one instance, both as JSON and as text.
 *
 * <pre>{@code
 * Outcome.of(result).put("cost", result.cost()).text(() -> draw(result.best()))
 * }</pre>
 */
final class Outcome {
  final Map<String, @Nullable Object> keys = new LinkedHashMap<>();
  final Status status;
  final StopReason stopReason;
  private final long steps;
  private final Duration elapsed;
  @Nullable Result<?> search;
  Supplier<List<Chart>> charts = List::of;
  Supplier<@Nullable Picture> picture = () -> null;
  private Supplier<String> text = () -> "";

  private Outcome(Status status, StopReason stopReason, long steps, Duration elapsed) {
    this.status = status;
    this.stopReason = stopReason;
    this.steps = steps;
    this.elapsed = elapsed;
    keys.put("status", Values.name(status));
    keys.put("stopReason", Values.name(stopReason));
    keys.put("steps", steps);
    keys.put("millis", elapsed.toNanos() / 1e6);
  }

  /** Starts with the keys that every object has, and the seed. */
  static Outcome of(Result<?> result) {
    return of(result.status(), result.stopReason(), result.steps(), result.elapsed())
        .put("seed", result.seed())
        .search(result);
  }

  /** Starts without a seed, for what is not one search: a check, a tournament, several stages. */
  static Outcome of(Status status, StopReason stopReason, long steps, Duration elapsed) {
    return new Outcome(status, stopReason, steps, elapsed);
  }

  /** Leaves the seed out, where no chance was involved. */
  Outcome withoutSeed() {
    keys.remove("seed");
    return this;
  }

  /**
   * Adds a JSON key. The value is a number, a boolean, an array, an iterable, a map, or anything
   * else as its {@code toString}. A number that is not finite becomes {@code null}.
   */
  Outcome put(String key, @Nullable Object value) {
    keys.put(key, value);
    return this;
  }

  /** Sets what a person sees above the summary. It is not asked for under {@code --json}. */
  Outcome text(Supplier<String> text) {
    this.text = text;
    return this;
  }

  /** Names the search behind an outcome that was not made from its result, for its charts. */
  Outcome search(Result<?> result) {
    this.search = result;
    return charts(() -> Charts.of(result));
  }

  /** Replaces the charts of a report. They are asked for only under {@code --report}. */
  Outcome charts(Supplier<List<Chart>> charts) {
    this.charts = charts;
    return this;
  }

  /** Sets the picture of a report. It is asked for only under {@code --report}. */
  Outcome picture(Supplier<@Nullable Picture> picture) {
    this.picture = picture;
    return this;
  }

  /** Returns the keys, and the solver's counts unless they are among them. */
  Map<String, @Nullable Object> facts() {
    Map<String, @Nullable Object> facts = new LinkedHashMap<>(keys);
    if (search != null) {
      facts.putIfAbsent(
          "counts", Maps.filterKeys(search.counts(), name -> !keys.containsKey(name)));
    }
    return facts;
  }

  /** Returns the command's own text, then a line such as "optimal (proved): 12 steps in 3 ms". */
  String render(Terminal terminal) {
    String style =
        switch (status) {
          case OPTIMAL, FEASIBLE -> Terminal.GREEN;
          case INFEASIBLE, UNKNOWN -> Terminal.YELLOW;
        };
    String own = text.get().stripTrailing();
    return (own.isEmpty() ? "" : own + "\n")
        + terminal.paint(style, Values.name(status))
        + (" (" + Values.name(stopReason).replace('-', ' ') + "): ")
        + (steps + (steps == 1 ? " step in " : " steps in ") + Values.duration(elapsed))
        + (keys.containsKey("seed") ? ", seed " + keys.get("seed") : "");
  }
}
