package org.cairnsearch.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.Direction;
import org.cairnsearch.Result;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.model.Permutations;

class ExperimentProperties {
  private static final List<Integer> ITEMS = IntStream.range(0, 12).boxed().toList();

  private static double zigzag(List<Integer> order) {
    return IntStream.range(1, order.size())
        .map(i -> Math.abs(order.get(i) - order.get(i - 1)))
        .sum();
  }

  @Property(tries = 40)
  void theFiguresAreThoseOfTheRunsMadeOneByOne(
      @ForAll @IntRange(min = 1, max = 6) int runs,
      @ForAll @IntRange(min = 1, max = 3) int threads,
      @ForAll int firstSeed,
      @ForAll boolean maximize) {
    var space = Permutations.of(ITEMS);
    var problem =
        maximize
            ? space.maximize(ExperimentProperties::zigzag)
            : space.minimize(ExperimentProperties::zigzag);
    var search = HillClimbing.stochastic().on(problem);
    var trials =
        Experiment.ofRuns(runs)
            .withFirstSeed(firstSeed)
            .withThreads(threads)
            .compare(List.of(30, 3), steps -> search.budget(Budget.ofSteps(steps)));

    assertThat(trials.keySet()).containsExactly(30, 3);
    trials.forEach(
        (steps, made) -> {
          List<Double> costs =
              LongStream.range(firstSeed, (long) firstSeed + runs)
                  .mapToObj(seed -> search.seed(seed).run(Budget.ofSteps(steps)).cost())
                  .toList();
          assertThat(made.results()).extracting(result -> result.cost()).isEqualTo(costs);
          List<Double> ranked = new ArrayList<>(costs);
          ranked.sort(maximize ? Comparator.reverseOrder() : Comparator.naturalOrder());
          assertThat(made.cost().best()).isEqualTo(ranked.get(0));
          assertThat(made.cost().worst()).isEqualTo(ranked.get(runs - 1));
          assertThat(2 * made.cost().median())
              .isEqualTo(ranked.get((runs - 1) / 2) + ranked.get(runs / 2));
          assertThat(made.steps().median()).isEqualTo((double) steps);
          assertThat(List.of(made.found(), made.solved())).containsExactly(runs, 0);
        });
  }

  @Example
  void theManualsExampleFindsThatEveryPopulationCanSolveIt() {
    var problem = Permutations.of(ITEMS).minimize(ExperimentProperties::zigzag);
    List<String> lines = new ArrayList<>();
    // region experiment
    var budget = Budget.ofSteps(20_000).withTarget(20);
    var trials =
        Experiment.ofRuns(5)
            .compare(
                List.of(10, 50),
                size -> GeneticAlgorithm.create().withPopulation(size).on(problem).budget(budget));
    trials.forEach((size, runs) -> lines.add(size + ": " + runs.steps().median() + " steps"));
    // endregion
    assertThat(lines).hasSize(2);
    assertThat(trials.values()).allMatch(runs -> runs.solved() == 5 && runs.cost().worst() <= 20);
  }

  @Example
  void aRunThatBreaksTheHardRulesCountsAsTheWorst() {
    var problem = Permutations.of(ITEMS).maximize(order -> 7).subjectTo(order -> 1);
    var trials =
        Experiment.ofRuns(2)
            .compare(
                List.of("only"),
                v -> HillClimbing.stochastic().on(problem).budget(Budget.ofSteps(5)))
            .get("only");
    assertThat(trials.found()).isZero();
    assertThat(trials.cost().median()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(trials.measure(Direction.MINIMIZE, result -> result.seed()).median()).isEqualTo(1.5);
  }

  @Example
  void cancellingLeavesOnlyFinishedRuns() {
    var token = new CancellationToken();
    List<String> started = new ArrayList<>();
    var trials =
        Experiment.ofRuns(9)
            .compare(
                List.of("a", "b"),
                (String variant, Long seed) -> {
                  started.add(variant + seed);
                  if (started.size() == 2) {
                    token.cancel();
                  }
                  return climb(token);
                });
    assertThat(started).containsExactly("a1", "b1");
    assertThat(trials).containsOnlyKeys("a");
    assertThat(trials.get("a").results()).hasSize(1);
  }

  @Example
  void aFailureReachesTheCaller() {
    var problem =
        Permutations.of(ITEMS)
            .minimize(
                order -> {
                  throw new IllegalStateException("broken");
                });
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                Experiment.ofRuns(4)
                    .withThreads(2)
                    .compare(List.of(1), v -> HillClimbing.stochastic().on(problem)))
        .withMessage("broken");
  }

  @Example
  void badArgumentsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Experiment.ofRuns(0))
        .withMessageContaining("runs is 0");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Experiment.ofRuns(1)
                    .compare(List.of(1, 1), (v, seed) -> climb(new CancellationToken())))
        .withMessageContaining("give each once");
  }

  private static Result<?> climb(CancellationToken token) {
    var problem = Permutations.of(ITEMS).minimize(ExperimentProperties::zigzag);
    return HillClimbing.stochastic().on(problem).cancelOn(token).run(Budget.ofSteps(5));
  }
}
