package org.cairnsearch.examples.cli;

import org.cairnsearch.Budget;
import org.cairnsearch.Side;
import org.cairnsearch.game.Player;
import org.cairnsearch.game.Referee;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.adjacency.AdjacencyPlayers;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;

/** The players of the adjacency game, as flags name them. */
enum AdjacencyPlayer {
  HUMAN,
  MINIMAX,
  GREEDY,
  GENETIC,
  RANDOM;

  /** Returns a new bot, whose classes are loaded so that its first move is not late. */
  Player<Position, Mark> bot() {
    Player<Position, Mark> bot =
        switch (this) {
          case HUMAN -> throw new IllegalArgumentException("human is not a bot; leave it out");
          case MINIMAX -> AdjacencyPlayers.minimax();
          case GREEDY -> AdjacencyPlayers.greedy();
          case GENETIC -> AdjacencyPlayers.genetic();
          case RANDOM -> Player.random();
        };
    Referee.of(Budget.ofSteps(200)).play(AdjacencyGame.of(2, Side.MAX), bot, bot, 0);
    return bot.forNewGame();
  }
}
