package org.cairnsearch.game;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import org.cairnsearch.Budget;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.GameSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Search;

/**
 * Monte Carlo tree search, for games with no good estimate: it judges a move by random games played
 * to the end, and plays more of them after the moves that do well.
 *
 * <pre>{@code
 * var result = MonteCarloTreeSearch.create().solve(game, Budget.ofTime(Duration.ofSeconds(5)));
 * }</pre>
 *
 * <p>The value is the mean result after the chosen move. Results that are certain are passed up the
 * tree, so a small game ends with its exact value. Given no budget, it stops after a second.
 *
 * <p>Memory is the tree: about 100 bytes for each of at most a million nodes, or {@link
 * Budget#withStoredNodes}. A full tree goes on playing from its leaves while time or steps remain.
 * A random game that lasts 10,000 moves is judged by its estimate. A step is a move made. It counts
 * {@code "playouts"} and {@code "stored"}.
 *
 * <p>Kocsis and Szepesvári, "Bandit based Monte-Carlo planning", 2006; Winands, Björnsson and
 * Saito, "Monte-Carlo tree search solver", 2008.
 */
public final class MonteCarloTreeSearch implements GameSolver {
  private static final long serialVersionUID = 1;

  /** The weight of the unknown against the mean. */
  private final double exploration;

  private MonteCarloTreeSearch(double exploration) {
    this.exploration = exploration;
  }

  /** Returns the solver with its defaults. */
  public static MonteCarloTreeSearch create() {
    return new MonteCarloTreeSearch(0.7);
  }

  /**
   * Returns this solver with the weight that it gives to trying little-known moves; 0.7 by default.
   * Results are first scaled to lie from 0 to 1, so it does not depend on their size.
   */
  public MonteCarloTreeSearch withExploration(double exploration) {
    checkArgument(
        exploration >= 0 && Double.isFinite(exploration),
        "exploration is %s; give a finite number, zero or more",
        exploration);
    return new MonteCarloTreeSearch(exploration);
  }

  @Override
  public <S, M extends Move<S>> Search<S, GameResult<S, M>> on(Game<S, M> game) {
    return Search.of(
        game,
        Budget.ofTime(Duration.ofSeconds(1)),
        run -> new MonteCarloTree<>(game, run, exploration).solve());
  }

  @Override
  public String toString() {
    return "MonteCarloTreeSearch[exploration=" + exploration + "]";
  }
}
