package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Status;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.bound.DepthFirstSearch;
import org.cairnsearch.model.Step;
import org.cairnsearch.path.IdaStar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Full binary trees, in which the children of node n are 2n and 2n + 1. */
class WideTreeTest {
  private static List<Step<Integer>> children(int node, int firstLeaf) {
    return node >= firstLeaf
        ? List.of()
        : List.of(new Step<>(node, 2 * node), new Step<>(node, 2 * node + 1));
  }

  /** The tree is too large for the dives that divide it, so whole rounds meet its goals. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void threadsHandBackTheCheapestOfTheGoalsThatTheyMeet(int threads) {
    int firstLeaf = 1 << 16;
    var tree =
        new PathProblem<Integer, Step<Integer>>() {
          @Override
          public Integer start() {
            return 1;
          }

          @Override
          public List<Step<Integer>> moves(Integer node) {
            return children(node, firstLeaf);
          }

          @Override
          public boolean isGoal(Integer node) {
            return node >= 3 * firstLeaf / 2 && node % 97 == 0;
          }

          @Override
          public double stepCost(Integer node, Step<Integer> step) {
            return isGoal(step.to()) ? 1 - (step.to() % 1013) / 2048.0 : 1;
          }

          @Override
          public Evaluator<Integer, Step<Integer>> evaluator() {
            return node -> 0;
          }

          @Override
          public boolean detectRepeats() {
            return false;
          }

          @Override
          public Integer copy(Integer node) {
            return node;
          }
        };
    int highest =
        IntStream.range(firstLeaf, 2 * firstLeaf)
            .filter(tree::isGoal)
            .map(node -> node % 1013)
            .max()
            .orElseThrow();
    var helpers = new AtomicInteger();
    Executor inPlace =
        task -> {
          helpers.incrementAndGet();
          task.run();
        };
    var result = IdaStar.create().on(tree).threads(threads, inPlace).run();
    assertThat(helpers).hasPositiveValue();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualTo(16 - highest / 2048.0);
  }

  @Test
  void aTreeOfDeadEndsGivesTheBestOfTheirCompletions() {
    var tree =
        new TreeProblem<Integer, Step<Integer>>() {
          @Override
          public Integer start() {
            return 1;
          }

          @Override
          public List<Step<Integer>> moves(Integer node) {
            return children(node, 8);
          }

          @Override
          public boolean isComplete(Integer node) {
            return node > 100;
          }

          @Override
          public Integer completeDeadEnd(Integer leaf, double toBeat) {
            return 100 + leaf;
          }

          @Override
          public boolean isExhaustive() {
            return false;
          }

          @Override
          public Evaluator<Integer, Step<Integer>> evaluator() {
            return node -> 1 + Math.abs(node - 113);
          }

          @Override
          public Integer copy(Integer node) {
            return node;
          }
        };
    for (TreeSolver solver :
        List.<TreeSolver>of(
            DepthFirstSearch.create(), BeamSearch.create(), BranchAndBound.bestFirst())) {
      var result = solver.solve(tree, Budget.ofSteps(5000));
      assertThat(result.best()).as("%s", solver).isEqualTo(113);
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }
  }
}
