package org.cairnsearch.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.GeneticSolver;
import org.cairnsearch.Loopback;
import org.cairnsearch.Result;
import org.cairnsearch.model.Optimization;
import org.cairnsearch.model.Permutation;
import org.cairnsearch.model.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DividedEvolutionTest {
  private static final Optimization<Permutation<Integer>, Permutation.Edit<Integer>> SORTING =
      Permutations.of(40)
          .minimize(order -> IntStream.range(0, 40).map(i -> Math.abs(order.get(i) - i)).sum());
  private static final Islands ISLANDS =
      Islands.of(GeneticAlgorithm.create().withPopulation(10)).withIslands(5).withEpoch(4);

  private static List<Object> essence(Result<?> result) {
    return List.of(result.best(), result.steps(), result.counts(), result.stopReason());
  }

  @Property(tries = 15)
  void islandsGiveTheSameResultWhereverTheyRun(
      @ForAll long seed, @ForAll @IntRange(max = 2000) int steps) {
    var search = ISLANDS.on(SORTING).seed(seed).budget(Budget.ofSteps(steps));
    var alone = search.run();
    var codec = SORTING.codec().orElseThrow();
    assertThat(alone.steps()).isEqualTo(steps);
    assertThat(essence(search.threads(3).run())).isEqualTo(essence(alone));
    assertThat(essence(search.cluster(new Loopback<>(2, search, codec), codec).run()))
        .isEqualTo(essence(alone));
  }

  @Test
  void migrantsSpreadTheBestAroundTheRing() {
    // With neither crossover nor mutation, only migration can bring the mean to the best.
    var cloning =
        GeneticAlgorithm.create()
            .withPopulation(4)
            .withCrossoverRate(0)
            .withMutationRate(0)
            .withGenerations(100);
    for (int migrants = 0; migrants < 2; migrants++) {
      var result =
          Islands.of(cloning)
              .withEpoch(10)
              .withMigrants(migrants)
              .on(SORTING)
              .seed(1)
              .traced()
              .run(Budget.unlimited());
      var means = result.trace().series("generationMean");
      assertThat(means.get(means.size() - 1).value() == result.cost()).isEqualTo(migrants > 0);
      assertThat(result.counts()).containsEntry("generations", 100L).containsEntry("epochs", 10L);
    }
  }

  @Test
  void aSlowGenerationIsSharedOutWithTheSameResult() {
    var clock = new AtomicLong();
    var helpers = new AtomicInteger();
    var slow =
        Permutations.of(40)
            .minimize(
                order -> {
                  clock.addAndGet(1_000_000);
                  return SORTING.evaluator().evaluate(order);
                });
    var search =
        GeneticAlgorithm.create()
            .on(slow)
            .seed(1)
            .budget(Budget.ofSteps(777))
            .ticker(
                new Ticker() {
                  @Override
                  public long read() {
                    return clock.get();
                  }
                });
    var shared =
        search.threads(
            2,
            task -> {
              helpers.incrementAndGet();
              new Thread(task).start();
            });
    assertThat(essence(shared.run())).isEqualTo(essence(search.run()));
    assertThat(helpers).hasPositiveValue();
    assertThat(shared.run(Budget.ofTime(Duration.ofMillis(50))).elapsed().toMillis())
        .isBetween(50L, 71L);
  }

  @Test
  void aCheckpointSparesTheWorkAlreadyDone(@TempDir Path folder) {
    for (GeneticSolver solver : List.of(ISLANDS, GeneticAlgorithm.create().withPopulation(10))) {
      var token = new CancellationToken();
      var evaluations = new AtomicInteger();
      var counted =
          Permutations.of(40)
              .minimize(
                  order -> {
                    if (evaluations.incrementAndGet() == 1500) {
                      token.cancel();
                    }
                    return SORTING.evaluator().evaluate(order);
                  });
      // Each evaluation takes a tenth of a second, so a save is often due.
      var clock =
          new Ticker() {
            @Override
            public long read() {
              return evaluations.get() * 100_000_000L;
            }
          };
      Path file = folder.resolve(solver.getClass().getSimpleName());
      var search = solver.on(counted).seed(1).ticker(clock).checkpoint(file);
      search.cancelOn(token).run(Budget.ofSteps(2000));
      assertThat(search.run(Budget.ofSteps(2000)).steps()).isEqualTo(2000);
      assertThat(evaluations).hasValueLessThan(3000);
    }
  }

  @Test
  void theTraceFollowsTheLeaderAndOneChildIsBredHoweverManyTheElites() {
    var genetic = GeneticAlgorithm.create().withPopulation(5).withElites(9).withGenerations(30);
    for (GeneticSolver solver : List.of(genetic, Islands.of(genetic).withIslands(1))) {
      var result = solver.on(SORTING).seed(1).traced().run(Budget.ofSteps(1000));
      var best = result.trace().series("generationBest");
      assertThat(best.get(best.size() - 1).value()).isEqualTo(result.cost());
      assertThat(result.steps()).isBetween(34L, 36L);
    }
  }
}
