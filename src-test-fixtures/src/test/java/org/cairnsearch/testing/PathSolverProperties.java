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
import org.cairnsearch.PathSolver;
import org.cairnsearch.Status;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.bound.DepthFirstSearch;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.BreadthFirstSearch;
import org.cairnsearch.path.Dijkstra;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.path.IterativeDeepening;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class PathSolverProperties {
  static final List<PathSolver> EXACT =
      List.of(
          AStar.create(),
          Dijkstra.create(),
          IdaStar.create(),
          IterativeDeepening.create(),
          BranchAndBound.bestFirst(),
          BranchAndBound.depthFirst());

  static final List<PathSolver> INEXACT =
      List.of(
          BreadthFirstSearch.create(),
          AStar.create().withWeight(1.7),
          BeamSearch.create(),
          BeamSearch.create().withWidth(2).withRestarts(2),
          DepthFirstSearch.create(),
          BranchAndBound.bestFirst().withGap(0.3),
          BranchAndBound.depthFirst().withGap(0.3));

  @Provide
  Arbitrary<RandomGraph> graphs() {
    return RandomGraph.upTo(80);
  }

  @Provide
  Arbitrary<RandomGraph> smallGraphs() {
    return RandomGraph.upTo(16);
  }

  @Property(tries = 400)
  void exactSolversProveTheOptimum(@ForAll("graphs") RandomGraph graph) {
    EXACT.forEach(solver -> assertProved(solver.solve(graph), graph.optimum(), 1));
  }

  @Property(tries = 8)
  void storedSearchesProveTheOptimumOfLargeGraphs(@ForAll long seed) {
    RandomGraph graph = RandomGraph.of(seed, 20_000);
    assertProved(AStar.create().solve(graph), graph.optimum(), 1);
    assertProved(Dijkstra.create().solve(graph), graph.optimum(), 1);
  }

  @Property(tries = 400)
  void theOthersClaimOnlyWhatIsTrue(@ForAll("graphs") RandomGraph graph, @ForAll long seed) {
    INEXACT.forEach(solver -> assertHonest(solver.on(graph).seed(seed).run(), graph.optimum(), 1));
  }

  @Property(tries = 400)
  void everyStopLeavesATrueBound(
      @ForAll("graphs") RandomGraph graph,
      @ForAll @IntRange(max = 150) int steps,
      @ForAll @IntRange(min = 1, max = 60) int nodes) {
    for (List<PathSolver> solvers : List.of(EXACT, INEXACT)) {
      for (PathSolver solver : solvers) {
        var result = solver.on(graph).seed(1).run(Budget.ofSteps(steps).withStoredNodes(nodes));
        assertHonest(result, graph.optimum(), 1);
        assertThat(result.steps()).isLessThanOrEqualTo(steps);
        assertThat(result.counts().getOrDefault("stored", 0L)).isLessThanOrEqualTo(nodes);
      }
    }
  }

  @Property(tries = 300)
  void branchAndBoundStillProvesBeyondItsCap(
      @ForAll("smallGraphs") RandomGraph graph, @ForAll @IntRange(min = 1, max = 10) int nodes) {
    for (PathSolver solver : List.of(BranchAndBound.bestFirst(), BranchAndBound.depthFirst())) {
      var result = solver.solve(graph, Budget.unlimited().withStoredNodes(nodes));
      assertProved(result, graph.optimum(), 1);
    }
  }

  @Property(tries = 300)
  void breadthFirstTakesTheFewestMoves(@ForAll("graphs") RandomGraph graph) {
    var result = BreadthFirstSearch.create().solve(graph);
    assertThat(result.hasSolution() ? result.moves().size() : Double.POSITIVE_INFINITY)
        .isEqualTo(graph.fewestMoves());
  }

  @Property(tries = 400)
  void weightedAStarIsWithinItsWeightOfItsBound(
      @ForAll("graphs") RandomGraph graph, @ForAll @DoubleRange(min = 1, max = 5) double weight) {
    var result = AStar.create().withWeight(weight).solve(graph);
    assertHonest(result, graph.optimum(), 1);
    assertThat(result.cost()).isLessThanOrEqualTo(weight * result.bound() * (1 + 1e-9));
  }

  @Property(tries = 300)
  void theGapIsMet(
      @ForAll("graphs") RandomGraph graph, @ForAll @DoubleRange(max = 0.9) double gap) {
    for (var solver : List.of(BranchAndBound.bestFirst(), BranchAndBound.depthFirst())) {
      var result = solver.withGap(gap).solve(graph);
      assertThat(result.cost() * (1 - gap)).isLessThanOrEqualTo(result.bound() * (1 + 1e-9));
    }
  }

  @Property(tries = 200)
  void aStartingPathIsKeptUntilItIsBeaten(@ForAll("graphs") RandomGraph graph) {
    var first = DepthFirstSearch.create().on(graph).seed(1).run();
    assertThat(first.status() == Status.INFEASIBLE).isEqualTo(Double.isInfinite(graph.optimum()));
    for (var solver : List.of(BranchAndBound.bestFirst(), BranchAndBound.depthFirst())) {
      if (first.hasSolution()) {
        var search = solver.on(graph, first.moves());
        assertThat(search.run(Budget.ofSteps(0)).moves()).isEqualTo(first.moves());
        assertProved(search.run(), graph.optimum(), 1);
      }
    }
  }

  @Property(tries = 40)
  void aResumedSearchEndsLikeAnUnbrokenOne(
      @ForAll("graphs") RandomGraph graph, @ForAll @IntRange(min = 1, max = 60) int nodes)
      throws IOException {
    Budget budget = Budget.ofSteps(3000).withStoredNodes(nodes);
    for (PathSolver solver :
        List.of(BranchAndBound.depthFirst(), DepthFirstSearch.create().withRestartAfter(7))) {
      var search = solver.on(graph).seed(1);
      var unbroken = search.run(budget);
      assertSame(Claims.resumed(search, budget, unbroken.steps()), unbroken);
    }
  }
}
