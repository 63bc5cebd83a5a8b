package org.cairnsearch;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A problem in which every state is a whole answer, and moves lead to its neighbours. The {@link
 * #evaluator} gives an answer's cost, or its score when maximising.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public interface LocalProblem<S, M extends Move<S>> extends Problem<S, M> {
  /**
   * Returns a random move, or null if the state has none. By default it is drawn from {@link
   * #moves}; override this to spare making that list at every step.
   */
  default @Nullable M randomMove(S state, RandomGenerator random) {
    List<M> moves = moves(state);
    return moves.isEmpty() ? null : moves.get(random.nextInt(moves.size()));
  }

  /**
   * Returns the moves to compare, for solvers that look at many before they choose one. By default
   * these are all the {@link #moves}; override this to give the promising ones, or a sample.
   */
  default List<M> candidateMoves(S state, RandomGenerator random) {
    return moves(state);
  }

  /**
   * Returns the measure of how far a state breaks the hard rules: zero when it meets them all, and
   * more than zero otherwise. Less violation always ranks above a better cost. By default there are
   * no hard rules.
   */
  default Optional<Evaluator<S, M>> hardRules() {
    return Optional.empty();
  }

  /**
   * Returns a cost that no state can beat, such as zero for a count of conflicts. A search that
   * reaches it stops, and is {@link Status#OPTIMAL}. By default none is known.
   */
  default double bestPossibleCost() {
    return direction().sign() * Double.NEGATIVE_INFINITY;
  }
}
