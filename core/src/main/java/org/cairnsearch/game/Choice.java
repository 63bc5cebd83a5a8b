package org.cairnsearch.game;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.cairnsearch.GameResult;
import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Player}'s move, with the search that led to it if there was one.
 *
 * @param <M> the type of move
 */
public final class Choice<M> {
  private final M move;
  private final @Nullable GameResult<?, ?> search;

  private Choice(M move, @Nullable GameResult<?, ?> search) {
    this.move = move;
    this.search = search;
  }

  /** Returns the choice of a move, with no reason given. */
  public static <M> Choice<M> of(M move) {
    return new Choice<>(requireNonNull(move, "move"), null);
  }

  /** Returns the choice that a search made, in a game that is not over. */
  public static <S, M extends Move<S>> Choice<M> from(GameResult<S, M> search) {
    return new Choice<>(
        search.move().orElseThrow(() -> new IllegalArgumentException("The game is over")), search);
  }

  /** Returns the move. */
  public M move() {
    return move;
  }

  /** Returns the search behind the move, with its depth and its value for the player. */
  public Optional<GameResult<?, ?>> search() {
    return Optional.ofNullable(search);
  }

  @Override
  public String toString() {
    return String.valueOf(search != null ? search : move);
  }
}
