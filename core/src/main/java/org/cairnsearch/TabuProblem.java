package org.cairnsearch;

/**
 * A local-search problem that tells tabu search which moves would take back a recent one. Without
 * this, moves are told apart by their hash codes, which suits those that are their own inverse,
 * such as swaps and flips.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public interface TabuProblem<S, M extends Move<S>> extends LocalProblem<S, M> {
  /**
   * Names what the move would change in the state, such as the number of a variable. Once a move is
   * made, all moves with its key are tabu for a while.
   */
  long tabuKey(S state, M move);
}
