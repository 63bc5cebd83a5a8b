package org.cairnsearch.testing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cairnsearch.Budget;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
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
import org.cairnsearch.parallel.Portfolio;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.BreadthFirstSearch;
import org.cairnsearch.path.Dijkstra;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.path.IterativeDeepening;

/** Every solver of core in each of its forms, by names that stay the same. */
public final class AllSolvers {
  private AllSolvers() {}

  static Map<String, Solver> all() {
    Map<String, Solver> solvers = exact();
    solvers.put("weighted-a-star", AStar.create().withWeight(2));
    solvers.put("breadth-first", BreadthFirstSearch.create());
    solvers.put("bound-with-gap", BranchAndBound.depthFirst().withGap(0.2));
    solvers.put("depth-first", DepthFirstSearch.create());
    solvers.put(
        "depth-first-restarts", DepthFirstSearch.create().withRestartAfter(20).withNoise(0.2));
    solvers.put("beam", BeamSearch.create());
    solvers.put("narrow-beam", BeamSearch.create().withWidth(2).withRestarts(3).withNoise(0.2));
    solvers.put("shallow-alpha-beta", AlphaBeta.create().withDepth(6));
    solvers.put("engine", GameEngine.create());
    solvers.put("engine-tiny-table", GameEngine.create().withTableSize(4).withHistory(false));
    solvers.put("monte-carlo", MonteCarloTreeSearch.create());
    solvers.putAll(local());
    solvers.put("portfolio", new Pair(SimulatedAnnealing.create(), TabuSearch.create()));
    return solvers;
  }

  /** Returns the solvers that prove their answers. */
  static Map<String, Solver> exact() {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    solvers.put("ida-star", IdaStar.create());
    solvers.put("iterative-deepening", IterativeDeepening.create());
    solvers.put("a-star", AStar.create());
    solvers.put("dijkstra", Dijkstra.create());
    solvers.put("best-first-bound", BranchAndBound.bestFirst());
    solvers.put("depth-first-bound", BranchAndBound.depthFirst());
    solvers.put("minimax", Minimax.create());
    solvers.put("alpha-beta", AlphaBeta.create());
    solvers.put("exact-engine", GameEngine.exact());
    return solvers;
  }

  /** Returns the local and genetic solvers. */
  public static Map<String, Solver> local() {
    var small = GeneticAlgorithm.create().withPopulation(12);
    var cooling = Cooling.lundyMees(50, 0.001);
    Map<String, Solver> solvers = exploring();
    solvers.put(
        "geometric-annealing",
        SimulatedAnnealing.create().withCooling(Cooling.geometric(2000, 0.99)));
    solvers.put(
        "fixed-annealing", SimulatedAnnealing.create().withCooling(Cooling.overBudget(10, 0.3)));
    solvers.put("steepest", HillClimbing.steepest().withMaxSideways(5));
    solvers.put("first-improvement", HillClimbing.firstImprovement());
    solvers.put("stochastic", HillClimbing.stochastic());
    solvers.put("short-tabu", TabuSearch.create().withTenure(3));
    solvers.put("short-late-acceptance", LateAcceptance.create().withHistory(20));
    solvers.put(
        "annealed-iterated",
        IteratedLocalSearch.of(HillClimbing.stochastic())
            .withAcceptance(Acceptance.annealing(cooling)));
    solvers.put(
        "annealed-vns",
        VariableNeighborhoodSearch.create()
            .withAcceptance(Acceptance.annealing(cooling))
            .withShake(Shake.leastHarmful(10))
            .withShakeAfter(30));
    solvers.put(
        "memetic", small.withLocalSearch(HillClimbing.firstImprovement(), Budget.ofSteps(20)));
    solvers.put(
        "small-steady-state",
        GeneticAlgorithm.steadyState().withPopulation(12).withSelection(Selection.roulette()));
    solvers.put("small-islands", Islands.of(small).withEpoch(2));
    solvers.put("breakout", Breakout.create());
    return solvers;
  }

  /** Returns the local and genetic solvers that can be relied on to leave a local optimum. */
  public static Map<String, Solver> exploring() {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    solvers.put("annealing", SimulatedAnnealing.create());
    solvers.put("tabu", TabuSearch.create());
    solvers.put("late-acceptance", LateAcceptance.create());
    solvers.put("restart", RandomRestart.create());
    solvers.put("restarted-annealing", RandomRestart.of(SimulatedAnnealing.create()));
    solvers.put("iterated", IteratedLocalSearch.create());
    solvers.put("vns", VariableNeighborhoodSearch.create());
    solvers.put("ordered-vns", VariableNeighborhoodSearch.ordered());
    solvers.put("genetic", GeneticAlgorithm.create());
    solvers.put("roulette", GeneticAlgorithm.create().withSelection(Selection.roulette()));
    solvers.put("steady-state", GeneticAlgorithm.steadyState().withSelection(Selection.rank()));
    solvers.put("islands", Islands.create().withEpoch(3));
    return solvers;
  }

  /** A portfolio in the form of a solver. */
  private record Pair(LocalSolver first, LocalSolver second) implements LocalSolver {
    @Override
    public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
      return Portfolio.of(first.on(problem), second.on(problem));
    }
  }
}
