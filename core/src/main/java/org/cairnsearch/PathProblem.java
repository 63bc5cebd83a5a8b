package org.cairnsearch;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A problem whose answer is the cheapest sequence of moves from the start to a goal.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public interface PathProblem<S, M extends Move<S>> extends Problem<S, M> {
  /** Returns the state that paths start from. Solvers work on a copy. */
  S start();

  @Override
  default S start(RandomGenerator random) {
    return start();
  }

  /** Returns whether a path may end in the state. */
  boolean isGoal(S state);

  /** Returns the cost of making the move in the state: zero or more, and 1 by default. */
  default double stepCost(S state, M move) {
    return 1;
  }

  /**
   * Returns the heuristic: an estimate of the cheapest cost from a state to a goal, or infinity if
   * there is no way. A proof of optimality holds only if it never overestimates. The default is
   * zero, which is right but slow.
   */
  @Override
  default Evaluator<S, M> evaluator() {
    return state -> 0;
  }

  /**
   * Returns whether the heuristic never drops along a move by more than that move costs. A solver
   * may then skip the work of reopening states. False by default, which is always safe.
   */
  default boolean isConsistent() {
    return false;
  }

  /**
   * Returns the moves worth trying in a state that {@code previous} has just led to. Override this
   * to leave out those that lie on no cheapest path, such as the move that undoes {@code previous}.
   */
  default List<M> movesAfter(S state, M previous) {
    return moves(state);
  }

  /**
   * Returns a mask of moves that IDA* need not evaluate: bit {@code i} may be set if the step cost
   * of {@code moves.get(i)} plus the estimate after it is at least {@code ceiling}. None is set by
   * default. The mask changes only the speed of a search, not its paths or its steps.
   *
   * <p>Override this where judging all moves together is faster than one by one: when each takes a
   * look-up in a table too large for the processor's caches, or when it needs no branches.
   *
   * @param moves the state's moves, of which only the first 64 can be masked
   * @param estimate the state's own estimate
   * @param ceiling may be infinite
   */
  default long prunableMoves(S state, List<M> moves, double estimate, double ceiling) {
    return 0;
  }

  /**
   * Returns whether depth-first solvers should remember states, to notice when they meet one again.
   * That is the default, and it lets them end on any finite graph.
   *
   * <p>Returning false makes them many times faster and keeps their memory to one path. It suits
   * puzzles in which a goal can be reached, every step costs something, and {@link #movesAfter}
   * avoids the short cycles.
   */
  default boolean detectRepeats() {
    return true;
  }

  /** Returns how states pack into a {@code long}, so that solvers can store far more of them. */
  default Optional<Packing<S>> packing() {
    return Optional.empty();
  }
}
