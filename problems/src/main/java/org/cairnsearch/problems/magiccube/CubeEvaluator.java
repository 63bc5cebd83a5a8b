package org.cairnsearch.problems.magiccube;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.cairnsearch.Evaluator;
import org.jspecify.annotations.Nullable;

/** The evaluator: an objective over all the lines, or its change over those that a swap touches. */
final class CubeEvaluator implements Evaluator<Cube, Swap> {
  private final int order;
  private final boolean paired;
  private final Objective objective;

  /** The penalties of the distances that are met most. */
  private final double[] penalties = new double[1024];

  CubeEvaluator(int order, boolean paired, Objective objective) {
    this.paired = paired;
    this.order = order;
    this.objective = objective;
    Arrays.setAll(penalties, objective::penalty);
  }

  @Override
  public double evaluate(Cube cube) {
    checkArgument(
        cube.order() == order, "The cube has order %s, but the problem %s", cube.order(), order);
    if (paired) {
      Pairing.check(cube);
    }
    double sum = 0;
    for (int error : cube.errors) {
      sum += penalty(error);
    }
    return objective == Objective.SQUARES ? Math.sqrt(sum) : sum;
  }

  @Override
  public double evaluateAfter(Cube cube, Swap swap, double current) {
    double change = change(cube, swap, null);
    return objective == Objective.SQUARES
        ? Math.sqrt(Math.max(0, Math.rint(current * current) + change))
        : current + change;
  }

  double penalty(int error) {
    int distance = Math.abs(error);
    return distance < penalties.length ? penalties[distance] : objective.penalty(distance);
  }

  /**
   * Returns the change in the sum of the penalties, each times its weight if there are any. Cells
   * may share a line, so each is judged with the errors shifted by those before it.
   */
  double change(Cube cube, Swap swap, double @Nullable [] weights) {
    double change = change(cube, swap.first(), swap.second(), weights);
    if (swap.movesMates()) {
      cube.swap(swap.first(), swap.second());
      change += change(cube, Pairing.mate(swap.first()), Pairing.mate(swap.second()), weights);
      cube.swap(swap.first(), swap.second());
    }
    return change;
  }

  private double change(Cube cube, int first, int second, double @Nullable [] weights) {
    int gain = cube.cells[second] - cube.cells[first];
    int[] errors = cube.errors;
    double change = 0;
    for (int line : cube.lines.through[first]) {
      double difference = penalty(errors[line] + gain) - penalty(errors[line]);
      change += weights == null ? difference : weights[line] * difference;
      errors[line] += gain;
    }
    for (int line : cube.lines.through[second]) {
      double difference = penalty(errors[line] - gain) - penalty(errors[line]);
      change += weights == null ? difference : weights[line] * difference;
    }
    cube.shift(first, -gain);
    return change;
  }
}
