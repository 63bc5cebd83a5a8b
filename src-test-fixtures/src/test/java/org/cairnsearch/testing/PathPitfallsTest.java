package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.graph.MutableNetwork;
import com.google.common.graph.NetworkBuilder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.model.Routes;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.BreadthFirstSearch;
import org.cairnsearch.path.Dijkstra;
import org.cairnsearch.path.IterativeDeepening;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The faults that path searches are known for, each tried on every solver that it could touch. */
class PathPitfallsTest {
  private record Arc(int from, int to, double cost) {}

  private record Cell(int x, int y) {}

  static List<PathSolver> exact() {
    return PathSolverProperties.EXACT;
  }

  static Stream<PathSolver> all() {
    return Stream.concat(exact().stream(), PathSolverProperties.INEXACT.stream());
  }

  /** Returns the problem of going from node 0 to the goal. */
  private static Routes<Integer> network(int goal, Arc... arcs) {
    MutableNetwork<Integer, Arc> network =
        NetworkBuilder.directed().allowsParallelEdges(true).allowsSelfLoops(true).build();
    network.addNode(0);
    for (Arc arc : arcs) {
      network.addEdge(arc.from(), arc.to(), arc);
    }
    return Routes.from(0).along(network, Arc::cost).to(goal);
  }

  /** An endless tree with no goal. */
  private static Routes<String> endless() {
    return Routes.from("").neighbors(s -> List.of(s + "a", s + "b")).to("c");
  }

  /** IDA* takes moves in lots of 64. */
  @ParameterizedTest
  @MethodSource("exact")
  void noMoveOfAWideStateIsPassedOver(PathSolver solver) {
    List<Integer> spokes = IntStream.rangeClosed(1, 130).boxed().toList();
    var star = Routes.from(0).neighbors(n -> n == 0 ? spokes : List.<Integer>of());
    for (int goal : new int[] {1, 2, 63, 64, 65, 66, 128, 129, 130}) {
      assertThat(solver.solve(star.to(goal)).states()).containsExactly(0, goal);
    }
  }

  @Test
  void breadthFirstTakesTheCheaperOfTwoWaysWithAsFewMoves() {
    var problem =
        network(
            4,
            new Arc(0, 1, 9),
            new Arc(0, 2, 1),
            new Arc(1, 3, 1),
            new Arc(2, 3, 1),
            new Arc(3, 4, 1));
    assertThat(BreadthFirstSearch.create().solve(problem).states()).containsExactly(0, 2, 3, 4);
  }

