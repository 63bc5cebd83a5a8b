package org.cairnsearch.testing.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Evaluator;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.model.Assignment;
import org.cairnsearch.model.Assignments;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.model.Subsets;

/** Holds the solvers against a plain enumeration of all answers. */
class BruteForceProperties {
  @Property(tries = 12)
  void exploringSolversFindTheShortestTour(
      @ForAll @IntRange(min = 2, max = 6) int size, @ForAll long seed) {
    var problem = Toys.tour(size, seed, length -> length);
    double shortest =
        Collections2.permutations(IntStream.range(0, size).boxed().toList()).stream()
            .map(
                order ->
                    Permutations.of(size).stateOfIndexes(order.stream().mapToInt(i -> i).toArray()))
            .mapToDouble(problem.evaluator()::evaluate)
            .min()
            .orElseThrow();
    for (var solver : Solvers.all()) {
      var result = solver.on(problem).seed(seed).run(Budget.ofSteps(5000).withTarget(shortest));
      assertThat(result.best())
          .containsExactlyInAnyOrderElementsOf(IntStream.range(0, size).boxed().toList());
      assertThat(result.cost()).isEqualTo(problem.evaluator().evaluate(result.best()));
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      if (solver.explores()) {
        assertThat(result.cost()).as("%s", solver).isEqualTo(shortest);
      }
    }
  }

  @Property(tries = 30)
  void exploringSolversFindTheBestKnapsack(
      @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed, @ForAll boolean exact) {
    var problem = Toys.knapsack(size, seed, exact);
    double best =
        IntStream.range(0, 1 << size)
            .mapToObj(
                mask ->
                    Subsets.ofBits(size)
                        .stateOfIndexes(BitSet.valueOf(new long[] {mask}).stream().toArray()))
            .filter(bag -> problem.hardRules().orElseThrow().evaluate(bag) == 0)
            .mapToDouble(problem.evaluator()::evaluate)
            .max()
            .orElseThrow();
    for (var solver : Solvers.exploring()) {
      var result = solver.on(problem).seed(seed).run(Budget.ofSteps(50_000).withTarget(best));
      assertThat(result.violation()).as("%s", solver).isZero();
      assertThat(result.cost()).as("%s", solver).isEqualTo(best);
    }
  }

  @Property(tries = 30)
  void aClimbEndsWhereNoMoveImproves(
      @ForAll @IntRange(min = 2, max = 9) int size, @ForAll long seed) {
    var problem = Toys.tour(size, seed, length -> length);
    for (var climb : List.of(HillClimbing.steepest(), HillClimbing.firstImprovement())) {
      var result = climb.on(problem).seed(seed).run(Budget.unlimited());
      assertThat(result.stopReason()).isEqualTo(StopReason.LOCAL_OPTIMUM);
      for (var move : problem.moves(result.best())) {
        assertThat(problem.evaluator().evaluate(move.apply(result.best().copy())))
            .isGreaterThanOrEqualTo(result.cost());
      }
    }
  }

  @Property(tries = 30)
  void breakoutColoursEveryGraphThatWasBuiltAroundAColouring(
      @ForAll @IntRange(min = 2, max = 25) int size, @ForAll long seed) {
    var random = new SeededRandom(seed);
    List<int[]> edges =
        Stream.generate(() -> new int[] {random.nextInt(size), random.nextInt(size)})
            .limit(4L * size)
            .filter(edge -> edge[0] % 3 != edge[1] % 3)
            .toList();
    var result =
        Breakout.create().on(new Coloring(size, edges)).seed(seed).run(Budget.ofSteps(500_000));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    for (int[] edge : edges) {
      assertThat(result.best().get(edge[0])).isNotEqualTo(result.best().get(edge[1]));
    }
  }

  private record Coloring(int size, List<int[]> edges)
      implements ConstraintProblem<
          Assignment<Integer, Integer>, Assignment.Change<Integer, Integer>> {
    private LocalProblem<Assignment<Integer, Integer>, Assignment.Change<Integer, Integer>>
        space() {
      return Assignments.of(size, 3).changesOnly().minimize(evaluator());
    }

    @Override
    public Assignment<Integer, Integer> start(RandomGenerator random) {
      return space().start(random);
    }

    @Override
    public List<Assignment.Change<Integer, Integer>> moves(Assignment<Integer, Integer> colors) {
      return space().moves(colors);
    }

    @Override
    public Evaluator<Assignment<Integer, Integer>, Assignment.Change<Integer, Integer>>
        evaluator() {
      return colors ->
          IntStream.range(0, edges.size()).mapToDouble(i -> violation(colors, i)).sum();
    }

    @Override
    public double bestPossibleCost() {
      return 0;
    }

    @Override
    public int constraintCount() {
      return edges.size();
    }

    @Override
    public double violation(Assignment<Integer, Integer> colors, int edge) {
      return colors.indexAt(edges.get(edge)[0]) == colors.indexAt(edges.get(edge)[1]) ? 1 : 0;
    }
  }
}
