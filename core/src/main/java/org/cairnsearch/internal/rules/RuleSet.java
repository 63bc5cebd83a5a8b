package org.cairnsearch.internal.rules;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * The rules of one aspect of a model. Each test throws a {@link Breach} or returns, and changes
 * only copies of the states that it is given.
 */
interface RuleSet<S, M> {
  /** Tests what can be seen in one state. */
  default void checkState(S state, long seed) {}

  /** Tests a move, which is known to apply and undo rightly and to lead to {@code next}. */
  default void checkMove(S state, M move, S next) {}

  /** Tests what takes a small search from the state. */
  default void checkAround(S state, long seed) {}

  /** Adds, by name, what must be the same in every state equal to this one. */
  default void observe(S state, Map<String, Object> facts) {}

  /** Adds some of the moves that a solver can get other than from the problem's list. */
  default void offerMoves(S state, RandomGenerator random, List<M> moves) {}

  /** Returns whether no solver asks for this state's moves. */
  default boolean isOver(S state) {
    return false;
  }
}
