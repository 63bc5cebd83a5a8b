package org.cairnsearch.examples.cli;

import org.cairnsearch.GameSolver;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.Minimax;
import org.cairnsearch.game.MonteCarloTreeSearch;

/** The values of {@code --algorithm} in the commands that solve a game. */
enum GameAlgorithm {
  EXACT,
  DEEPENING,
  ALPHA_BETA,
  MINIMAX,
  MCTS;

  static final String NAMES = "exact, deepening, alpha-beta, minimax or mcts";

  GameSolver solver() {
    return switch (this) {
      case EXACT -> GameEngine.exact();
      case DEEPENING -> GameEngine.create();
      case ALPHA_BETA -> AlphaBeta.create();
      case MINIMAX -> Minimax.create();
      case MCTS -> MonteCarloTreeSearch.create();
    };
  }

  /** Returns whether, given no budget, it runs until the value is exact. */
  boolean runsToTheEnd() {
    return this != DEEPENING && this != MCTS;
  }
}
