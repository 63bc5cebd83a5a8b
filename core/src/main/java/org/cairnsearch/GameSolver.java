package org.cairnsearch;

/** A solver that chooses a move in a game. To search another position, use {@link Search#from}. */
public interface GameSolver extends Solver {
  /** Returns the search of the game by this solver, ready to be adjusted and run. */
  <S, M extends Move<S>> Search<S, GameResult<S, M>> on(Game<S, M> game);

  /** Chooses a move at the start of the game, within the solver's default budget. */
  default <S, M extends Move<S>> GameResult<S, M> solve(Game<S, M> game) {
    return on(game).run();
  }

  /** Chooses a move at the start of the game, within the budget. */
  default <S, M extends Move<S>> GameResult<S, M> solve(Game<S, M> game, Budget budget) {
    return on(game).run(budget);
  }
}
