package org.cairnsearch;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Where a search starts, which moves exist and how states are judged. Implement the sub-interface
 * of the family that you want, such as {@link LocalProblem} or {@link PathProblem}.
 *
 * <p>A problem and its evaluators may be used by several threads at once, so they hold nothing that
 * changes. Scratch space belongs to the state.
 *
 * @param <S> the type of state: a mutable {@link State}, or an immutable value
 * @param <M> the type of move
 */
public interface Problem<S, M extends Move<S>> {
  /**
   * Returns a state to start from, taking any chance from {@code random}. Solvers work on a copy,
   * so the same object may be returned each time.
   */
  S start(RandomGenerator random);

  /**
   * Returns the moves that can be made in the state, always in the same order.
   *
   * <p>The list may be prepared in advance, or be a live view of the state: a solver never changes
   * it, and reads it only while the state is at the position that it was asked for.
   */
  List<M> moves(S state);

  /** Returns the evaluator of states. Each sub-interface says what its number means. */
  Evaluator<S, M> evaluator();

  /** Returns whether lower or higher is better; lower by default. */
  default Direction direction() {
    return Direction.MINIMIZE;
  }

  /**
   * Returns a state that later moves on {@code state} do not affect. By default a {@link State} is
   * copied, and a record, string, boxed number or enum constant is taken to be immutable. For any
   * other immutable class, override this to return its argument.
   */
  @SuppressWarnings("unchecked") // A State<S> copies to its own type.
  default S copy(S state) {
    if (state instanceof State<?> mutable) {
      return (S) mutable.copy();
    }
    if (state instanceof Record
        || state instanceof String
        || state instanceof Number
        || state instanceof Enum<?>) {
      return state;
    }
    throw new IllegalArgumentException(
        "Cannot copy a state of "
            + state.getClass().getTypeName()
            + ". If moves change it, make it implement State. If it is immutable, override"
            + " Problem.copy to return it.");
  }

  /** Returns how states are written as bytes, which checkpoints need; nothing by default. */
  default Optional<StateCodec<S>> codec() {
    return Optional.empty();
  }
}