  @Test
  void aGoalIsFoundEvenIfItsEstimateIsAboveZero() {
    var problem = network(2, new Arc(0, 1, 1), new Arc(1, 2, 1)).withHeuristic(node -> 5);
    assertThat(AStar.create().solve(problem).states()).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @MethodSource("all")
  void aStartThatIsAGoalGivesAnEmptyPath(PathSolver solver) {
    for (Budget budget : List.of(Budget.unlimited(), Budget.ofSteps(0))) {
      var result = solver.solve(network(0, new Arc(0, 1, 1), new Arc(1, 0, 0)), budget);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.moves()).isEmpty();
      assertThat(result.states()).containsExactly(0);
      assertThat(result.cost()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void aGoalOutOfReachIsInfeasible(PathSolver solver) {
    var cycles =
        network(
            9,
            new Arc(0, 1, 1),
            new Arc(1, 2, 0),
            new Arc(2, 1, 0),
            new Arc(2, 0, 3),
            new Arc(9, 0, 1));
    var barred = network(1, new Arc(0, 1, Double.POSITIVE_INFINITY));
    for (var problem : List.of(cycles, network(9), barred)) {
      var result = solver.solve(problem);
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.hasSolution()).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("exact")
  void anInconsistentHeuristicStillGivesTheOptimum(PathSolver solver) {
    var problem =
        network(
                4,
                new Arc(0, 1, 1),
                new Arc(0, 2, 1),
                new Arc(1, 3, 1),
                new Arc(2, 3, 3),
                new Arc(3, 4, 5))
            .withHeuristic(node -> node == 1 ? 6 : 0);
    var result = solver.solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.states()).containsExactly(0, 1, 3, 4);
  }

  @ParameterizedTest
  @MethodSource("exact")
  void sumsThatDifferByRoundingAreEqual(PathSolver solver) {
    var problem =
        Routes.from(new Cell(0, 0))
            .neighbors(
                c ->
                    Stream.of(
                            new Cell(c.x + 1, c.y),
                            new Cell(c.x, c.y + 1),
                            new Cell(c.x + 1, c.y + 1))
                        .filter(next -> next.x <= 30 && next.y <= 12)
                        .toList())
            .to(new Cell(30, 12))
            .withStepCost((a, b) -> Math.hypot(a.x - b.x, a.y - b.y));
    var result = solver.solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isCloseTo(18 + 12 * Math.sqrt(2), within(1e-9));
    assertThat(result.counts().getOrDefault("reopened", 0L)).isZero();
    assertThat(result.counts().getOrDefault("iterations", 0L)).isLessThan(60);
  }

  @ParameterizedTest
  @MethodSource("all")
  void freeCyclesEndAndTheCheapestParallelEdgeIsTaken(PathSolver solver) {
    var problem =
        network(
            2,
            new Arc(0, 0, 0),
            new Arc(0, 1, 0),
            new Arc(1, 0, 0),
            new Arc(1, 2, 7),
            new Arc(1, 2, 2),
            new Arc(1, 2, 5));
    var result = solver.on(problem).seed(1).run();
    assertThat(result.states()).containsExactly(0, 1, 2);
    assertThat(result.cost()).isEqualTo(2);
  }

  static List<PathSolver> storing() {
    return List.of(
        AStar.create(),
        AStar.create().withWeight(2),
        Dijkstra.create(),
        BreadthFirstSearch.create(),
        BeamSearch.create());
  }

  @ParameterizedTest
  @MethodSource("storing")
  void theCapOnNodesEndsASearchWithABound(PathSolver solver) {
    var result = solver.solve(endless(), Budget.unlimited().withStoredNodes(1000));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.stopReason()).isEqualTo(StopReason.NODE_LIMIT);
    assertThat(result.bound()).isBetween(7.0, 10.0);
  }

  @Test
  void bestFirstGoesOnDepthFirstAtTheCap() {
    var problem = Routes.from("").neighbors(s -> List.of(s + "a", s + "b")).to("abbababbab");
    var result = BranchAndBound.bestFirst().solve(problem, Budget.unlimited().withStoredNodes(50));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualTo(10);
    assertThat(result.counts()).containsEntry("stored", 50L);
  }

  @Test
  void aWeightOrABeamClaimsNoProofOfAWorsePath() {
    var problem =
        network(3, new Arc(0, 1, 1), new Arc(1, 3, 9), new Arc(0, 2, 4), new Arc(2, 3, 4))
            .withHeuristic(node -> node == 2 ? 4 : 0);
    for (PathSolver solver :
        List.of(AStar.create().withWeight(3), BeamSearch.create().withWidth(1))) {
      var result = solver.solve(problem);
      assertThat(result.cost()).isEqualTo(10);
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.bound()).isEqualTo(8);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void aBadStepCostIsRefusedWithItsState(PathSolver solver) {
    for (double cost : new double[] {-1, Double.NaN}) {
      var problem = network(2, new Arc(0, 17, 1), new Arc(17, 2, cost));
      assertThatThrownBy(() -> solver.solve(problem))
          .hasMessageContainingAll("step cost is " + cost, "state 17");
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void aNaNEstimateIsRefusedIfItIsAskedFor(PathSolver solver) {
    var problem =
        network(2, new Arc(0, 17, 1), new Arc(17, 2, 1))
            .withHeuristic(n -> n == 17 ? Double.NaN : 0);
    if (solver instanceof Dijkstra
        || solver instanceof BreadthFirstSearch
        || solver instanceof IterativeDeepening) {
      assertThat(solver.solve(problem).cost()).isEqualTo(2);
    } else {
      assertThatThrownBy(() -> solver.solve(problem)).hasMessageContainingAll("NaN", "17");
    }
  }

  /** The exact estimate keeps each solver to one pass. */
  @Test
  @Tag("huge")
  void aPathOfAMillionStepsDoesNotOverflowTheStack() {
    int length = 1_000_000;
    var line =
        Routes.from(0).neighbors(n -> List.of(n + 1)).to(length).withHeuristic(n -> length - n);
    for (PathSolver solver :
        List.of(AStar.create(), BreadthFirstSearch.create(), BranchAndBound.depthFirst())) {
      assertThat(solver.solve(line).moves().size()).isEqualTo(length);
    }
  }
}
