package org.cairnsearch;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A problem whose answer is built one decision at a time. A state is a partial solution, and its
 * {@link #moves} are the choices for the next decision.
 *
 * <p>The {@link #evaluator} gives the cost of a complete state, or its score when maximising. The
 * worst infinity marks one that is no solution.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public interface TreeProblem<S, M extends Move<S>> extends Problem<S, M> {
  /** Returns the root, in which nothing is decided. Solvers work on a copy. */
  S start();

  @Override
  default S start(RandomGenerator random) {
    return start();
  }

  /** Returns whether the state is a whole solution. Solvers make no moves from one. */
  boolean isComplete(S state);

  /**
   * Returns an optimistic bound: an evaluation that no solution reached from a state can beat, or
   * the worst infinity if there is none. It is asked about complete states too. A search ends as
   * soon as a solution meets the root's bound. The default bounds nothing, which is right but slow.
   */
  default Evaluator<S, M> bound() {
    double unbounded = direction().sign() * Double.NEGATIVE_INFINITY;
    return new Evaluator<>() {
      @Override
      public double evaluate(S state) {
        return unbounded;
      }

      @Override
      public double evaluateAfter(S state, M move, double current) {
        return unbounded;
      }
    };
  }

  /**
   * Returns how promising a state is, in the problem's own direction. That sets the order in which
   * moves are tried and which states a beam keeps, and need not be optimistic. By default the
   * {@link #bound} serves.
   */
  default Optional<Evaluator<S, M>> guide() {
    return Optional.empty();
  }

  /**
   * Returns an immutable value that sums up all that matters for the decisions still to come, such
   * as a knapsack's next item and its free room; or null, the default, to compare the state with no
   * other.
   *
   * <p>Of the states with equal keys, solvers go on only from the one that the {@link #evaluator}
   * rates best as it stands. So the evaluator must accept every state that has a key.
   */
  default @Nullable Object dominanceKey(S state) {
    return null;
  }

  /**
   * Makes a solution, however imperfect, out of a state that has no move worth trying; or returns
   * null, as it does by default. This is asked at every dead end, so turn down the hopeless ones
   * quickly. If it gives solutions that no moves lead to, override {@link #isExhaustive} too.
   *
   * @param deadEnd a state to leave unchanged
   * @param toBeat the evaluation of the best solution so far, or the worst infinity
   * @return a state that the {@link #evaluator} accepts; the solver copies it if it is the best
   */
  default @Nullable S completeDeadEnd(S deadEnd, double toBeat) {
    return null;
  }

  /**
   * Returns whether the moves lead to a best solution whenever there is one, as by default they are
   * taken to. If not, a search proves nothing beyond the root's bound.
   */
  default boolean isExhaustive() {
    return true;
  }
}
