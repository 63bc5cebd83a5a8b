package org.cairnsearch.game;

import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.GameSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Search;
import org.cairnsearch.Side;
import org.cairnsearch.internal.Costs;

/**
 * Plain minimax, which visits every position. It is the reference that other solvers are held to.
 *
 * <pre>{@code
 * var result = Minimax.create().withDepth(4).solve(game);
 * }</pre>
 *
 * <p>The value is exact if every line ends within the depth. With no budget it runs to its end;
 * stopped early, it gives the best of the moves that it has searched in full. Memory is one path. A
 * step is a position visited, the root included.
 *
 * <p>Shannon, "Programming a computer for playing chess", 1950.
 */
public final class Minimax implements GameSolver {
  private static final long serialVersionUID = 1;

  /** The most moves to look ahead. */
  private final int depth;

  private Minimax(int depth) {
    this.depth = depth;
  }

  /** Returns the solver that looks to the end of the game, or 1,000 moves ahead. */
  public static Minimax create() {
    return new Minimax(Searcher.MAX_RECURSION);
  }

  /** Returns this solver looking 1 to 1,000 moves ahead, counting those of both sides. */
  public Minimax withDepth(int depth) {
    return new Minimax(Searcher.checkDepth(depth, Searcher.MAX_RECURSION));
  }

  @Override
  public <S, M extends Move<S>> Search<S, GameResult<S, M>> on(Game<S, M> game) {
    return Search.of(
        game,
        Budget.unlimited(),
        run -> new Walk<S, M>().solve(game, game.evaluator(), run, depth));
  }

  @Override
  public String toString() {
    return "Minimax[depth=" + depth + "]";
  }

  private static final class Walk<S, M extends Move<S>> extends Searcher<S, M> {
    @Override
    double search(S state, double alpha, double beta) {
      proof = EXACT;
      return minimax(state, 1);
    }

    private double minimax(S state, int ply) {
      lines.clear(ply);
      deepest = Math.max(deepest, ply);
      if (game.isOver(state)) {
        return scoring.result(Costs.check(evaluator.evaluate(state), state), ply);
      }
      if (ply == horizon) {
        proof = 0;
        return scoring.estimate(Costs.check(evaluator.evaluate(state), state), ply);
      }
      boolean max = game.sideToMove(state) == Side.MAX;
      List<M> moves = game.moves(state);
      if (moves.isEmpty()) {
        throw noMoves(state);
      }
      double best = 0;
      for (int i = 0; i < moves.size() && run.step(); i++) {
        M move = moves.get(i);
        S next = move.apply(state);
        double score = minimax(next, ply + 1);
        move.undo(next);
        if (i == 0 || (max ? score > best : score < best)) {
          best = score;
          lines.extend(ply, i);
        }
      }
      return best;
    }
  }
}
