package org.cairnsearch.examples.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Curves on one pair of axes. */
public final class Chart {
  /** How a curve's points are joined. */
  public enum Style {
    LINE,
    /** A value holds until the next. */
    STEPS,
    POINTS,
    BARS
  }

  private static final MathContext DIGITS = new MathContext(10);

  private final String title;
  private final String axis;
  private final List<Map<String, ?>> curves = new ArrayList<>();

  /** Starts a chart with no curve, and the name of its horizontal axis. */
  public Chart(String title, String axis) {
    this.title = title;
    this.axis = axis;
  }

  /** Adds the points that are finite as a curve, if there are any. */
  public Chart add(String name, Style style, double[] x, double[] y) {
    int[] finite = IntStream.range(0, y.length).filter(i -> Double.isFinite(y[i])).toArray();
    if (finite.length > 0) {
      curves.add(Map.of("name", name, "style", style, "x", pick(x, finite), "y", pick(y, finite)));
    }
    return this;
  }

  /** Adds a curve of values at {@code first} and the whole numbers after it. */
  public Chart add(String name, Style style, int first, double[] y) {
    return add(name, style, IntStream.range(first, first + y.length).asDoubleStream().toArray(), y);
  }

  /** Returns whether there is no curve. */
  public boolean isEmpty() {
    return curves.isEmpty();
  }

  Map<String, ?> data() {
    return Map.of("title", title, "axis", axis, "curves", curves);
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> shortened(values[i])).toArray();
  }

  private static double shortened(double value) {
    return value == Math.rint(value) ? value : new BigDecimal(value, DIGITS).doubleValue();
  }
}
