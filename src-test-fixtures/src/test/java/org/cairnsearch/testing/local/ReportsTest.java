package org.cairnsearch.testing.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Result;
import org.cairnsearch.StopReason;
import org.cairnsearch.Trace;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.genetic.Islands;
import org.cairnsearch.genetic.Selection;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.Cooling;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.IteratedLocalSearch;
import org.cairnsearch.local.LateAcceptance;
import org.cairnsearch.local.RandomRestart;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.model.Landscape;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.model.Step;
import org.cairnsearch.model.Subsets;
import org.junit.jupiter.api.Test;

/** The settings, counts and series that each solver documents. */
class ReportsTest {
  private static List<Double> values(Result<?> result, String series) {
    return result.trace().series(series).stream().map(Trace.Point::value).toList();
  }

  @Test
  void annealingFollowsAGeometricScheduleStepByStep() {
    List<Double> temperatures = new ArrayList<>();
    var result =
        SimulatedAnnealing.create()
            .withCooling(Cooling.geometric(2000, 0.999))
            .on(Toys.tour(12))
            .seed(1)
            .traced()
            .onStep(now -> temperatures.add(now.gauges().get("temperature")))
            .run(Budget.ofSteps(3000));
    for (int step = 0; step < 2999; step++) {
      double expected = 2000 * Math.pow(0.999, step);
      assertThat(temperatures.get(step)).isCloseTo(expected, within(expected * 0.0011));
    }
    assertThat(values(result, "acceptance")).allMatch(p -> p >= 0 && p <= 1).anyMatch(p -> p < 1);
    assertThat(values(result, "stuck"))
        .isSorted()
        .last()
        .isEqualTo((double) result.counts().get("stuck"));
  }

  @Test
  void aWorseMoveIsMadeWithTheMetropolisProbability() {
    // Every move is worse by one.
    var uphill = Landscape.from(0).neighbors(n -> List.of(n + 1)).minimize(n -> n);
    for (double temperature : new double[] {0.25, 1, 5}) {
      var solver = SimulatedAnnealing.create().withCooling((step, progress) -> temperature);
      long made = solver.on(uphill).seed(1).run(Budget.ofSteps(100_000)).counts().get("stuck");
      double expected = 100_000 * Math.exp(-1 / temperature);
      assertThat((double) made).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }
  }

  @Test
  void schedulesGiveTheirFormulas() {
    double temperature = 500;
    for (int step = 0; step < 100; step++) {
      assertThat(Cooling.lundyMees(500, 0.001).temperature(step, 0))
          .isCloseTo(temperature, within(1e-9));
      temperature /= 1 + 0.001 * temperature;
    }
    assertThat(Cooling.overBudget(100, 1).temperature(0, 0.5)).isCloseTo(10, within(1e-9));
  }

  @Test
  void withNoBudgetToFitAnnealingReheats() {
    var result =
        SimulatedAnnealing.create()
            .on(Toys.tour(8))
            .seed(1)
            .traced()
            .run(Budget.unlimited().withStagnation(400_000));
    var series = values(result, "temperature").stream().filter(t -> t > 0).toList();
    assertThat(
            IntStream.range(1, series.size()).filter(i -> series.get(i) > 10 * series.get(i - 1)))
        .isNotEmpty();
  }

  @Test
  void walksCrossInfeasibleGround() {
    // Every flip of a solution breaks the rule, and the start is the worst solution.
    var space = Subsets.ofBits(20).flipsOnly();
    var problem =
        space
            .maximize(bits -> bits.stream().mapToInt(i -> i).sum())
            .subjectTo(bits -> Math.abs(bits.size() - 4));
    for (var solver :
        List.of(
            SimulatedAnnealing.create(),
            TabuSearch.create(),
            LateAcceptance.create(),
            VariableNeighborhoodSearch.create(),
            IteratedLocalSearch.create())) {
      var result =
          solver
              .on(problem)
              .from(space.stateOfIndexes(0, 1, 2, 3))
              .seed(1)
              .run(Budget.ofSteps(100_000).withTarget(70));
      assertThat(result.best()).as("%s", solver).containsExactly(16, 17, 18, 19);
    }
  }

  @Test
  void sidewaysMovesAreLimitedInARow() {
    var terrace = Landscape.from(0).neighbors(n -> List.of(n + 1)).maximize(n -> n < 9 ? n / 4 : 0);
    var patient = HillClimbing.steepest().withMaxSideways(3).solve(terrace);
    assertThat(patient.best()).isEqualTo(8);
    assertThat(patient.counts()).containsEntry("iterations", 8L).containsEntry("sideways", 6L);
    assertThat(HillClimbing.steepest().withMaxSideways(2).solve(terrace).best()).isZero();
  }

