package org.cairnsearch.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.cairnsearch.problems.magiccube.CubeTree;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.magiccube.Objective;
import org.cairnsearch.problems.magicsquare.MagicSquare;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.Goal;
import org.cairnsearch.problems.tiles.Heuristic;
import org.cairnsearch.problems.tiles.RandomBoards;
import org.cairnsearch.problems.tiles.SlidingPuzzle;
import org.cairnsearch.table.TableCache;
import org.cairnsearch.testing.ModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The model contract on the bundled problems. Those with hidden models have it in their package.
 */
class ContractsTest {
  private static SlidingPuzzle puzzle(Goal goal, int rows, int columns) {
    return SlidingPuzzle.of(
        RandomBoards.uniform(goal.board(rows, columns), new SeededRandom(1)), goal);
  }

  private static void verify(SlidingPuzzle puzzle, Goal goal) {
    Board start = puzzle.start();
    var contract =
        ModelContract.of(puzzle).withStates(List.of(goal.board(start.rows(), start.columns())));
    assertThat(contract.withWalks(2).verify()).containsKeys(Rule.ADMISSIBLE, Rule.MOVES_AFTER);
  }

  @ParameterizedTest
  @EnumSource(Heuristic.class)
  void slidingPuzzlesKeepTheRules(Heuristic heuristic) {
    verify(puzzle(Goal.BLANK_LAST, 4, 4).withHeuristic(heuristic), Goal.BLANK_LAST);
    verify(puzzle(Goal.BLANK_FIRST, 3, 6).withHeuristic(heuristic), Goal.BLANK_FIRST);
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void patternDatabasesKeepTheRules(Goal goal) {
    verify(puzzle(goal, 3, 3).withPatternDatabases(TableCache.inMemory()), goal);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void magicCubesKeepTheRules(Objective objective) {
    for (MagicCube cube : List.of(MagicCube.ofOrder(3), MagicCube.ofOrder(5).paired())) {
      ModelContract.of(cube.withObjective(objective))
          .withInvariant(state -> areDistinct(state.cells()))
          .withWalks(1)
          .verify();
    }
  }

  @Test
  void theCubesTreeKeepsTheRules() {
    ModelContract.of(CubeTree.create()).withWalks(1).verify();
  }

  @Test
  void magicSquaresKeepTheRules() {
    for (var square : List.of(MagicSquare.ofOrder(3), MagicSquare.ofOrder(10).withBlockAt(2, 4))) {
      ModelContract.of(square)
          .withInvariant(state -> areDistinct(state.cells()))
          .withWalks(2)
          .verify();
    }
  }

  private static boolean areDistinct(int[] cells) {
    return Arrays.stream(cells).distinct().count() == cells.length;
  }
}
