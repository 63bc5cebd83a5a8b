package org.cairnsearch.examples.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.bound.BranchAndBound;

class ExactTourProperties {
  /** Few distinct distances give many ties, and none of these keeps the triangle inequality. */
  @Property(tries = 200)
  void theOptimumIsThatOfDynamicProgramming(@ForAll long seed) {
    RandomGenerator random = new SeededRandom(seed);
    int size = random.nextInt(1, 13);
    int range = new int[] {1, 3, 100, 1_000_000_000}[random.nextInt(4)];
    Cities cities = Cities.of("", size, (a, b) -> random.nextInt(range));
    double optimum = (double) shortest(cities);
    ExactTour problem = new ExactTour(cities, Tour.of(IntStream.range(0, size).toArray()));
    for (var solver : List.of(BranchAndBound.depthFirst(), BranchAndBound.bestFirst())) {
      Result<TourSet> result = solver.on(problem, problem.known()).run();
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isEqualTo(optimum);
      assertThat(new TourLength(cities).evaluate(result.best().tour())).isEqualTo(optimum);
    }
  }

  /**
   * A tree of small instances is often its root alone, so this walks the branches of larger ones.
   */
  @Property(tries = 6)
  void threadsAndCheckpointsProveWhatBestFirstDoes(@ForAll long seed) throws IOException {
    Cities cities = Cities.random(36, seed);
    ExactTour problem = ExactTour.of(cities);
    double optimum = BranchAndBound.bestFirst().solve(problem).cost();
    assertThat(optimum).isLessThanOrEqualTo(problem.known().bound);
    Path file = Files.createTempDirectory("tour").resolve("checkpoint");
    var search = BranchAndBound.depthFirst().on(problem, problem.known()).checkpoint(file);
    assertThat(search.run(Budget.ofSteps(5)).bound()).isLessThanOrEqualTo(optimum);
    Result<TourSet> result = search.threads(2).run();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualTo(optimum);
    Files.delete(file);
    Files.delete(file.getParent());
  }

  /** Held and Karp's table of the shortest way from city 0 through a set to its last city. */
  private static long shortest(Cities cities) {
    int size = cities.size();
    long[][] ways = new long[1 << size][size];
    Arrays.stream(ways).forEach(row -> Arrays.fill(row, Long.MAX_VALUE / 2));
    ways[0][0] = 0;
    for (int set = 0; set < ways.length; set++) {
      for (int last = 0; last < size; last++) {
        for (int next = 0; next < size; next++) {
          int grown = set | 1 << next;
          if (grown != set) {
            ways[grown][next] =
                Math.min(ways[grown][next], ways[set][last] + cities.distance(last, next));
          }
        }
      }
    }
    return ways[ways.length - 1][0];
  }
}
