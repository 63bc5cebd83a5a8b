package org.cairnsearch.problems.adjacency;

import org.cairnsearch.Budget;
import org.cairnsearch.GameResult;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.game.GameEngine;

/**
 * Finds the exact value of a position of the adjacency game, in the quickest way that applies.
 *
 * <pre>{@code
 * var result = EndgameSolver.create().solve(AdjacencyGame.from(position));
 * }</pre>
 *
 * <p>In a game that fills the board, best play depends on the empty cells alone. With n of them, up
 * to 30, this values all their subsets, in 2<sup>n</sup> steps and as many bytes. For any other
 * position, or if that would not fit the budget's steps or stored nodes or a quarter of the heap,
 * it is {@link GameEngine#exact}. Given no budget it runs until the value is exact; stopped early,
 * it gives the move of a short search.
 *
 * <p>Bellman, "On the application of dynamic programming to the determination of optimal play in
 * chess and checkers", 1965.
 */
public final class EndgameSolver implements Solver {
  private static final long serialVersionUID = 1;
  private static final int MAX_CELLS = 30;

  /** For so many subsets, the short search gets one step. That adds a few percent to the time. */
  private static final int SUBSETS_PER_STEP = 4096;

  private EndgameSolver() {}

  /** Returns the solver. */
  public static EndgameSolver create() {
    return new EndgameSolver();
  }

  /** Returns the search of the game by this solver, ready to be adjusted and run. */
  public Search<Position, GameResult<Position, Mark>> on(AdjacencyGame game) {
    return Search.of(game, Budget.unlimited(), run -> search(game, run));
  }

  /** Solves the game from its start, however long that takes. */
  public GameResult<Position, Mark> solve(AdjacencyGame game) {
    return on(game).run();
  }

  /** Solves the game from its start, or gives the best move found within the budget. */
  public GameResult<Position, Mark> solve(AdjacencyGame game, Budget budget) {
    return on(game).run(budget);
  }

  private static GameResult<Position, Mark> search(AdjacencyGame game, Run<Position> run) {
    Position position = run.start();
    if (!canSweep(position, run.budget())) {
      return run.delegate(GameEngine.exact().on(game));
    }
    long steps = (1L << position.movesLeft) / SUBSETS_PER_STEP;
    var standby =
        run.nested(GameEngine.create().on(AdjacencyGame.from(position)), Budget.ofSteps(steps));
    Sweep sweep = new Sweep(position);
    if (!sweep.fill(run)) {
      return GameResult.of(run, game, standby.line(), standby.value(), standby.depth());
    }
    run.prove();
    double value = position.sideToMove().signed(game.bankedScore(position)) + sweep.value();
    return GameResult.of(run, game, sweep.line(), value, position.movesLeft);
  }

  private static boolean canSweep(Position position, Budget budget) {
    int cells = position.movesLeft;
    if (!position.willFill() || cells < Sweep.MIN_CELLS || cells > MAX_CELLS) {
      return false;
    }
    long subsets = 1L << cells;
    return subsets + subsets / SUBSETS_PER_STEP < budget.steps().orElse(Long.MAX_VALUE)
        && subsets <= budget.storedNodes().orElse(Long.MAX_VALUE)
        && subsets <= Runtime.getRuntime().maxMemory() / 4;
  }

  @Override
  public String toString() {
    return "EndgameSolver";
  }
}
