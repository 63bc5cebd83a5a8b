package org.cairnsearch.local;

import org.cairnsearch.Move;

/** The hot loop of annealing, as the specializer's copies of it are reached. */
interface Metropolis {
  /**
   * Walks at the annealing's temperature until its stage or the run ends. The problem has no hard
   * rules, and the state's cost is finite.
   */
  <S, M extends Move<S>> void walk(Annealing<S, M> annealing, Walk<S, M> walk);
}
