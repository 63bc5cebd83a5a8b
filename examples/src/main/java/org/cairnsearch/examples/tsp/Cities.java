package org.cairnsearch.examples.tsp;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.cairnsearch.SeededRandom;

/**
 * Cities, numbered from 0, and the distances between them: whole numbers, the same both ways. It is
 * immutable. Large instances keep only their coordinates.
 */
public final class Cities {
  static final int MAX_POINTS = 1_000_000;
  static final int MAX_TABLE = 4_000;

  /** Within this, every distance fits an {@code int}. */
  static final double MAX_COORDINATE = 5e8;

  /** Past this a table outgrows the processor's cache, and a square root is the quicker. */
  private static final int SMALL = 500;

  private final String name;
  private final int size;
  private final Metric metric;
  private final double[] x;
  private final double[] y;

  /** Every distance, row by row; empty where they are worked out on demand. */
  private final int[] table;

  private Cities(String name, int size, Metric metric, double[] x, double[] y, int[] table) {
    this.name = name;
    this.size = size;
    this.metric = metric;
    this.x = x;
    this.y = y;
    this.table = table;
  }

  /** Returns up to a million cities at the points, with coordinates within 500 million of zero. */
  public static Cities at(String name, Metric metric, double[] x, double[] y) {
    int size = x.length;
    checkArgument(y.length == size, "x has %s values and y has %s", size, y.length);
    checkArgument(size <= MAX_POINTS, "There are %s cities; give at most %s", size, MAX_POINTS);
    for (int city = 0; city < size; city++) {
      checkArgument(
          Math.abs(x[city]) <= MAX_COORDINATE && Math.abs(y[city]) <= MAX_COORDINATE,
          "City %s is not within 500 million of zero; scale the coordinates down",
          city);
    }
    int[] table =
        size <= (metric == Metric.GEO ? 4 * SMALL : SMALL)
            ? tabulate(size, (a, b) -> metric.distance(x[a], y[a], x[b], y[b]))
            : new int[0];
    return new Cities(name, size, metric, x.clone(), y.clone(), table);
  }

  /** Returns up to 4,000 cities. Each distance is asked for once, with the lower city first. */
  public static Cities of(String name, int size, IntBinaryOperator distance) {
    checkArgument(size >= 0 && size <= MAX_TABLE, "size is %s; give 0 to %s", size, MAX_TABLE);
    return ofTable(name, size, tabulate(size, distance));
  }

  /** Returns up to a million cities spread at random over a square a million wide. */
  public static Cities random(int size, long seed) {
    checkArgument(size >= 1 && size <= MAX_POINTS, "size is %s; give 1 to %s", size, MAX_POINTS);
    SeededRandom random = new SeededRandom(seed);
    double[] x = new double[size];
    double[] y = new double[size];
    Arrays.setAll(x, city -> random.nextInt(1_000_000));
    Arrays.setAll(y, city -> random.nextInt(1_000_000));
    return at("random", Metric.EUC_2D, x, y);
  }

  static Cities ofTable(String name, int size, int[] table) {
    return new Cities(name, size, Metric.EUC_2D, new double[0], new double[0], table);
  }

  private static int[] tabulate(int size, IntBinaryOperator distance) {
    int[] table = new int[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = a + 1; b < size; b++) {
        table[a * size + b] = distance.applyAsInt(a, b);
        table[b * size + a] = table[a * size + b];
      }
    }
    return table;
  }

  /** Returns the instance's name, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns the number of cities. */
  public int size() {
    return size;
  }

  /** Returns the distance between two cities; zero from a city to itself. */
  public int distance(int a, int b) {
    if (table.length > 0) {
      return table[a * size + b];
    }
    return a == b ? 0 : metric.distance(x[a], y[a], x[b], y[b]);
  }

  /** Returns whether the cities have coordinates. */
  public boolean hasCoordinates() {
    return x.length > 0;
  }

  /** Returns a city's first coordinate. */
  public double x(int city) {
    return x[city];
  }

  /** Returns a city's second coordinate. */
  public double y(int city) {
    return y[city];
  }
}
