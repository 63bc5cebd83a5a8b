package org.cairnsearch.examples.report;

import static org.cairnsearch.examples.report.Chart.Style.BARS;
import static org.cairnsearch.examples.report.Chart.Style.LINE;
import static org.cairnsearch.examples.report.Chart.Style.POINTS;
import static org.cairnsearch.examples.report.Chart.Style.STEPS;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cairnsearch.GameResult;
import org.cairnsearch.Result;
import org.cairnsearch.Trace;
import org.cairnsearch.Trace.Point;
import org.cairnsearch.examples.report.Chart.Style;

/** Chooses the charts of a trace. A series that it has never heard of gets one of its own. */
public final class Charts {
  private static final String FIRST_START = "first.";
  private static final String GAIN = "gain.";
  private static final String COST = "Cost";
  private static final Pattern UPPER = Pattern.compile("[A-Z]");

  /** The points that all the curves of one overlay may have between them. */
  private static final int OVERLAY_POINTS = 15_000;

  /** Where a series is drawn, and how. */
  private record Place(String chart, String curve, Style style) {}

  private enum Axis {
    STEPS("steps", Point::step),
    TIME("seconds", point -> point.elapsed().toNanos() / 1e9);

    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final ToDoubleFunction<Point<?>> position;

    Axis(String unit, ToDoubleFunction<Point<?>> position) {
      this.unit = unit;
      this.position = position;
    }

    Chart chart(String title) {
      return new Chart(title + (this == STEPS ? " by steps" : " by time"), unit);
    }

    double[] of(List<Point<Double>> points) {
      return points.stream().mapToDouble(position).toArray();
    }
  }

  private Charts() {}

  /** Returns the charts of a search; none if it was not traced. */
  public static List<Chart> of(Result<?> result) {
    return of(result, cost -> cost);
  }

  /** Returns the charts of a search whose costs are to be shown in other units. */
  public static List<Chart> of(Result<?> result, DoubleUnaryOperator units) {
    Trace<?> trace = result.trace();
    // Only an exact search raises its bound, or has nothing to show but that and its incumbent.
    boolean exact =
        mostValues(List.of(result), "bound") > 1
            || ((trace.names().contains("bound") || Double.isFinite(result.bound()))
                && Set.of("best", "bound").containsAll(trace.names()));
    boolean game = result instanceof GameResult;
    Map<String, Chart> charts = new LinkedHashMap<>();
    for (Axis axis : Axis.values()) {
      charts.put(axis.name(), axis.chart(game ? "Value" : exact ? "Bound and incumbent" : COST));
    }
    for (String name : trace.names()) {
      List<Point<Double>> points = trace.series(name);
      boolean ofFirst = name.startsWith(FIRST_START);
      String plain = ofFirst ? name.substring(FIRST_START.length()) : name;
      Place place = place(plain, game ? "value" : exact ? "incumbent" : "best");
      if (place.chart.equals(COST) && !ofFirst) {
        double[] costs = points.stream().mapToDouble(p -> convert(p.value(), units)).toArray();
        for (Axis axis : Axis.values()) {
          charts
              .computeIfAbsent(axis.name(), unused -> axis.chart(COST))
              .add(place.curve, place.style, axis.of(points), costs);
        }
        continue;
      }
      // Once a trace is thinned, a point's place in it no longer tells which restart it was.
      boolean numbered =
          place.style == BARS && result.counts().getOrDefault("restarts", 0L) + 1 == points.size();
      String title = place.chart + (ofFirst ? ", in the first start" : "");
      Chart chart =
          charts.computeIfAbsent(title, unused -> new Chart(title, numbered ? "restart" : "steps"));
      if (numbered) {
        chart.add(place.curve, BARS, 0, values(points));
      } else {
        Style style = place.style == BARS ? POINTS : place.style;
        chart.add(place.curve, style, Axis.STEPS.of(points), values(points));
      }
    }
    return charts.values().stream().filter(chart -> !chart.isEmpty()).toList();
  }

  /** Returns the best costs of several searches overlaid, and their bounds where those moved. */
  public static List<Chart> overlaid(Map<String, ? extends Result<?>> results) {
    List<Chart> charts = new ArrayList<>();
    // Exact searches that meet one solution or two show their course in the bound alone.
    boolean bounded = mostValues(results.values(), "bound") > 1;
    boolean improving = mostValues(results.values(), "best") > 3;
    for (String series : List.of("best", "bound")) {
      if (series.equals("bound") ? bounded : improving || !bounded) {
        for (Axis axis : Axis.values()) {
          Chart chart = axis.chart(series.equals("best") ? "Best cost" : "Bound");
          results.forEach(
              (name, result) -> {
                var points = thin(result.trace().series(series), OVERLAY_POINTS / results.size());
                chart.add(name, STEPS, axis.of(points), values(points));
              });
          charts.add(chart);
        }
      }
    }
    return charts.stream().filter(chart -> !chart.isEmpty()).toList();
  }

  private static Place place(String series, String best) {
    if (series.startsWith(GAIN)) {
      return new Place("What each neighbourhood gained", series.substring(GAIN.length()), LINE);
    }
    return switch (series) {
      case "best" -> new Place(COST, best, STEPS);
      case "bound" -> new Place(COST, "bound", STEPS);
      case "cost", "current" -> new Place(COST, "current", LINE);
      case "optimum" -> new Place(COST, "local optimum", POINTS);
      case "violation" -> new Place("Hard rules broken", "violation", STEPS);
      case "temperature" -> new Place("Temperature", "T", LINE);
      case "acceptance" -> new Place("Chance of taking a worse move", "e^(−Δ/T)", POINTS);
      case "stuck" -> new Place("Stuck: worse moves taken", "stuck", LINE);
      case "restartIterations" -> new Place("Iterations of each restart", "iterations", BARS);
      case "restartCost" -> new Place("Cost of each restart", "cost", BARS);
      case "generationBest" -> new Place("Best and mean of each generation", "best", LINE);
      case "generationMean" -> new Place("Best and mean of each generation", "mean", LINE);
      default -> {
        String words = UPPER.matcher(series).replaceAll(m -> " " + Ascii.toLowerCase(m.group()));
        yield new Place(Ascii.toUpperCase(words.charAt(0)) + words.substring(1), words, STEPS);
      }
    };
  }

  private static double convert(double cost, DoubleUnaryOperator units) {
    return Double.isFinite(cost) ? units.applyAsDouble(cost) : cost;
  }

  /** Returns the most distinct values that the series has in any of the results. */
  private static long mostValues(Collection<? extends Result<?>> results, String series) {
    return results.stream()
        .map(result -> Arrays.stream(values(result.trace().series(series))))
        .mapToLong(values -> values.filter(Double::isFinite).distinct().count())
        .max()
        .orElse(0);
  }

  private static double[] values(List<Point<Double>> points) {
    return points.stream().mapToDouble(Point::value).toArray();
  }

  /** Returns at most so many of the points, evenly spread, with the first and the last. */
  static <T> List<T> thin(List<T> points, int most) {
    return points.size() <= most
        ? points
        : IntStream.range(0, most)
            .mapToObj(i -> points.get((int) (i * (points.size() - 1L) / (most - 1))))
            .toList();
  }
}
