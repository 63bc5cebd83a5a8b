package org.cairnsearch.examples.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.local.SimulatedAnnealing;

class TravelingSalesmanProperties {
  /** Points on a grid so coarse that some coincide, or a matrix that is not even a metric. */
  private static Cities cities(int size, long seed) {
    SeededRandom random = new SeededRandom(seed);
    int kind = random.nextInt(Metric.values().length + 1);
    if (kind == Metric.values().length) {
      return Cities.of("", size, (a, b) -> random.nextInt(-20, 100));
    }
    int width = 1 + random.nextInt(60);
    return Cities.at(
        "",
        Metric.values()[kind],
        IntStream.range(0, size).mapToDouble(i -> random.nextInt(width)).toArray(),
        IntStream.range(0, size).mapToDouble(i -> random.nextInt(width)).toArray());
  }

  private static double length(Cities cities, Tour tour) {
    int[] order = tour.cities();
    assertThat(IntStream.of(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, cities.size()).toArray());
    return IntStream.range(0, order.length)
        .map(i -> cities.distance(order[i], order[(i + 1) % order.length]))
        .sum();
  }

  /** Tries every way to go on from a city through those not yet visited, and home. */
  private static int shortest(Cities cities, int city, int visited) {
    return IntStream.range(0, cities.size())
        .filter(next -> (visited >> next & 1) == 0)
        .map(next -> cities.distance(city, next) + shortest(cities, next, visited | 1 << next))
        .min()
        .orElse(cities.distance(city, 0));
  }

  @Property(tries = 60)
  void annealingFindsTheShortestTour(
      @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
    Cities cities = cities(size, seed);
    var search = SimulatedAnnealing.create().on(new TravelingSalesman(cities)).seed(seed);
    var result = search.run(Budget.ofSteps(20_000));
    assertThat(result.cost())
        .isEqualTo(length(cities, result.best()))
        .isEqualTo(shortest(cities, 0, 1));
  }

  @Property(tries = 40)
  void everyMoveChangesTheLengthAsForetoldAndIsUndone(
      @ForAll @IntRange(min = 4, max = 14) int size, @ForAll long seed) {
    Cities cities = cities(size, seed);
    var problem = new TravelingSalesman(cities);
    var random = new SeededRandom(seed);
    Tour tour = problem.start(random);
    for (int i = 0; i < size; i++) {
      problem.mutate(tour, random);
    }
    Tour before = tour.copy();
    double current = length(cities, tour);
    for (SegmentMove move : problem.moves(before).stream().distinct().toList()) {
      double foretold = problem.evaluator().evaluateAfter(tour, move, current);
      assertThat(length(cities, move.apply(tour))).as("%s", move).isEqualTo(foretold);
      assertThat(tour).isNotEqualTo(before);
      move.undo(tour);
      assertThat(tour).isEqualTo(before);
    }
    assertThat(IntStream.range(0, size)).allMatch(c -> tour.cityAt(tour.positionOf(c)) == c);
  }

  @Property(tries = 40)
  void startsAndChildrenAreToursAndParentsAreKept(
      @ForAll @IntRange(min = 0, max = 300) int size, @ForAll long seed) {
    Cities cities = cities(size, seed);
    var problem = new TravelingSalesman(cities);
    var random = new SeededRandom(seed);
    Tour first = problem.start(random);
    Tour second = problem.start(random);
    Tour[] parents = {first.copy(), second.copy()};
    Tour child = problem.crossover(first, second, random);
    assertThat(problem.evaluator().evaluate(child)).isEqualTo(length(cities, child));
    assertThat(parents).containsExactly(first, second);
    assertThat(problem.crossover(first, first, random).cities()).isEqualTo(first.cities());
  }

  @Property(tries = 40)
  void theTreeFindsTheNearestCitiesThatAScanDoes(
      @ForAll @IntRange(min = 1, max = 60) int size, @ForAll long seed) {
    Cities cities = cities(size, seed);
    if (!cities.hasCoordinates()) {
      cities = Cities.random(size, seed);
    }
    KdTree tree = new KdTree(cities);
    for (int city = 0; city < size; city++) {
      for (int quadrant = KdTree.ANYWHERE; quadrant < 4; quadrant++) {
        double[] all = squares(cities, city, quadrant, IntStream.range(0, size).toArray());
        Arrays.sort(all);
        assertThat(squares(cities, city, KdTree.ANYWHERE, tree.nearest(city, quadrant, 3)))
            .isEqualTo(Arrays.copyOf(all, Math.min(3, all.length)));
      }
    }
  }

  /** Returns the squared distances to those of the others that lie in the quadrant. */
  private static double[] squares(Cities cities, int city, int quadrant, int[] others) {
    return IntStream.of(others)
        .filter(other -> other != city)
        .mapToDouble(
            other -> {
              double dx = cities.x(other) - cities.x(city);
              double dy = cities.y(other) - cities.y(city);
              double turns = (Math.atan2(dy, dx) / (Math.PI / 2) + 4) % 4;
              boolean inside = (dx != 0 || dy != 0) && (int) turns == quadrant;
              return inside || quadrant == KdTree.ANYWHERE ? dx * dx + dy * dy : -1;
            })
        .filter(square -> square >= 0)
        .toArray();
  }

  @Property(tries = 10)
  void aStartLeavesAHeapOfDuplicatesOnlyOnce(
      @ForAll @IntRange(min = 10, max = 300) int heap, @ForAll long seed) {
    double[] x = IntStream.range(0, 10 * heap).mapToDouble(i -> i % 5 * 100).toArray();
    double[] y = IntStream.range(0, 10 * heap).mapToDouble(i -> i % 2 * 100).toArray();
    Cities heaps = Cities.at("", Metric.EUC_2D, x, y);
    Tour start = new TravelingSalesman(heaps).start(new SeededRandom(seed));
    assertThat(IntStream.range(0, start.size()))
        .filteredOn(i -> heaps.distance(start.cityAt(i - 1), start.cityAt(i)) > 0)
        .hasSize(10);
  }
}
