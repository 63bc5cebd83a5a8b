package org.cairnsearch.game;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.Game;
import org.cairnsearch.GameSolver;
import org.cairnsearch.Move;

/**
 * Someone who chooses moves, for a {@link Referee} to ask. Unlike a solver, a player may remember
 * things from one move to the next.
 *
 * @param <S> the type of position
 * @param <M> the type of move
 */
@FunctionalInterface
public interface Player<S, M extends Move<S>> {
  /**
   * Chooses a move in an unfinished game. It should stop when its thread is interrupted.
   *
   * @param position the player's own copy
   * @param random the only source of chance, if a seed is to repeat the game
   */
  Choice<M> choose(Game<S, M> game, S position, Budget budget, RandomGenerator random);

  /** Returns this player with nothing remembered; by default, itself. */
  default Player<S, M> forNewGame() {
    return this;
  }

  /**
   * Returns the player that asks a solver. A {@link GameEngine} keeps its table between moves. A
   * player takes its types from where it is used, so pass it straight on, and not by a {@code var}.
   */
  static <S, M extends Move<S>> Player<S, M> of(GameSolver solver) {
    if (requireNonNull(solver, "solver") instanceof GameEngine engine) {
      return new EnginePlayer<>(engine);
    }
    return (game, position, budget, random) ->
        Choice.from(solver.on(game).from(position).seed(random.nextLong()).run(budget));
  }

  /** Returns the player that takes the best evaluation one move ahead, the first among equals. */
  static <S, M extends Move<S>> Player<S, M> greedy() {
    return of(Minimax.create().withDepth(1));
  }

  /** Returns the player that takes any legal move, each as likely as another. */
  static <S, M extends Move<S>> Player<S, M> random() {
    return (game, position, budget, random) -> {
      List<M> moves = game.moves(position);
      if (moves.isEmpty()) {
        throw Searcher.noMoves(position);
      }
      return Choice.of(moves.get(random.nextInt(moves.size())));
    };
  }
}
