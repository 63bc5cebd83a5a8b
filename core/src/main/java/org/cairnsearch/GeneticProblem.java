package org.cairnsearch;

import java.util.random.RandomGenerator;

/**
 * A local-search problem whose answers can be bred. The first population comes from repeated calls
 * to {@link #start}, which should therefore give random states.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public interface GeneticProblem<S, M extends Move<S>> extends LocalProblem<S, M> {
  /** Returns a new state that mixes the parents, and leaves them unchanged. */
  S crossover(S first, S second, RandomGenerator random);

  /**
   * Changes a child at random and returns it, in place if it is mutable. By default this makes one
   * {@link #randomMove}.
   */
  default S mutate(S child, RandomGenerator random) {
    M move = randomMove(child, random);
    return move == null ? child : move.apply(child);
  }
}
