package org.cairnsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.bound.DepthFirstSearch;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.Minimax;
import org.cairnsearch.game.MonteCarloTreeSearch;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.genetic.Islands;
import org.cairnsearch.genetic.Selection;
import org.cairnsearch.local.Acceptance;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.Cooling;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.IteratedLocalSearch;
import org.cairnsearch.local.LateAcceptance;
import org.cairnsearch.local.RandomRestart;
import org.cairnsearch.local.Shake;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.BreadthFirstSearch;
import org.cairnsearch.path.Dijkstra;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.path.IterativeDeepening;
import org.junit.jupiter.api.Test;

class SettingsTest {
  /** A checkpoint knows its solver by name, and so does the reader of a report. */
  @Test
  void solversThatDifferInAnySettingHaveDifferentNames() {
    var genetic = GeneticAlgorithm.create();
    var iterated = IteratedLocalSearch.create();
    var vns = VariableNeighborhoodSearch.create();
    var cooling = Cooling.geometric(1, 1);
    var budget = Budget.ofSteps(5);
    var solvers =
        List.of(
            AStar.create(),
            AStar.create().withWeight(2),
            AStar.create().withWeight(3),
            Dijkstra.create(),
            BreadthFirstSearch.create(),
            IdaStar.create(),
            IterativeDeepening.create(),
            BranchAndBound.bestFirst(),
            BranchAndBound.depthFirst(),
            BranchAndBound.depthFirst().withGap(1),
            DepthFirstSearch.create(),
            DepthFirstSearch.create().withRestartAfter(1),
            DepthFirstSearch.create().withRestartAfter(2),
            DepthFirstSearch.create().withNoise(0),
            BeamSearch.create(),
            BeamSearch.create().withWidth(1),
            BeamSearch.create().withRestarts(1),
            BeamSearch.create().withNoise(1),
            Minimax.create(),
            Minimax.create().withDepth(1),
            AlphaBeta.create().withDepth(1000),
            AlphaBeta.create().withDepth(1),
            GameEngine.create(),
            GameEngine.exact(),
            GameEngine.create().withDepth(1),
            GameEngine.create().withTableSize(0),
            GameEngine.create().withTableSize(1 << 29),
            GameEngine.create().withHistory(false),
            MonteCarloTreeSearch.create(),
            MonteCarloTreeSearch.create().withExploration(0),
            HillClimbing.steepest(),
            HillClimbing.stochastic(),
            HillClimbing.steepest().withMaxSideways(1),
            SimulatedAnnealing.create(),
            SimulatedAnnealing.create().withCooling(cooling),
            SimulatedAnnealing.create().withCooling(Cooling.overBudget(1, 1)),
            TabuSearch.create(),
            TabuSearch.create().withTenure(1),
            TabuSearch.create().withTenure(2),
            LateAcceptance.create(),
            LateAcceptance.create().withHistory(1),
            LateAcceptance.create().withHistory(2),
            RandomRestart.create(),
            RandomRestart.create().withRestarts(0),
            RandomRestart.create().withRestarts(1),
            RandomRestart.create().withBudgetPerRun(budget),
            RandomRestart.create().withBudgetPerRun(budget.withSteps(6)),
            iterated,
            iterated.withShake(Shake.random(1)),
            iterated.withAcceptance(Acceptance.improving()),
            iterated.withBudgetPerRun(budget),
            iterated.withBudgetPerRun(budget.withSteps(6)),
            vns,
            VariableNeighborhoodSearch.ordered(),
            vns.withShakeAfter(1),
            vns.withShakeAfter(2),
            vns.withAcceptance(Acceptance.annealing(cooling)),
            vns.withAcceptance(Acceptance.annealing(Cooling.lundyMees(1, 1))),
            Breakout.create(),
            Breakout.create().withDecay(1),
            Breakout.create().withIncrement(1),
            genetic,
            GeneticAlgorithm.steadyState(),
            genetic.withElites(0),
            genetic.withGenerations(0),
            genetic.withGenerations(1),
            genetic.withMutationRate(0),
            genetic.withMutationRate(1),
            genetic.withSelection(Selection.tournament(1)),
            genetic.withSelection(Selection.rank()),
            genetic.withSelection(Selection.roulette()),
            genetic.withLocalSearch(vns, budget),
            Islands.create(),
            Islands.create().withMigrants(0));
    assertThat(solvers.stream().map(Object::toString).toList())
        .doesNotHaveDuplicates()
        .doesNotContain("");
  }
}
