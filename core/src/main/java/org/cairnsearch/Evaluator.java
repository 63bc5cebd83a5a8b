package org.cairnsearch;

/**
 * Gives a state a number: its cost, an estimate of the cost to come, or its value in a game. The
 * number may be infinite but never NaN. Whole numbers are exact up to 2<sup>53</sup>.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
@FunctionalInterface
public interface Evaluator<S, M extends Move<S>> {
  /** Evaluates the state from scratch, and leaves it unchanged. */
  double evaluate(S state);

  /**
   * Returns what {@link #evaluate} would give after the move, and leaves the state unchanged.
   *
   * <p>By default this makes the move, evaluates and takes the move back. Overriding it to add the
   * move's effect to {@code current} is usually the largest gain in speed that a model can make.
   *
   * @param current the evaluation of {@code state}, before the move
   */
  default double evaluateAfter(S state, M move, double current) {
    S next = move.apply(state);
    double value = evaluate(next);
    move.undo(next);
    return value;
  }
}
