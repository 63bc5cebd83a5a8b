package org.cairnsearch;

import java.util.List;

/**
 * A local-search problem with several kinds of move, for variable neighbourhood search to choose
 * among.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public interface NeighborhoodProblem<S, M extends Move<S>> extends LocalProblem<S, M> {
  /** Returns at least one neighbourhood, each with its own name, the smallest changes first. */
  List<Neighborhood<S, M>> neighborhoods();
}
