package org.cairnsearch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A local-search problem made of numbered constraints, which breakout can weight one by one. The
 * weights only steer the search: the best state is still chosen by the {@link #evaluator} and the
 * {@link #hardRules}.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public interface ConstraintProblem<S, M extends Move<S>> extends LocalProblem<S, M> {
  /** Returns the number of constraints. */
  int constraintCount();

  /** Returns how far the state is from meeting a constraint: zero if it does, and else more. */
  double violation(S state, int constraint);

  /**
   * Returns by how much the move would change the sum of each {@link #violation} times its weight,
   * and leaves the state and the weights unchanged. By default this makes the move, adds up every
   * constraint and takes the move back; override it to visit only those that the move touches.
   */
  default double weightedChange(S state, M move, double[] weights) {
    double before = weightedSum(state, weights);
    S next = move.apply(state);
    double after = weightedSum(next, weights);
    move.undo(next);
    return after - before;
  }

  /**
   * Returns the sum of the violations, so that only a state which meets every constraint is a
   * solution. If the constraints are only wishes, override this to return nothing.
   */
  @Override
  default Optional<Evaluator<S, M>> hardRules() {
    double[] ones = new double[constraintCount()];
    Arrays.fill(ones, 1);
    return Optional.of(
        new Evaluator<>() {
          @Override
          public double evaluate(S state) {
            return weightedSum(state, ones);
          }

          @Override
          public double evaluateAfter(S state, M move, double current) {
            return Math.max(0, current + weightedChange(state, move, ones));
          }
        });
  }

  /**
   * Returns the moves that breakout compares; by default the {@link #candidateMoves}. It is enough
   * to give those that mend a broken constraint.
   */
  default List<M> repairMoves(S state, RandomGenerator random) {
    return candidateMoves(state, random);
  }

  private double weightedSum(S state, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * violation(state, i);
    }
    return sum;
  }
}
