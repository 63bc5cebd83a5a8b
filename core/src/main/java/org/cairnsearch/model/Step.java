package org.cairnsearch.model;

import org.cairnsearch.Move;

/**
 * A move from one immutable value to another.
 *
 * @param from the value before the move
 * @param to the value after it
 * @param <S> the type of value
 */
public record Step<S>(S from, S to) implements Move<S> {
  @Override
  public S apply(S state) {
    return to;
  }

  @Override
  public void undo(S state) {}

  @Override
  public String toString() {
    return "to " + to;
  }
}
