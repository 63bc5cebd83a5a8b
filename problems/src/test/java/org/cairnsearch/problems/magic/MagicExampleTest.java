package org.cairnsearch.problems.magic;

import static org.assertj.core.api.Assertions.assertThat;

import org.cairnsearch.Budget;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.magiccube.Objective;
import org.cairnsearch.problems.magicsquare.MagicSquare;
import org.cairnsearch.problems.magicsquare.Square;
import org.junit.jupiter.api.Test;

/** The examples of docs/magic.md. Those with a time budget are held only to what needs no speed. */
class MagicExampleTest {
  @Test
  void theDefaultSearchReaches105Lines() {
    // region default
    Cube cube = MagicCube.ofOrder(5).search().seed(1).run(Budget.ofSteps(2_000_000)).best();
    int lines = cube.magicLines();
    // endregion
    assertThat(109 - Sums.wrongLines(cube.cells(), 3)).isEqualTo(lines).isGreaterThanOrEqualTo(105);
  }

  @Test
  void aClimbCountsItsLinesTruly() {
    // region climb
    MagicCube problem = MagicCube.ofOrder(5).withObjective(Objective.SQRT);
    Cube climbed = HillClimbing.steepest().solve(problem).best();
    // endregion
    assertThat(109 - Sums.wrongLines(climbed.cells(), 3)).isEqualTo(climbed.magicLines());
  }

  @Test
  void bothSearchesGiveSquares() {
    // region squares
    Square large = MagicSquare.ofOrder(300).withBlockAt(4, 7).solve().best();
    Square small = VariableNeighborhoodSearch.create().solve(MagicSquare.ofOrder(12)).best();
    // endregion
    assertThat(Sums.wrongLines(large.cells(), 2)).isZero();
    assertThat(small.isMagic()).isEqualTo(Sums.wrongLines(small.cells(), 2) == 0);
  }
}
