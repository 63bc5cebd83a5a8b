package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.PathSolver;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.bound.DepthFirstSearch;
import org.cairnsearch.model.Decisions;
import org.cairnsearch.model.Routes;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.IdaStar;
import org.junit.jupiter.api.Test;

/** Pruning changes no answer, so only the work done shows whether it happens. */
class WorkTest {
  private record Pick(int made, int sum) {}

  /** Thirty choices of 0, 1 or 2 lead by 3^30 ways through only 961 states. */
  private static Decisions<Pick> picks() {
    return Decisions.from(new Pick(0, 0))
        .choices(
            pick ->
                IntStream.of(2, 1, 0).mapToObj(n -> new Pick(pick.made + 1, pick.sum + n)).toList())
        .until(pick -> pick.made == 30)
        .minimize(pick -> pick.made < 30 ? pick.sum : Math.abs(pick.sum - 17));
  }

  private static List<TreeSolver> treeSolvers() {
    return List.of(
        BranchAndBound.bestFirst(),
        BranchAndBound.depthFirst(),
        DepthFirstSearch.create(),
        BeamSearch.create());
  }

  @Test
  void aDominanceKeyMergesEqualStates() {
    for (TreeSolver solver : treeSolvers()) {
      var result = solver.solve(picks().withDominanceKey(pick -> pick), Budget.ofSteps(10_000));
      Claims.assertProved(result, 0, 1);
    }
  }

  @Test
  void aPerfectBoundLeadsStraightToTheOptimum() {
    var problem =
        picks()
            .withBound(
                pick -> Math.max(0, Math.max(pick.sum - 17, 17 - pick.sum - 2 * (30 - pick.made))));
    for (TreeSolver solver : treeSolvers().subList(0, 3)) {
      Claims.assertProved(solver.solve(problem, Budget.ofSteps(100)), 0, 1);
    }
  }

  @Test
  void aPerfectGuideLeadsTheNarrowestSearchToTheOptimum() {
    var problem = picks().withGuide(pick -> Math.abs(pick.sum - 17));
    for (TreeSolver solver :
        List.of(
            BeamSearch.create().withWidth(1),
            treeSolvers().get(0),
            treeSolvers().get(1),
            treeSolvers().get(2))) {
      assertThat(solver.solve(problem, Budget.ofSteps(100)).cost()).as("%s", solver).isZero();
    }
  }

  @Test
  void aPerfectHeuristicLeadsStraightAcrossAGridOfTies() {
    var grid =
        Routes.from(0)
            .neighbors(cell -> List.of(cell - 1, cell + 1, cell - 100, cell + 100))
            .to(2020)
            .withHeuristic(
                cell ->
                    Math.abs(Math.floorDiv(cell, 100) - 20)
                        + Math.abs(Math.floorMod(cell, 100) - 20));
    for (PathSolver solver :
        List.of(
            AStar.create(),
            IdaStar.create(),
            BranchAndBound.bestFirst(),
            BranchAndBound.depthFirst())) {
      Claims.assertProved(solver.solve(grid, Budget.ofSteps(170)), 40, 1);
    }
  }
}
