package org.cairnsearch.examples.quick;

import java.util.List;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Permutations;

/** Finds a short round trip through fifty random places. */
public final class Tour {
  private Tour() {}

  record City(double x, double y) {}

  /** Prints the tour's length, and then the tour. */
  public static void main(String[] args) {
    var random = new SeededRandom(1);
    var cities =
        Stream.generate(() -> new City(random.nextInt(100), random.nextInt(100))).limit(50);
    // region tour
    var problem = Permutations.of(cities.toList()).minimize(tour -> length(tour));
    var result = SimulatedAnnealing.create().solve(problem, Budget.ofSteps(500_000));
    System.out.println(result.cost() + " " + result.best());
    // endregion
  }

  private static double length(List<City> tour) {
    double length = 0;
    for (int i = 0; i < tour.size(); i++) {
      City from = tour.get(i);
      City to = tour.get((i + 1) % tour.size());
      length += Math.sqrt(Math.pow(from.x - to.x, 2) + Math.pow(from.y - to.y, 2));
    }
    return length;
  }
}
