package org.cairnsearch;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A game for two sides with no chance and nothing hidden, in which one's gain is the other's loss.
 *
 * <p><b>Every number that a game gives is for {@link Side#MAX}, whoever is to move:</b> above zero
 * is good for MAX, below zero is good for MIN. Solvers change the sign where they need to.
 *
 * <p>The sides need not alternate. For an extra turn, leave {@link #sideToMove} as it was; for a
 * pass, give a move that changes nothing else. The methods with defaults only make a search faster
 * or stronger, and can be overridden one at a time.
 *
 * @param <S> the type of position
 * @param <M> the type of move
 */
public interface Game<S, M extends Move<S>> extends Problem<S, M> {
  /** Returns the position that play starts from. Solvers work on a copy. */
  S start();

  @Override
  default S start(RandomGenerator random) {
    return start();
  }

  /** Returns whose turn it is; in a finished game, whose turn it would have been. */
  Side sideToMove(S state);

  /** Returns whether the game has ended. */
  boolean isOver(S state);

  /** Returns the legal moves, at least one. It is asked only while the game is not over. */
  @Override
  List<M> moves(S state);

  /**
   * Returns the evaluator of positions, for MAX. In a finished game it gives the result: above zero
   * if MAX has won, zero for a draw. Before that it gives an estimate of the result, on the same
   * scale; zero will do. An infinite estimate claims that the result is certain.
   */
  @Override
  Evaluator<S, M> evaluator();

  /** Returns {@link Direction#MAXIMIZE}, which a game must not change. */
  @Override
  default Direction direction() {
    return Direction.MAXIMIZE;
  }

  /**
   * Returns whether solvers should look for the quickest win and the longest defence among moves of
   * equal value. That is the default, and takes a second search. Return false if every game has the
   * same length, or the result already counts the moves.
   */
  default boolean lengthMatters() {
    return true;
  }

  /**
   * Returns a key under which the position may be remembered, or zero for none, the default.
   * Immutable positions without a key are remembered by {@code equals}; mutable ones are not
   * remembered.
   *
   * <p>Positions with the same key and side to move must have the same future: the same moves, and
   * the same evaluations from there on but for their {@link #bankedScore}. A good 64-bit hash will
   * do.
   */
  default long key(S state) {
    return 0;
  }

  /**
   * Returns the part of the result that is already settled, for a game that scores as it goes; zero
   * by default. Positions that differ only in this may share a {@link #key}. Use whole numbers,
   * which add up without rounding.
   */
  default double bankedScore(S state) {
    return 0;
  }

  /**
   * Returns a number that the result of an unfinished game is not below, under best play. An exact
   * search closes in from its two bounds, so loose ones that seldom cut it short are worse than
   * none.
   */
  default double lowerBound(S state) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns a number that the result of an unfinished game is not above, under best play. */
  default double upperBound(S state) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the moves worth searching, which must include a best one; all of them by default. */
  default List<M> candidateMoves(S state) {
    return moves(state);
  }

  /**
   * Returns how promising a move looks to the side that makes it. Higher ones are searched first,
   * and a search orders equal ones by what it has learnt. All are equal by default.
   */
  default double priority(S state, M move) {
    return 0;
  }

  /**
   * Returns the moves, such as captures, that are followed beyond a search's depth because the
   * estimate cannot be trusted while they are possible; none by default. This is quiescence search.
   */
  default List<M> forcingMoves(S state) {
    return List.of();
  }
}
