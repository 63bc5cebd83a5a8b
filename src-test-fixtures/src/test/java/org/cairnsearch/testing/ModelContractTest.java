package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.Budget;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Search;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.check.Checked;
import org.cairnsearch.check.Rule;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.path.IdaStar;
import org.junit.jupiter.api.Test;

class ModelContractTest {
  /** Scores a finished game for the side to move, as negamax would. */
  private static final Heaps NEGAMAX =
      new Heaps() {
        @Override
        double value(Table table) {
          return isOver(table) ? -1 : 0;
        }

        @Override
        public double upperBound(Table table) {
          return 1;
        }
      };

  @Test
  void rightModelsPassWithTheirRulesTested() {
    assertThat(ModelContract.of(new Shelf()).verify())
        .containsKeys(Rule.UNDO, Rule.INCREMENTAL_COST, Rule.WEIGHTED_CHANGE, Rule.VALID_CHILDREN);
    assertThat(ModelContract.of(new Plain(5)).verify())
        .containsKeys(Rule.ADMISSIBLE, Rule.MOVES_AFTER);
    assertThat(ModelContract.of(Sack.problem()).verify()).containsKeys(Rule.BOUND, Rule.DOMINANCE);
    assertThat(ModelContract.of(new Heaps()).verify())
        .containsKeys(Rule.ZERO_SUM, Rule.TABLE_KEY, Rule.BOUND, Rule.CANDIDATE_MOVES);
  }

  @Property(tries = 25)
  void randomProblemsRaiseNoFalseAlarm(@ForAll long seed) {
    for (var problem :
        List.of(
            RandomGraph.of(seed, 20),
            RandomKnapsack.of(seed, 7),
            RandomGameTree.of(seed, 20),
            RandomLandscape.of(seed, 6).problem())) {
      ModelContract.of(problem).verifyOneWalk(seed);
    }
  }

  @Property(tries = 10)
  void aFailureShrinksToTheFewestMoves(@ForAll long seed) {
    Plain plain =
        new Plain(6) {
          @Override
          public double stepCost(Spot spot, Way way) {
            return spot.x >= 2 && spot.y >= 1 ? Double.NaN : 1;
          }
        };
    assertThatThrownBy(ModelContract.of(plain).withSeed(seed)::verify)
        .hasMessageContainingAll(
            "In the state: (2, 1)", "Reached by 3 moves", "from the start (0, 0)");
  }

  @Test
  void aWrongIncrementalCostIsShownWithItsMoveItsStateAndBothValues() {
    Shelf shelf =
        new Shelf() {
          @Override
          public Row start(RandomGenerator random) {
            return new Row(0, 1, 2, 3, 4, 5);
          }

          @Override
          double costAfter(Row row, Swap swap, double current) {
            return super.costAfter(row, swap, 0);
          }
        };
    assertThatThrownBy(ModelContract.of(shelf)::verify)
        .hasMessage(
            """
            The model breaks the rule INCREMENTAL_COST: an incremental cost equals a full evaluation.
              Found: For the move 0<>1, evaluator().evaluateAfter gave -1.0, but evaluate gives 69.0 after the move, and 70.0 before.
              In the state: [0, 1, 2, 3, 4, 5]
              Reached by no move: it is the start.
              Likely fix: evaluateAfter returned the change alone. Add it to current.""");
  }

  @Test
  void anInvariantIsHeldOnEveryStateThatMovesReach() {
    var contract = ModelContract.of(new Plain(3)).withInvariant(spot -> spot.x + spot.y < 2);
    assertThatThrownBy(contract::verify)
        .hasMessageContainingAll("rule INVARIANT:", "Reached by 2 moves");
  }

  @Test
  void aRuleWithNothingToTestFailsUntilItGetsStatesOrAnExcuse() {
    var far = ModelContract.of(new Plain(100_000)).withWalks(2);
    assertThatThrownBy(far::verify)
        .hasMessageStartingWith("The rule ADMISSIBLE could not be tested");
    assertThat(
            far.withStates(List.of(new Plain.Spot(99_998, 99_999))).verify().get(Rule.ADMISSIBLE))
        .isPositive();
    Map<Rule, Long> excused =
        far.withUntested(Rule.ADMISSIBLE).withUntested(Rule.MOVES_AFTER).verify();
    assertThat(excused).containsEntry(Rule.ADMISSIBLE, 0L);
  }

  @Test
  void aResultForTheSideToMoveIsSuspectedAndWithTheSidesSwappedIsProved() {
    assertThatThrownBy(ModelContract.of(NEGAMAX)::verify)
        .hasMessageContainingAll("The rule ZERO_SUM could not be tested", "Evaluate for Side.MAX");
    assertThatThrownBy(
            ModelContract.of(NEGAMAX).withSidesSwapped(Heaps.Table::withSidesSwapped)::verify)
        .hasMessageContainingAll(
            "breaks the rule ZERO_SUM:", "-1.0, and -1.0", "Reached by 2 moves");
    assertThat(
            ModelContract.of(new Heaps()).withSidesSwapped(Heaps.Table::withSidesSwapped).verify())
        .containsKey(Rule.ZERO_SUM);
  }

  @Test
  void theManualsModelPassesInBothModes() {
    var problem = Queens.problem(6);
    // region model-contract
    ModelContract.of(problem).verify();
    // endregion
    // region checked
    var result = SimulatedAnnealing.create().solve(Checked.of(problem), Budget.ofSteps(1000));
    // endregion
    assertThat(result.cost()).isEqualTo(problem.evaluator().evaluate(result.best()));
  }

  @Test
  void badSettingsAreRefused() {
    var contract = ModelContract.of(new Plain(3));
    assertThatThrownBy(() -> contract.withWalks(0)).hasMessage("walks is 0; give 1 or more");
    assertThatThrownBy(() -> contract.withSidesSwapped(spot -> spot))
        .hasMessageContaining("no Game");
  }

  @Test
  void checkedModeLeavesTheResultAsItWas() {
    GeneticProblem<Shelf.Row, Shelf.Swap> shelf = new Shelf();
    assertSame(
        SimulatedAnnealing.create().on(shelf), SimulatedAnnealing.create().on(Checked.of(shelf)));
    var genetic = GeneticAlgorithm.create().withPopulation(10);
    assertSame(genetic.on(shelf), genetic.on(Checked.of(shelf)));
    assertSame(IdaStar.create().on(new Plain(5)), IdaStar.create().on(Checked.of(new Plain(5))));
    var bound = BranchAndBound.depthFirst();
    assertSame(bound.on(Sack.problem()), bound.on(Checked.of(Sack.problem())));
    assertSame(GameEngine.exact().on(new Heaps()), GameEngine.exact().on(Checked.of(new Heaps())));
  }

  private static void assertSame(Search<?, ?> plain, Search<?, ?> checked) {
    Budget budget = Budget.ofSteps(300);
    Claims.assertSame(checked.seed(1).run(budget), plain.seed(1).run(budget));
  }
}
