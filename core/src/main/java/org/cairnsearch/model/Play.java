package org.cairnsearch.model;

import java.util.function.BiFunction;
import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/**
 * A move in a game made by {@link Games}: your own value for it, such as a cell's number. Plays are
 * equal when their actions are.
 *
 * @param <S> the type of position
 * @param <A> the type of action
 */
public final class Play<S, A> implements Move<S> {
  private final A action;
  private final BiFunction<? super S, ? super A, ? extends S> rule;

  Play(A action, BiFunction<? super S, ? super A, ? extends S> rule) {
    this.action = action;
    this.rule = rule;
  }

  /** Returns your own value for this move. */
  public A action() {
    return action;
  }

  @Override
  public S apply(S state) {
    return rule.apply(state, action);
  }

  @Override
  public void undo(S state) {}

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Play<?, ?> that && action.equals(that.action);
  }

  @Override
  public int hashCode() {
    return action.hashCode();
  }

  @Override
  public String toString() {
    return action.toString();
  }
}
