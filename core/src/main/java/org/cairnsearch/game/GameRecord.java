package org.cairnsearch.game;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.Side;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;

/**
 * A game as far as it has been played. A record is immutable, and holds only legal moves.
 *
 * @param <S> the type of position
 * @param <M> the type of move
 */
public final class GameRecord<S, M extends Move<S>> {
  /** The turns so far, last first, so that longer records share them. */
  private record History<M>(Turn<M> turn, @Nullable History<M> earlier) {}

  private final Game<S, M> game;
  private final S start;
  private final S position;
  private final @Nullable History<M> history;

  private GameRecord(Game<S, M> game, S start, S position, @Nullable History<M> history) {
    this.game = game;
    this.start = start;
    this.position = position;
    this.history = history;
  }

  /** Returns the record of a game in which nobody has moved yet. */
  public static <S, M extends Move<S>> GameRecord<S, M> of(Game<S, M> game) {
    S start = game.copy(game.start());
    return new GameRecord<>(game, start, start, null);
  }

  /**
   * Returns this record with one more move, such as a person's.
   *
   * @throws IllegalArgumentException if the move is not legal
   */
  public GameRecord<S, M> after(M move) {
    M legal = legal(requireNonNull(move, "move"));
    checkArgument(legal != null, "%s is not a legal move in %s", move, Costs.describe(position()));
    return after(new Turn<>(sideToMove(), legal, null, Duration.ZERO, null));
  }

  GameRecord<S, M> after(Turn<M> turn) {
    return new GameRecord<>(
        game, start, turn.move().apply(position()), new History<>(turn, history));
  }

  /** Returns the game's own move that equals the given one, which may be a forgery; or null. */
  @Nullable M legal(Object move) {
    if (!isOver()) {
      for (M legal : game.moves(position())) {
        if (legal.equals(move)) {
          return legal;
        }
      }
    }
    return null;
  }

  /** Returns the game that is being played. */
  public Game<S, M> game() {
    return game;
  }

  /** Returns a copy of the position after the last move. */
  public S position() {
    return game.copy(position);
  }

  /** Returns copies of all the positions, from the start to the present one. */
  public List<S> positions() {
    ImmutableList.Builder<S> positions = ImmutableList.builder();
    S state = game.copy(start);
    for (Turn<M> turn : turns()) {
      positions.add(game.copy(state));
      state = turn.move().apply(state);
    }
    return positions.add(state).build();
  }

  /** Returns the turns, in the order of play. */
  public List<Turn<M>> turns() {
    ImmutableList.Builder<Turn<M>> turns = ImmutableList.builder();
    for (History<M> at = history; at != null; at = at.earlier()) {
      turns.add(at.turn());
    }
    return turns.build().reverse();
  }

  /** Returns whose turn it is. */
  public Side sideToMove() {
    return game.sideToMove(position());
  }

  /** Returns whether the game has ended. */
  public boolean isOver() {
    return game.isOver(position());
  }

  /** Returns the side that has won; nothing after a draw, or before the end. */
  public Optional<Side> winner() {
    S state = position();
    double result = game.isOver(state) ? Costs.check(game.evaluator().evaluate(state), state) : 0;
    return result == 0 ? Optional.empty() : Optional.of(result > 0 ? Side.MAX : Side.MIN);
  }

  @Override
  public String toString() {
    return turns() + (isOver() ? winner().map(side -> ", won by " + side).orElse(", drawn") : "");
  }
}
