package org.cairnsearch.examples.tsp;

import org.cairnsearch.Evaluator;

/** The evaluator: a tour's length. A move changes two or three edges, however long the tour. */
record TourLength(Cities cities) implements Evaluator<Tour, SegmentMove> {
  @Override
  public double evaluate(Tour tour) {
    if (tour.size() != cities.size()) {
      throw new IllegalArgumentException(
          "The tour has " + tour.size() + " cities, but the problem has " + cities.size());
    }
    long length = 0;
    for (int i = 0; i < tour.size(); i++) {
      length += edge(tour.cityAt(i - 1), tour.cityAt(i));
    }
    return (double) length;
  }

  @Override
  public double evaluateAfter(Tour tour, SegmentMove move, double current) {
    int end = move.from() + move.length();
    int before = tour.cityAt(move.from() - 1);
    int first = tour.cityAt(move.from());
    int last = tour.cityAt(end - 1);
    int after = tour.cityAt(end);
    long change = -edge(before, first) - edge(last, after);
    if (move.jump() > 0) {
      // Close the gap that the segment leaves, and open one where it lands.
      change += edge(before, after);
      before = tour.cityAt(end + move.jump() - 1);
      after = tour.cityAt(end + move.jump());
      change -= edge(before, after);
    }
    change += edge(before, move.reversed() ? last : first);
    change += edge(move.reversed() ? first : last, after);
    return current + (double) change;
  }

  private long edge(int a, int b) {
    return cities.distance(a, b);
  }
}
