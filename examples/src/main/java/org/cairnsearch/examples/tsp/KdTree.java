package org.cairnsearch.examples.tsp;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the cities near a city without looking at all of them (Bentley, 1975). Each range of {@link
 * #order} is a node, split at its middle city, under whose index its bounding box is kept.
 */
final class KdTree {
  /** In place of a quadrant, from 0 to 3: any direction. */
  static final int ANYWHERE = -1;

  /** The cities, with those that are close in the plane mostly close here. */
  final int[] order;

  private final Cities cities;
  private final double[] minX;
  private final double[] maxX;
  private final double[] minY;
  private final double[] maxY;

  KdTree(Cities cities) {
    this.cities = cities;
    order = IntStream.range(0, cities.size()).toArray();
    minX = new double[order.length];
    maxX = new double[order.length];
    minY = new double[order.length];
    maxY = new double[order.length];
    split(0, order.length);
  }

  private void split(int from, int to) {
    if (from == to) {
      return;
    }
    int node = (from + to) >>> 1;
    minX[node] = minY[node] = Double.POSITIVE_INFINITY;
    maxX[node] = maxY[node] = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      minX[node] = Math.min(minX[node], cities.x(order[i]));
      maxX[node] = Math.max(maxX[node], cities.x(order[i]));
      minY[node] = Math.min(minY[node], cities.y(order[i]));
      maxY[node] = Math.max(maxY[node], cities.y(order[i]));
    }
    IntComparator byX = (a, b) -> Double.compare(cities.x(a), cities.x(b));
    IntComparator byY = (a, b) -> Double.compare(cities.y(a), cities.y(b));
    boolean wide = maxX[node] - minX[node] >= maxY[node] - minY[node];
    // Breaking ties keeps a split from cutting through every heap of duplicates on its line.
    IntArrays.mergeSort(order, from, to, wide ? byX.thenComparing(byY) : byY.thenComparing(byX));
    split(from, node);
    split(node + 1, to);
  }

  /** Returns up to {@code count} other cities in the quadrant round a city, nearest first. */
  int[] nearest(int city, int quadrant, int count) {
    Query query = new Query(city, quadrant, count);
    query.visit(0, order.length);
    return query.found.cities();
  }

  private final class Query {
    private final int city;
    private final int quadrant;
    private final double x;
    private final double y;
    private final Shortlist found;

    Query(int city, int quadrant, int count) {
      this.city = city;
      this.quadrant = quadrant;
      this.x = cities.x(city);
      this.y = cities.y(city);
      this.found = new Shortlist(count);
    }

    void visit(int from, int to) {
      if (!found.wouldTake(reach(from, to))) {
        return;
      }
      int node = (from + to) >>> 1;
      int other = order[node];
      if (other != city) {
        double dx = cities.x(other) - x;
        double dy = cities.y(other) - y;
        found.offer(other, reach(dx, dx, dy, dy));
      }
      boolean lowFirst = reach(from, node) <= reach(node + 1, to);
      visit(lowFirst ? from : node + 1, lowFirst ? node : to);
      visit(lowFirst ? node + 1 : from, lowFirst ? to : node);
    }

    private double reach(int from, int to) {
      int node = (from + to) >>> 1;
      return from == to
          ? Double.POSITIVE_INFINITY
          : reach(minX[node] - x, maxX[node] - x, minY[node] - y, maxY[node] - y);
    }

    /** The squared distance to a box, or infinity if none of it is in the quadrant. */
    private double reach(double left, double right, double bottom, double top) {
      boolean meets =
          switch (quadrant) {
            case 0 -> right > 0 && top >= 0;
            case 1 -> left <= 0 && top > 0;
            case 2 -> left < 0 && bottom <= 0;
            case 3 -> right >= 0 && bottom < 0;
            default -> true;
          };
      double dx = left > 0 ? left : right < 0 ? right : 0;
      double dy = bottom > 0 ? bottom : top < 0 ? top : 0;
      return meets ? dx * dx + dy * dy : Double.POSITIVE_INFINITY;
    }
  }

  /** The nearest few of the cities that it is offered. */
  static final class Shortlist {
    private final int[] cities;
    private final double[] distances;
    private int size;

    Shortlist(int capacity) {
      cities = new int[capacity];
      distances = new double[capacity];
    }

    boolean wouldTake(double distance) {
      return distance < (size < cities.length ? Double.POSITIVE_INFINITY : distances[size - 1]);
    }

    void offer(int city, double distance) {
      if (wouldTake(distance)) {
        size = Math.min(size + 1, cities.length);
        int at = size - 1;
        for (; at > 0 && distances[at - 1] > distance; at--) {
          cities[at] = cities[at - 1];
          distances[at] = distances[at - 1];
        }
        cities[at] = city;
        distances[at] = distance;
      }
    }

    int[] cities() {
      return Arrays.copyOf(cities, size);
    }
  }
}
