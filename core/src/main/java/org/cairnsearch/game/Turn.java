package org.cairnsearch.game;

import java.time.Duration;
import java.util.Optional;
import org.cairnsearch.GameResult;
import org.cairnsearch.Side;
import org.jspecify.annotations.Nullable;

/**
 * One move in a {@link GameRecord}, and how it came about.
 *
 * @param <M> the type of move
 */
public final class Turn<M> {
  private final Side side;
  private final M move;
  private final @Nullable GameResult<?, ?> search;
  private final Duration elapsed;
  private final @Nullable String fault;

  Turn(
      Side side,
      M move,
      @Nullable GameResult<?, ?> search,
      Duration elapsed,
      @Nullable String fault) {
    this.side = side;
    this.move = move;
    this.search = search;
    this.elapsed = elapsed;
    this.fault = fault;
  }

  /** Returns the side that moved. */
  public Side side() {
    return side;
  }

  /** Returns the move that was made. */
  public M move() {
    return move;
  }

  /** Returns the search behind the move, with its depth and its value for the side that moved. */
  public Optional<GameResult<?, ?>> search() {
    return Optional.ofNullable(search);
  }

  /** Returns how long the referee waited for the move; zero if no player was asked. */
  public Duration elapsed() {
    return elapsed;
  }

  /**
   * Returns what the player did wrong, in words, if the referee had to make a random move for it:
   * it was late, it threw, or its move was illegal.
   */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  @Override
  public String toString() {
    return side + " " + move + (fault == null ? "" : " (a random move: the player " + fault + ")");
  }
}
