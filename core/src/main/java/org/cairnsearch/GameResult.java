package org.cairnsearch;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.cairnsearch.internal.Costs;

/**
 * The result of a search in a game. However little the budget, it has a legal move unless the game
 * is over. {@link #best} is the position after that move, and {@link #cost} is the {@link #value}.
 *
 * @param <S> the type of position
 * @param <M> the type of move
 */
public final class GameResult<S, M extends Move<S>> extends Result<S> {
  private final Side side;
  private final List<M> line;
  private final int depth;

  private GameResult(Result<S> base, Side side, List<M> line, int depth) {
    super(base);
    this.side = side;
    this.line = line;
    this.depth = depth;
  }

  /**
   * Ends a run with its verdict; for those who write a solver. If the value is exact, call {@link
   * Run#prove} first.
   *
   * @param line the chosen move and the play expected after it; empty only in a finished game
   * @param value the value for the side to move
   */
  public static <S, M extends Move<S>> GameResult<S, M> of(
      Run<S> run, Game<S, M> game, List<M> line, double value, int depth) {
    checkArgument(
        game.direction() == Direction.MAXIMIZE,
        "The game's direction is MINIMIZE; leave it alone, and evaluate for Side.MAX");
    S state = run.start();
    Side side = game.sideToMove(state);
    checkArgument(
        line.isEmpty() == game.isOver(state),
        "line is %s; give no move in a finished game, and at least one in any other",
        line);
    S after = line.isEmpty() ? state : line.get(0).apply(state);
    double cost = Costs.check(value, after) + 0.0; // Adding zero turns -0.0 into 0.0.
    if (!after.equals(run.incumbent.snapshot()) || cost != run.bestCost()) {
      run.replaceBest(after, cost);
    }
    return new GameResult<>(run.result(after, cost), side, ImmutableList.copyOf(line), depth);
  }

  /** Returns the move to make, or nothing if the game is over. */
  public Optional<M> move() {
    return line.stream().findFirst();
  }

  /** Returns the value of the position <b>for the side to move</b>: above zero is good for it. */
  public double value() {
    return cost();
  }

  /** Returns the value of the position for either side. For MAX it has the evaluator's sign. */
  public double valueFor(Side viewer) {
    return viewer == side ? value() : 0 - value();
  }

  /** Returns whether the value is proved to be the result of best play, and the move attains it. */
  public boolean isExact() {
    return status() == Status.OPTIMAL;
  }

  /** Returns how many moves ahead the search looked, counting those of both sides. */
  public int depth() {
    return depth;
  }

  /** Returns the {@link #move} and the play expected after it, which may stop short of the end. */
  public List<M> line() {
    return line;
  }

  @Override
  public String toString() {
    return move().map(move -> "move " + move).orElse("game over")
        + (isExact() ? ", exact value " : ", estimated value ")
        + (value() + " for the side to move, depth " + depth)
        + (" (" + stopReason() + " after " + steps() + " steps, seed " + seed() + ")");
  }
}
