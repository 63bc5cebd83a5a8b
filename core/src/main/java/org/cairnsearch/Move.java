package org.cairnsearch;

/**
 * A change to a state. Moves are immutable and equal by value, so a record is the natural form.
 *
 * @param <S> the type of state
 */
public interface Move<S> {
  /**
   * Makes the move and returns the state that it leads to: a mutable {@link State} is changed in
   * place and returned, and an immutable value gives a new one.
   */
  S apply(S state);

  /**
   * Takes the move back, given the state that {@link #apply} returned. For an immutable value there
   * is nothing to do, since the solver still holds the earlier one.
   */
  void undo(S state);
}
