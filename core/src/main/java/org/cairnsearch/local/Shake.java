package org.cairnsearch.local;

import java.io.Serializable;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Run;
import org.cairnsearch.internal.Parameters;

/**
 * A jolt that throws a search out of the region that it is stuck in. To write one that knows a
 * problem's own moves, test the state's class.
 */
public interface Shake extends Serializable {
  /**
   * Changes the state, in place if it is mutable, and returns it.
   *
   * @param level how many shakes in a row have led to no new best, this one included
   * @param run gives the chance; ask its {@link Run#step} before each move or evaluation, and
   *     return at once if that refuses
   */
  <S, M extends Move<S>> S apply(LocalProblem<S, M> problem, S state, int level, Run<S> run);

  /** Returns the shake that makes so many random moves. */
  static Shake random(int moves) {
    Parameters.atLeast("moves", moves, 1);
    return new Shakes.RandomMoves(moves);
  }

  /**
   * Returns the shake that makes two random moves at first, and draws from ever larger numbers
   * while that brings no new best.
   */
  static Shake growing() {
    return new Shakes.Growing();
  }

  /**
   * Returns the shake that tries so many random moves, and makes the first that improves the state,
   * or else the least harmful.
   */
  static Shake leastHarmful(int tries) {
    Parameters.atLeast("tries", tries, 1);
    return new Shakes.LeastHarmful(tries);
  }
}
