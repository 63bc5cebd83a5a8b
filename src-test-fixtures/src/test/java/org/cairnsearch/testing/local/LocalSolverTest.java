package org.cairnsearch.testing.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.State;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.local.LateAcceptance;
import org.cairnsearch.local.TabuSearch;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.model.Optimization;
import org.cairnsearch.model.Permutation;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.model.Subset;
import org.cairnsearch.model.Subsets;
import org.cairnsearch.testing.local.Solvers.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What local and genetic solvers promise beyond the contract of every solver. */
class LocalSolverTest {
  private static final Budget SHORT = Budget.ofSteps(2000);

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("org.cairnsearch.testing.local.Solvers#all")
  @interface Each {}

  @Test
  void aHugePopulationStopsInMidGeneration() {
    for (var algorithm : List.of(GeneticAlgorithm.create(), GeneticAlgorithm.steadyState())) {
      for (int millis : new int[] {50, 150}) {
        var clock = new Toys.Clock(Duration.ZERO);
        var problem =
            Toys.tour(4, 1, length -> length + 0 * clock.nanos.addAndGet(1000))
                .withCrossover(
                    (first, second, random) -> {
                      clock.nanos.addAndGet(5000);
                      return first.copy();
                    });
        var result =
            algorithm
                .withPopulation(100_000)
                .on(problem)
                .ticker(clock)
                .run(Budget.ofTime(Duration.ofMillis(millis)));
        assertThat(result.counts()).containsEntry("generations", 0L);
        assertThat(result.elapsed().toMillis()).isBetween((long) millis, millis + 20L);
      }
    }
  }

  @Test
  void aSwingingPenaltyDoesNotKeepNeighborhoodSearchFromShaking() {
    for (var solver :
        List.of(VariableNeighborhoodSearch.create(), VariableNeighborhoodSearch.ordered())) {
      var result = solver.on(Toys.knapsack(7, 18, true)).seed(18).run(Budget.ofSteps(20_000));
      assertThat(result.cost()).isEqualTo(218);
      assertThat(result.counts().get("shakes")).isPositive();
      assertThat(result.counts().get("tried.swap")).isGreaterThan(5000);
    }
  }

  @Test
  void aSwingingPenaltyDoesNotKeepLateAcceptanceInItsFirstRound() {
    var result =
        LateAcceptance.create().on(Toys.knapsack(7, 26, true)).seed(26).run(Budget.ofSteps(50_000));
    assertThat(result.cost()).isEqualTo(183);
  }

  @Each
  void stagnationAloneEndsARun(Named solver) {
    var result = solver.on(Toys.tour(8)).seed(1).run(Budget.unlimited().withStagnation(1500));
    assertThat(result.stopReason()).isIn(StopReason.STAGNATION, StopReason.LOCAL_OPTIMUM);
  }

  @Each
  void aRunStoppedAnywhereReturnsTheBestThatItReported(Named solver) {
    var problem = Toys.tour(10);
    for (int steps = 1; steps < 3000; steps += 1 + steps / 2) {
      List<Double> costs = new ArrayList<>();
      var search = solver.on(problem).seed(steps);
      var heard = search.onImprovement(now -> costs.add(now.cost())).run(Budget.ofSteps(steps));
      // A listener makes the run copy each best at once, so this checks the copy that is put off.
      var unheard = search.run(Budget.ofSteps(steps));
      assertThat(unheard.steps()).isLessThanOrEqualTo(steps);
      assertThat(unheard.best()).isEqualTo(heard.best());
      assertThat(unheard.cost()).isEqualTo(Collections.min(costs));
    }
  }

  @Each
  void aProblemWithNoMovesEndsAndSaysWhy(Named solver) {
    for (int size = 0; size < 2; size++) {
      var result = solver.on(Toys.tour(size)).run(Budget.ofSteps(1_000_000));
      assertThat(result.stopReason()).isEqualTo(StopReason.NO_MOVES);
      assertThat(result.best()).hasSize(size);
    }
  }

