package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.Game;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Problem;
import org.cairnsearch.Search;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.check.Checked;
import org.cairnsearch.check.Rule;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.path.AStar;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class GalleryTest {
  @TestFactory
  Stream<DynamicTest> everyPlantedBugIsNamedByItsRule() {
    return Gallery.exhibits().stream()
        .map(
            exhibit ->
                dynamicTest(
                    exhibit.bug(),
                    () -> {
                      for (long seed = 0; seed < 3; seed++) {
                        ModelContract<?> contract =
                            ModelContract.of(exhibit.model().get()).withSeed(seed);
                        assertThatThrownBy(contract::verify)
                            .isInstanceOf(AssertionError.class)
                            .hasMessageStartingWith(
                                "The model breaks the rule " + exhibit.rule() + ":")
                            .hasMessageContainingAll("Found: ", "In the state: ", "Likely fix: ");
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> checkedModeNamesTheSameRuleDuringASearch() {
    return Gallery.exhibits().stream()
        // Checked mode lets the model's own exceptions through, and is told no invariant.
        .filter(
            exhibit -> exhibit.rule() != Rule.NO_EXCEPTION && exhibit.rule() != Rule.VALID_CHILDREN)
        .map(
            exhibit ->
                dynamicTest(
                    exhibit.bug(),
                    () ->
                        assertThatThrownBy(
                                () ->
                                    searchChecked(exhibit.model().get())
                                        .seed(1)
                                        .run(Budget.ofSteps(3000)))
                            .isInstanceOf(IllegalStateException.class)
                            .hasMessageStartingWith(
                                "The model breaks the rule " + exhibit.rule() + ":")));
  }

  @Test
  void everyRuleHasAnExhibit() {
    Set<Rule> shown = EnumSet.of(Rule.INVARIANT); // See ModelContractTest.
    Gallery.exhibits().forEach(exhibit -> shown.add(exhibit.rule()));
    assertThat(shown).containsExactlyInAnyOrder(Rule.values());
  }

  private static <S, M extends Move<S>> Search<S, ?> searchChecked(Problem<S, M> problem) {
    if (problem instanceof GeneticProblem<S, M> genetic) {
      return GeneticAlgorithm.create()
          .withLocalSearch(HillClimbing.firstImprovement(), Budget.ofSteps(5))
          .on(Checked.of(genetic));
    }
    if (problem instanceof LocalProblem<S, M> local) {
      return SimulatedAnnealing.create().on(Checked.of(local));
    }
    if (problem instanceof Game<S, M> game) {
      return GameEngine.exact().on(Checked.of(game));
    }
    if (problem instanceof PathProblem<S, M> path) {
      return AStar.create().on(Checked.of(path));
    }
    return BranchAndBound.depthFirst().on(Checked.of((TreeProblem<S, M>) problem));
  }
}
