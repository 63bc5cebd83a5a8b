package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;

/** The numbered constraints that breakout weights. */
final class ConstraintRules<S, M extends Move<S>> implements RuleSet<S, M> {
  private final Model<S, M> model;
  private final ConstraintProblem<S, M> problem;

  /** All different, so that a change put down to the wrong constraint shows. */
  private final double[] weights;

  ConstraintRules(Model<S, M> model, ConstraintProblem<S, M> problem) {
    this.model = model;
    this.problem = problem;
    this.weights = new double[problem.constraintCount()];
    RandomGenerator random = new SeededRandom(0);
    Arrays.setAll(weights, i -> 1 + random.nextDouble());
  }

  @Override
  public void checkState(S state, long seed) {
    model.ask("violation", state, this::weightedSum);
  }

  @Override
  public void checkMove(S state, M move, S next) {
    double before = weightedSum(state);
    double full = weightedSum(next) - before;
    double[] lent = weights.clone();
    double quick =
        model.ask("weightedChange", state, work -> problem.weightedChange(work, move, lent));
    boolean kept = Arrays.equals(lent, weights);
    if (!kept || (Double.isFinite(before) && !model.rounding.same(quick, full, before))) {
      throw new Breach(
          Rule.WEIGHTED_CHANGE,
          state,
          ("For the move " + describe(move) + ", weightedChange ")
              + (kept
                  ? "gave " + quick + ", but the weighted sum changes by " + full + "."
                  : "changed the weights."),
          "For each constraint that the move touches, add its weight times the change in its"
              + " violation, once. Only read the weights.");
    }
    model.tally.pass(Rule.WEIGHTED_CHANGE);
  }

  private double weightedSum(S state) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double violation = problem.violation(state, i);
      if (!(violation >= 0)) {
        throw new Breach(
            Rule.VALID_NUMBERS,
            state,
            "The violation of constraint " + i + " is " + violation + ".",
            "Give zero when it is met and more when it is not, as with Math.abs(sum - target).");
      }
      sum += weights[i] * violation;
    }
    return sum;
  }
}
