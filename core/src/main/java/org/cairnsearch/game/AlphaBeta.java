package org.cairnsearch.game;

import java.lang.invoke.MethodHandles;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.GameSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Specializer;

/**
 * Plain alpha-beta: minimax that skips the moves which cannot change the value. It tries moves in
 * the game's own order and remembers nothing; {@link GameEngine} is far stronger.
 *
 * <pre>{@code
 * var result = AlphaBeta.create().withDepth(6).solve(game);
 * }</pre>
 *
 * <p>The value is that of {@link Minimax} at the same depth, and is exact if every line that it
 * searched ends within the depth. With no budget it runs to its end; stopped early, it gives the
 * best of the moves that it has searched in full. Memory is one path. A step is a position visited,
 * the root included.
 *
 * <p>Knuth and Moore, "An analysis of alpha-beta pruning", 1975.
 */
public final class AlphaBeta implements GameSolver {
  private static final long serialVersionUID = 1;
  private static final Specializer<Object> LOOPS =
      new Specializer<>(MethodHandles.lookup(), Object.class, AlphaBetaLoop::new);

  /** The most moves to look ahead. */
  private final int depth;

  private AlphaBeta(int depth) {
    this.depth = depth;
  }

  /** Returns the solver that looks to the end of the game, or 1,000 moves ahead. */
  public static AlphaBeta create() {
    return new AlphaBeta(Searcher.MAX_RECURSION);
  }

  /** Returns this solver looking 1 to 1,000 moves ahead, counting those of both sides. */
  public AlphaBeta withDepth(int depth) {
    return new AlphaBeta(Searcher.checkDepth(depth, Searcher.MAX_RECURSION));
  }

  @Override
  public <S, M extends Move<S>> Search<S, GameResult<S, M>> on(Game<S, M> game) {
    return Search.of(
        game,
        Budget.unlimited(),
        run -> {
          Evaluator<S, M> evaluator = game.evaluator();
          @SuppressWarnings("unchecked") // A new loop is bound to no types yet.
          Searcher<S, M> loop = (Searcher<S, M>) LOOPS.create(game, evaluator);
          return loop.solve(game, evaluator, run, depth);
        });
  }

  @Override
  public String toString() {
    return "AlphaBeta[depth=" + depth + "]";
  }
}
