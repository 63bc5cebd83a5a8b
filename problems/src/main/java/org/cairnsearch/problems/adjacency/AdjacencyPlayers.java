package org.cairnsearch.problems.adjacency;

import org.cairnsearch.Budget;
import org.cairnsearch.game.Choice;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.Player;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.genetic.Selection;
import org.cairnsearch.local.HillClimbing;

/** The three bots of the adjacency game, each built on a solver of another family. */
public final class AdjacencyPlayers {
  private static final GeneticAlgorithm EVOLUTION =
      GeneticAlgorithm.create()
          .withPopulation(50)
          .withGenerations(300)
          .withSelection(Selection.roulette())
          .withCrossoverRate(1)
          .withMutationRate(0.15);

  private AdjacencyPlayers() {}

  /** Returns the bot that looks as far ahead as its budget allows, with {@link GameEngine}. */
  public static Player<Position, Mark> minimax() {
    return Player.of(GameEngine.create());
  }

  /**
   * Returns the bot that climbs to the cell which turns the most marks, among those beside an enemy
   * mark, or among all if there are none. That takes so little work that it ignores its budget.
   */
  public static Player<Position, Mark> greedy() {
    return (game, position, budget, random) -> {
      long beside = position.empty & Cells.around(position.enemy());
      var planning = new Planning(position, beside != 0 ? beside : position.empty, 1);
      var climb = HillClimbing.steepest().on(planning).seed(random.nextLong());
      return Choice.of(climb.run(Budget.unlimited()).best().firstMove());
    };
  }

  /**
   * Returns the bot that evolves 50 sequences of all the remaining moves of both sides, for 300
   * generations or until its budget ends, and plays the first move of the best. It is weak, because
   * its plans count on the opponent's help.
   */
  public static Player<Position, Mark> genetic() {
    return (game, position, budget, random) -> {
      var planning = new Planning(position, position.empty, position.movesLeft);
      return Choice.of(
          EVOLUTION.on(planning).seed(random.nextLong()).run(budget).best().firstMove());
    };
  }
}
