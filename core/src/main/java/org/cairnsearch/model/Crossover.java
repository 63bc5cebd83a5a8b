package org.cairnsearch.model;

import java.util.random.RandomGenerator;

/**
 * A way to breed two states.
 *
 * @param <S> the type of state
 * @see Optimization#withCrossover
 */
@FunctionalInterface
public interface Crossover<S> {
  /** Returns a new state that mixes the parents, and leaves them unchanged. */
  S cross(S first, S second, RandomGenerator random);
}
