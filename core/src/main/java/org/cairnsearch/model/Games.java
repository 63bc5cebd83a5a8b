package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Side;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;

/**
 * A game over your own immutable values, made from lambdas. You name the players and say who has
 * won or what each has scored, so there is no sign to get wrong.
 *
 * <pre>{@code
 * record Pile(int left, boolean annToMove) {}
 * var nim =
 *     Games.from(new Pile(10, true))
 *         .players("Ann", "Bob", pile -> pile.annToMove() ? "Ann" : "Bob")
 *         .moves(
 *             pile -> IntStream.rangeClosed(1, Math.min(3, pile.left())).boxed().toList(),
 *             (pile, take) -> new Pile(pile.left() - take, !pile.annToMove()))
 *         .wonWhen((pile, who) -> pile.left() == 0 && who.equals("Bob") == pile.annToMove());
 * int take = GameEngine.create().solve(nim).move().orElseThrow().action();
 * }</pre>
 *
 * <p>The game ends when a player has won or there is no move, so a pass must be a move. Positions
 * need {@code equals} and {@code hashCode}. Instances are immutable.
 *
 * @param <S> the type of position
 * @param <P> the type of player
 * @param <A> the type of action: your own value for a move
 */
public final class Games<S, P, A> implements Game<S, Play<S, A>> {
  private final Rules<S, P, A> rules;
  private final @Nullable BiPredicate<? super S, ? super P> won;
  private final ToDoubleBiFunction<? super S, ? super P> score;
  private final @Nullable ToDoubleBiFunction<? super S, ? super P> estimate;

  private Games(
      Rules<S, P, A> rules,
      @Nullable BiPredicate<? super S, ? super P> won,
      ToDoubleBiFunction<? super S, ? super P> score,
      @Nullable ToDoubleBiFunction<? super S, ? super P> estimate) {
    this.rules = rules;
    this.won = won;
    this.score = score;
    this.estimate = estimate;
  }

  /** Begins a game with its first position. */
  public static <S> Start<S> from(S start) {
    return new Start<>(Values.notAnArray(start));
  }

  /**
   * Returns this game with a measure of how well a player stands in an unfinished game; more is
   * better. With {@link Rules#scoredBy} it estimates the final score. With {@link Rules#wonWhen} it
   * may have any scale: a lead of {@code x} is valued at {@code x / (1 + |x|)}, short of a win.
   */
  public Games<S, P, A> withEstimate(ToDoubleBiFunction<? super S, ? super P> estimate) {
    return new Games<>(rules, won, score, requireNonNull(estimate, "estimate"));
  }

  @Override
  public S start() {
    S start = rules.players.start;
    if (!isOver(start)) {
      Values.successors(start, "moves", state -> List.of(moves(state).get(0).apply(state)));
    }
    return start;
  }

  @Override
  public Side sideToMove(S state) {
    Players<S, P> players = rules.players;
    P player = players.turn.apply(state);
    if (players.max.equals(player)) {
      return Side.MAX;
    }
    if (players.min.equals(player)) {
      return Side.MIN;
    }
    throw new IllegalStateException(
        ("It is the turn of " + player + " in " + Costs.describe(state))
            + (", but the players are " + players.max + " and " + players.min + "."));
  }

  @Override
  public boolean isOver(S state) {
    return (won != null
            && (won.test(state, rules.players.max) || won.test(state, rules.players.min)))
        || !rules.actions.apply(state).iterator().hasNext();
  }

  @Override
  public List<Play<S, A>> moves(S state) {
    List<Play<S, A>> plays = new ArrayList<>();
    for (A action : rules.actions.apply(state)) {
      plays.add(new Play<>(action, rules.rule));
    }
    return plays;
  }

  @Override
  public Evaluator<S, Play<S, A>> evaluator() {
    return state -> {
      if (estimate == null || isOver(state)) {
        return lead(score, state);
      }
      double lead = lead(estimate, state);
      if (won == null) {
        return lead;
      }
      double size = Math.min(Math.abs(lead), 1e15);
      return Math.copySign(size / (1 + size), lead);
    };
  }

  @Override
  public double lowerBound(S state) {
    return -upperBound(state);
  }

  @Override
  public double upperBound(S state) {
    return won == null ? Double.POSITIVE_INFINITY : 1;
  }

  @Override
  public S copy(S state) {
    return state;
  }

  private double lead(ToDoubleBiFunction<? super S, ? super P> measure, S state) {
    return measure.applyAsDouble(state, rules.players.max)
        - measure.applyAsDouble(state, rules.players.min);
  }

  /**
   * A game that has its start, and needs its players.
   *
   * @param <S> the type of position
   */
  public static final class Start<S> {
    private final S start;

    private Start(S start) {
      this.start = start;
    }

    /**
     * Names the two players, of whom the first is {@link Side#MAX}.
     *
     * @param turn gives the player to move; one may move several times in a row
     */
    public <P> Players<S, P> players(P one, P other, Function<? super S, ? extends P> turn) {
      checkArgument(
          !one.equals(requireNonNull(other, "other")), "Both players are %s; name two", one);
      return new Players<>(start, one, other, requireNonNull(turn, "turn"));
    }
  }

  /**
   * A game that has its start and its players, and needs its moves.
   *
   * @param <S> the type of position
   * @param <P> the type of player
   */
  public static final class Players<S, P> {
    private final S start;
    private final P max;
    private final P min;
    private final Function<? super S, ? extends P> turn;

    private Players(S start, P max, P min, Function<? super S, ? extends P> turn) {
      this.start = start;
      this.max = max;
      this.min = min;
      this.turn = turn;
    }

    /** Gives the actions that are open in a position, and the position that each leads to. */
    public <A> Rules<S, P, A> moves(
        Function<? super S, ? extends Iterable<A>> actions,
        BiFunction<? super S, ? super A, ? extends S> next) {
      return new Rules<>(this, requireNonNull(actions, "actions"), requireNonNull(next, "next"));
    }
  }

  /**
   * A game that has its moves, and needs its result.
   *
   * @param <S> the type of position
   * @param <P> the type of player
   * @param <A> the type of action
   */
  public static final class Rules<S, P, A> {
    private final Players<S, P> players;
    private final Function<? super S, ? extends Iterable<A>> actions;
    private final BiFunction<? super S, ? super A, ? extends S> rule;

    private Rules(
        Players<S, P> players,
        Function<? super S, ? extends Iterable<A>> actions,
        BiFunction<? super S, ? super A, ? extends S> rule) {
      this.players = players;
      this.actions = actions;
      this.rule = rule;
    }

    /**
     * Returns the game that ends as soon as a player has won, or in a draw when the moves run out.
     * A win is worth 1, and a loss -1.
     */
    public Games<S, P, A> wonWhen(BiPredicate<? super S, ? super P> won) {
      requireNonNull(won, "won");
      return new Games<>(this, won, (state, player) -> won.test(state, player) ? 1 : 0, null);
    }

    /**
     * Returns the game that ends when the moves run out, and is worth a player's score less the
     * other's. The scores so far serve as the estimate.
     */
    public Games<S, P, A> scoredBy(ToDoubleBiFunction<? super S, ? super P> score) {
      return new Games<>(this, null, requireNonNull(score, "score"), null);
    }
  }
}