  @Test
  void roundingDoesNotKeepAClimbGoing() {
    var drifting =
        new Evaluator<Integer, Step<Integer>>() {
          @Override
          public double evaluate(Integer state) {
            return 0.3;
          }

          @Override
          public double evaluateAfter(Integer state, Step<Integer> move, double current) {
            return Math.nextDown(current);
          }
        };
    var result =
        HillClimbing.steepest()
            .solve(
                Landscape.from(0).neighbors(n -> List.of(1 - n)).minimize(drifting),
                Budget.ofSteps(100));
    assertThat(result.stopReason()).isEqualTo(StopReason.LOCAL_OPTIMUM);
  }

  @Test
  void tabuSearchClimbsOutOfAValleyWithoutTurningBack() {
    var ridge =
        Landscape.from(0)
            .neighbors(n -> n == 0 ? List.of(1) : List.of(n - 1, n + 1))
            .minimize(n -> n == 12 ? -1 : n);
    assertThat(TabuSearch.create().withTenure(2).solve(ridge, Budget.ofSteps(23)).best())
        .isEqualTo(12);
  }

  @Test
  void restartsReportTheIterationsOfEach() {
    var result =
        RandomRestart.of(HillClimbing.steepest())
            .withRestarts(5)
            .on(Toys.tour(12))
            .seed(1)
            .traced()
            .run(Budget.unlimited());
    assertThat(result.stopReason()).isEqualTo(StopReason.ITERATION_LIMIT);
    assertThat(result.counts()).containsEntry("restarts", 5L);
    assertThat(values(result, "restartIterations")).hasSize(6);
    assertThat(values(result, "restartIterations").stream().mapToLong(Double::longValue).sum())
        .isEqualTo(result.counts().get("iterations"));
    assertThat(Collections.min(values(result, "restartCost"))).isEqualTo(result.cost());
  }

  @Test
  void neighborhoodsAreDrawnByWeightAndReportTheirGains() {
    var problem = Permutations.of(30).withMoveWeights(1, 0, 3).minimize(Toys.tour(30).evaluator());
    var result =
        VariableNeighborhoodSearch.create()
            .withShakeAfter(1_000_000)
            .on(problem)
            .seed(1)
            .traced()
            .run(Budget.ofSteps(8000));
    assertThat(result.counts().get("tried.swap")).isBetween(1800L, 2200L);
    assertThat(result.counts()).doesNotContainKey("tried.insertion");
    double gained =
        Collections.max(values(result, "gain.swap"))
            + Collections.max(values(result, "gain.reversal"));
    assertThat(gained).isEqualTo(values(result, "best").get(0) - result.cost());
  }

  @Test
  void orderedNeighborhoodsWaitForTheFirstToFail() {
    var result =
        VariableNeighborhoodSearch.ordered()
            .withShakeAfter(300)
            .solve(Toys.tour(9, 1, length -> 1), Budget.ofSteps(150));
    assertThat(result.counts())
        .containsEntry("tried.swap", 100L)
        .containsEntry("tried.insertion", 50L)
        .containsEntry("tried.reversal", 0L);
  }

  @Test
  void theClassicGeneticAlgorithmReportsBestAndMean() {
    var classic =
        GeneticAlgorithm.create()
            .withPopulation(10)
            .withGenerations(50)
            .withSelection(Selection.roulette())
            .withCrossoverRate(1)
            .withMutationRate(0.05)
            .withElites(1);
    var result = classic.on(Toys.tour(15)).seed(1).traced().run(Budget.unlimited());
    assertThat(result.counts()).containsEntry("generations", 50L);
    assertThat(result.steps()).isEqualTo(9 + 50 * 9);
    var best = values(result, "generationBest");
    var mean = values(result, "generationMean");
    assertThat(best).isSortedAccordingTo(Comparator.reverseOrder()).last().isEqualTo(result.cost());
    assertThat(IntStream.range(0, best.size())).allMatch(i -> mean.get(i) >= best.get(i));
  }

  @Test
  void aBadSettingIsRefusedWithItsNameAndValue() {
    Map<String, Runnable> settings =
        Map.of(
            "population is 1", () -> GeneticAlgorithm.create().withPopulation(1),
            "mutationRate is NaN", () -> GeneticAlgorithm.create().withMutationRate(Double.NaN),
            "islands is 0", () -> Islands.create().withIslands(0),
            "temperature is -1.0", () -> Cooling.geometric(-1, 0.5),
            "factor is 1.5", () -> Cooling.geometric(1, 1.5),
            "final temperature is 2.0", () -> Cooling.overBudget(1, 2),
            "tenure is 0", () -> TabuSearch.create().withTenure(0),
            "history is 0", () -> LateAcceptance.create().withHistory(0),
            "restarts is -1", () -> RandomRestart.create().withRestarts(-1),
            "decay is 2.0", () -> Breakout.create().withDecay(2));
    settings.forEach(
        (words, setting) ->
            assertThatThrownBy(setting::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(words + "; give"));
  }
}
