package org.cairnsearch;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a run's listeners what happens, and records its trace. */
final class Observers<S> {
  private static final long PROGRESS_NANOS = 100_000_000;
  private static final long GLANCE_NANOS = 5_000_000;
  private static final int POINTS = 1024;

  private final Run<S> run;
  private final Settings<S> settings;
  private final Map<String, DoubleSupplier> gauges = new LinkedHashMap<>();
  private final Map<String, Timeline<Double>> series = new LinkedHashMap<>();
  private final Timeline<S> states;
  private @Nullable Supplier<S> current;
  private long nextProgressNanos = PROGRESS_NANOS;
  private long nextSampleStep;
  private long lastToldStep;
  private long nextGlanceNanos;

  /** The best state that pieces on other threads have shown, which the run may not have yet. */
  private @Nullable Incumbent<S> preview;

  private long previewSteps;
  private @Nullable Trace<S> firstMember;

  Observers(Run<S> run, Settings<S> settings) {
    this.run = run;
    this.settings = settings;
    this.states = new Timeline<>(Math.max(2, settings.tracedStates));
  }

  void gauge(String name, DoubleSupplier reading) {
    gauges.put(name, reading);
  }

  void watch(Supplier<S> state) {
    current = state;
  }

  void record(String name, double value) {
    if (settings.traced && !Double.isNaN(value)) {
      series.computeIfAbsent(name, unused -> new Timeline<>(POINTS)).add(point(value));
    }
  }

  /** Shows the work of a round that is under way: its steps so far, and one piece's best state. */
  void preview(long roundSteps, @Nullable S state, double cost, double violation) {
    previewSteps = Math.max(previewSteps, run.steps() + roundSteps);
    if (state != null && run.incumbent.isBeatenBy(cost, violation)) {
      if (preview == null) {
        preview = new Incumbent<>(run.problem);
      }
      improved(state, cost, violation);
    }
  }

  void improved(S state, double cost, double violation) {
    if (preview != null) {
      if (!preview.isBeatenBy(cost, violation)) {
        return;
      }
      preview.share(run.problem.copy(state), cost, violation);
    }
    if (settings.traced) {
      record("best", cost);
      if (violation > 0 || series.containsKey("violation")) {
        record("violation", violation);
      }
      if (current == null) {
        recordState(state);
      }
    }
    tell(settings.onImprovement);
  }

  /** Does what is due between two steps, and returns how many may pass before the next call. */
  long betweenSteps(long nanos) {
    if (nanos >= nextProgressNanos) {
      nextProgressNanos = nanos + PROGRESS_NANOS;
      tell(settings.onProgress);
    }
    if (nanos >= nextGlanceNanos) {
      nextGlanceNanos = nanos + GLANCE_NANOS;
      tell(settings.onGlance);
    }
    long steps = steps();
    if (settings.traced && steps >= nextSampleStep) {
      nextSampleStep = steps + 1 + steps / POINTS;
      sample();
    }
    if (settings.onStep != null) {
      tellStep();
      return 1;
    }
    return settings.traced ? nextSampleStep - steps : Long.MAX_VALUE;
  }

  void finished() {
    preview = null;
    tell(settings.onGlance);
    tellStep();
    if (settings.traced) {
      gauges.forEach((name, reading) -> record(name, reading.getAsDouble()));
      S best = run.incumbent.snapshot();
      if (best != null) {
        record("best", run.incumbent.cost());
        if (settings.tracedStates > 0) {
          states.add(point(run.problem.copy(best)));
        }
      }
      if (series.containsKey("bound")) {
        record("bound", run.incumbent.bound());
      }
    }
  }

  Trace<S> trace() {
    ImmutableMap.Builder<String, List<Trace.Point<Double>>> all = ImmutableMap.builder();
    series.forEach((name, timeline) -> all.put(name, timeline.toList()));
    List<Trace.Point<S>> kept = new ArrayList<>(states.toList());
    if (firstMember != null) {
      for (String name : firstMember.names()) {
        all.put("first." + name, firstMember.series(name));
      }
      if (kept.size() > 1 && firstMember.states().size() > 1) {
        kept.set(0, firstMember.states().get(0));
      }
    }
    return new Trace<>(all.buildOrThrow(), List.copyOf(kept));
  }

  /** Has the trace show one member of a portfolio in detail, and start where that one did. */
  void follow(Trace<S> member) {
    firstMember = member;
  }

  private void sample() {
    gauges.forEach((name, reading) -> record(name, reading.getAsDouble()));
    if (current != null) {
      recordState(current.get());
    }
  }

  private void recordState(S state) {
    // One place is the best state's, so with two there is room for the first alone.
    int room = settings.tracedStates - 1;
    if (room > 1 ? states.wants(steps()) : room == 1 && states.isEmpty()) {
      states.add(point(run.problem.copy(state)));
    }
  }

  private void tellStep() {
    if (steps() > lastToldStep) {
      lastToldStep = steps();
      tell(settings.onStep);
    }
  }

  private void tell(@Nullable Consumer<Progress<S>> listener) {
    if (listener != null) {
      ImmutableMap.Builder<String, Double> readings = ImmutableMap.builder();
      gauges.forEach((name, reading) -> readings.put(name, reading.getAsDouble()));
      listener.accept(
          new Progress<>(
              run, steps(), preview != null ? preview : run.incumbent, readings.buildOrThrow()));
    }
  }

  private <T> Trace.Point<T> point(T value) {
    return new Trace.Point<>(steps(), run.elapsed(), value);
  }

  private long steps() {
    return Math.max(run.steps(), previewSteps);
  }
}
