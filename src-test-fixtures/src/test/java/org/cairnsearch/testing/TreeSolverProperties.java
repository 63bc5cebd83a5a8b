package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cairnsearch.testing.Claims.assertHonest;
import static org.cairnsearch.testing.Claims.assertProved;
import static org.cairnsearch.testing.Claims.assertSame;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.bound.DepthFirstSearch;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class TreeSolverProperties {
  static final List<TreeSolver> EXACT =
      List.of(
          BranchAndBound.bestFirst(),
          BranchAndBound.depthFirst(),
          DepthFirstSearch.create(),
          BeamSearch.create().withWidth(1 << 12));

  private static final List<TreeSolver> INEXACT =
      List.of(
          BeamSearch.create().withWidth(3).withRestarts(2),
          DepthFirstSearch.create().withRestartAfter(20),
          BranchAndBound.bestFirst().withGap(0.2),
          BranchAndBound.depthFirst().withGap(0.2));

  @Provide
  Arbitrary<RandomKnapsack> knapsacks() {
    return RandomKnapsack.upTo(11);
  }

  @Property(tries = 300)
  void exactSolversProveTheOptimum(@ForAll("knapsacks") RandomKnapsack knapsack) {
    for (TreeSolver solver : EXACT) {
      assertProved(solver.on(knapsack).seed(1).run(), knapsack.optimum(), sign(knapsack));
    }
  }

  @Property(tries = 300)
  void branchAndBoundStillProvesBeyondItsCap(
      @ForAll("knapsacks") RandomKnapsack knapsack,
      @ForAll @IntRange(min = 1, max = 60) int nodes) {
    for (TreeSolver solver : List.of(BranchAndBound.bestFirst(), BranchAndBound.depthFirst())) {
      var result = solver.solve(knapsack, Budget.unlimited().withStoredNodes(nodes));
      assertProved(result, knapsack.optimum(), sign(knapsack));
      assertThat(result.counts().getOrDefault("stored", 0L)).isLessThanOrEqualTo(nodes);
    }
  }

  @Property(tries = 400)
  void everyStopLeavesATrueBound(
      @ForAll("knapsacks") RandomKnapsack knapsack,
      @ForAll @IntRange(max = 400) int steps,
      @ForAll @IntRange(min = 1, max = 100) int nodes) {
    double optimum = knapsack.optimum();
    for (List<TreeSolver> solvers : List.of(EXACT, INEXACT)) {
      for (TreeSolver solver : solvers) {
        var result = solver.on(knapsack).seed(1).run(Budget.ofSteps(steps).withStoredNodes(nodes));
        assertHonest(result, optimum, sign(knapsack));
        assertThat(result.steps()).isLessThanOrEqualTo(steps);
      }
    }
  }

  @Property(tries = 200)
  void theGapIsMet(
      @ForAll("knapsacks") RandomKnapsack knapsack, @ForAll @DoubleRange(max = 1) double gap) {
    for (var solver : List.of(BranchAndBound.bestFirst(), BranchAndBound.depthFirst())) {
      var result = solver.withGap(gap).solve(knapsack);
      assertHonest(result, knapsack.optimum(), sign(knapsack));
      assertThat(result.hasSolution()).isEqualTo(Double.isFinite(knapsack.optimum()));
      if (result.hasSolution()) {
        assertThat(Math.abs(result.cost() - result.bound()))
            .isLessThanOrEqualTo((gap + 1e-9) * Math.abs(result.cost()));
      }
    }
  }

  @Property(tries = 150)
  void aStartingSolutionIsKeptUntilItIsBeaten(@ForAll("knapsacks") RandomKnapsack knapsack) {
    var first = BeamSearch.create().withWidth(1).on(knapsack).seed(1).run();
    for (var solver : List.of(BranchAndBound.bestFirst(), BranchAndBound.depthFirst())) {
      if (first.hasSolution()) {
        var search = solver.on(knapsack, first.best());
        assertThat(search.run(Budget.ofSteps(0)).best()).isEqualTo(first.best());
        assertProved(search.run(), knapsack.optimum(), sign(knapsack));
      }
    }
  }

  @Property(tries = 40)
  void aResumedSearchEndsLikeAnUnbrokenOne(
      @ForAll("knapsacks") RandomKnapsack knapsack, @ForAll @IntRange(min = 1, max = 60) int nodes)
      throws IOException {
    Budget budget = Budget.ofSteps(3000).withStoredNodes(nodes);
    for (TreeSolver solver :
        List.of(BranchAndBound.depthFirst(), DepthFirstSearch.create().withRestartAfter(30))) {
      var search = solver.on(knapsack).seed(1);
      var unbroken = search.run(budget);
      assertSame(Claims.resumed(search, budget, unbroken.steps()), unbroken);
    }
  }

  @Property(tries = 40)
  void threadsProveTheSameOptimum(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int threads,
      @ForAll @IntRange(max = 20_000) int steps)
      throws IOException {
    RandomKnapsack knapsack = RandomKnapsack.of(seed, 16);
    double optimum = knapsack.optimum();
    var search = BranchAndBound.depthFirst().on(knapsack).threads(threads);
    assertHonest(search.run(Budget.ofSteps(steps)), optimum, sign(knapsack));
    assertProved(search.run(), optimum, sign(knapsack));
    assertProved(Claims.resumed(search, Budget.unlimited(), steps), optimum, sign(knapsack));
  }

  private static double sign(RandomKnapsack knapsack) {
    return knapsack.direction().sign();
  }
}