  @ParameterizedTest
  @MethodSource("org.cairnsearch.testing.local.Solvers#exploring")
  void awkwardCostsStillLeadToTheOptimum(Named solver) {
    double best = TabuSearch.create().on(Toys.tour(7)).seed(1).run(Budget.ofSteps(20_000)).cost();
    List<DoubleUnaryOperator> transforms =
        List.of(
            length -> 5,
            length -> length - 1000,
            length -> length - 300,
            length -> length + 0x1p52,
            length -> length > 330 ? Double.POSITIVE_INFINITY : length,
            length -> length == best ? Double.NEGATIVE_INFINITY : length);
    for (var transform : transforms) {
      double target = transform.applyAsDouble(best);
      var search = solver.on(Toys.tour(7, 1, transform)).seed(2);
      assertThat(search.run(Budget.ofSteps(target == 5 ? 2000 : 10_000)).cost()).isEqualTo(target);
    }
  }

  @ParameterizedTest
  @MethodSource("org.cairnsearch.testing.local.Solvers#exploring")
  void theScaleOfTheCostsChangesNothing(Named solver) {
    var budget = Budget.ofSteps(5000);
    var plain = solver.on(Toys.tour(15)).seed(3).run(budget);
    // Powers of two near 1e-9 and 1e9 scale exactly, so the very same walk must come out.
    for (double scale : new double[] {0x1p-30, 0x1p30}) {
      var scaled = solver.on(Toys.tour(15, 1, length -> length * scale)).seed(3).run(budget);
      assertThat(scaled.best()).isEqualTo(plain.best());
    }
  }

  @Each
  void aWrongIncrementalCostIsNeverReported(Named solver) {
    var honest = Toys.tour(8).evaluator();
    var lying =
        new Evaluator<Permutation<Integer>, Permutation.Edit<Integer>>() {
          @Override
          public double evaluate(Permutation<Integer> tour) {
            return honest.evaluate(tour);
          }

          @Override
          public double evaluateAfter(
              Permutation<Integer> tour, Permutation.Edit<Integer> move, double current) {
            return current - 1;
          }
        };
    var result =
        solver.on(Permutations.of(8).minimize(lying).withBestPossibleCost(0)).seed(1).run(SHORT);
    assertThat(result.cost()).isEqualTo(honest.evaluate(result.best()));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @Each
  void rulesThatCannotBeMetGiveTheClosestState(Named solver) {
    var problem = Subsets.ofBits(4).maximize(Subset::size).subjectTo(bits -> 1 + bits.size());
    var result = solver.on(problem).seed(1).run(SHORT);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.violation()).isEqualTo(1 + result.best().size());
    if (solver.explores()) {
      assertThat(result.best()).isEmpty();
    }
  }

  @Each
  void aRunStoppedAnywhereResumesToTheSameEnd(Named solver, @TempDir Path folder) {
    resumeAgainAndAgain(solver, Toys.tour(11), folder.resolve("tour"));
    resumeAgainAndAgain(solver, Toys.knapsack(14, 1, true), folder.resolve("knapsack"));
  }

  /** Each run is cancelled after some more evaluations; with the clock, saves come often. */
  private static <S extends State<S>, M extends Move<S>> void resumeAgainAndAgain(
      Named solver, Optimization<S, M> problem, Path file) {
    var search = solver.on(problem).seed(5).budget(Budget.ofSteps(4000));
    var unbroken = Toys.essence(search.run());
    Result<S> result;
    long stopAt = 0;
    do {
      long limit = stopAt;
      var token = new CancellationToken();
      result =
          search
              .checkpoint(file)
              .ticker(new Toys.Clock(Duration.ofMillis(3)))
              .cancelOn(token)
              .onStep(
                  now -> {
                    if (now.steps() > limit) {
                      token.cancel();
                    }
                  })
              .run();
      stopAt = 2 * stopAt + 37;
    } while (result.stopReason() == StopReason.CANCELLED);
    assertThat(Toys.essence(result)).isEqualTo(unbroken);
    assertThat(Toys.essence(search.checkpoint(file).run())).isEqualTo(unbroken);
  }

  @Each
  void aResumedRunDoesNotBeginAgain(Named solver, @TempDir Path folder) {
    var search =
        solver
            .on(Toys.tour(11))
            .seed(5)
            .budget(Budget.ofSteps(3500))
            .checkpoint(folder.resolve("tour"))
            .ticker(new Toys.Clock(Duration.ofMillis(20)));
    var token = new CancellationToken();
    search
        .cancelOn(token)
        .onProgress(
            now -> {
              if (now.steps() > 3000) {
                token.cancel();
              }
            })
        .run();
    var first = new AtomicLong(Long.MAX_VALUE);
    search.onStep(now -> first.accumulateAndGet(now.steps(), Math::min)).run();
    assertThat(first).hasValueGreaterThan(30);
  }
}
