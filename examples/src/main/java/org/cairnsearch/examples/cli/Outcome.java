package org.cairnsearch.examples.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.cairnsearch.Result;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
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
  private final StopReason stopReason;
  private final long steps;
  private final Duration elapsed;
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
        .put("seed", result.seed());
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
