package org.cairnsearch.examples.tsp;

import java.util.Arrays;

/**
 * The cheapest 1-tree: a spanning tree of all cities but 0, and two edges from city 0. Every tour
 * is one, so no tour is shorter. That stays true if each city has a penalty that is added to its
 * edges and twice taken off the total.
 */
final class OneTree {
  static final byte FREE = 0;
  static final byte REQUIRED = 1;
  static final byte FORBIDDEN = 2;

  /** Edge i joins {@code ends[2 * i]} and {@code ends[2 * i + 1]}. */
  final int[] ends;

  final int[] degrees;

  /** The penalised length, rounded down for safety; infinity if the rules allow no 1-tree. */
  final double length;

  private final Cities cities;
  private final double[] penalties;
  private int edges;

  /** Builds the tree by Prim's method, given a rule for each pair of at least three cities. */
  OneTree(Cities cities, byte[][] rules, double[] penalties) {
    int size = cities.size();
    this.cities = cities;
    this.penalties = penalties;
    this.ends = new int[2 * size];
    this.degrees = new int[size];
    double[] nearest = new double[size];
    int[] via = new int[size];
    int[] outside = new int[size - 2];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    Arrays.setAll(outside, i -> i + 2);
    boolean connected = true;
    for (int last = 1, left = outside.length; left > 0; left--) {
      int best = 0;
      for (int i = 0; i < left; i++) {
        int city = outside[i];
        double price = price(rules[last][city], last, city);
        if (price < nearest[city]) {
          nearest[city] = price;
          via[city] = last;
        }
        best = nearest[city] < nearest[outside[best]] ? i : best;
      }
      last = outside[best];
      outside[best] = outside[left - 1];
      connected &= nearest[last] < Double.POSITIVE_INFINITY;
      join(last, via[last]);
    }
    Arrays.setAll(
        nearest, city -> city == 0 ? Double.POSITIVE_INFINITY : price(rules[0][city], 0, city));
    for (int twice = 0; twice < 2; twice++) {
      int best = 0;
      for (int city = 1; city < size; city++) {
        best = nearest[city] < nearest[best] ? city : best;
      }
      connected &= best > 0;
      nearest[best] = Double.POSITIVE_INFINITY;
      join(0, best);
    }
    this.length = connected ? penalizedLength() : Double.POSITIVE_INFINITY;
  }

  /** Returns the sum of the squares of how far each city's degree is from 2; zero for a tour. */
  int excess() {
    return Arrays.stream(degrees).map(degree -> (degree - 2) * (degree - 2)).sum();
  }

  /** Returns the cities in order, if the tree is a tour. */
  int[] tour() {
    // Each city's two neighbours, added up: taking away the one we came from leaves the next.
    int[] neighbors = new int[degrees.length];
    for (int i = 0; i < ends.length; i++) {
      neighbors[ends[i]] += ends[i ^ 1];
    }
    int[] order = new int[degrees.length];
    order[1] = ends[ends.length - 1];
    for (int i = 2; i < order.length; i++) {
      order[i] = neighbors[order[i - 1]] - order[i - 2];
    }
    return order;
  }

  private double price(byte rule, int a, int b) {
    if (rule == FREE) {
      return cities.distance(a, b) + penalties[a] + penalties[b];
    }
    return rule == REQUIRED ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  private void join(int a, int b) {
    ends[2 * edges] = a;
    ends[2 * edges++ + 1] = b;
    degrees[a]++;
    degrees[b]++;
  }

  private double penalizedLength() {
    double sum = 0;
    double size = 0;
    for (int i = 0; i < degrees.length; i++) {
      double distance = cities.distance(ends[2 * i], ends[2 * i + 1]);
      sum += distance + penalties[i] * (degrees[i] - 2);
      size += Math.abs(distance) + Math.abs(penalties[i]);
    }
    return sum - 1e-12 * size;
  }
}
