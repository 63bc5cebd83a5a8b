package org.cairnsearch.problems.magicsquare;

import static com.google.common.base.Preconditions.checkArgument;

import org.cairnsearch.Evaluator;

/** The evaluator: the sum of each line's distance from the magic sum. */
record SquareEvaluator(Grid grid) implements Evaluator<Square, Swaps> {
  @Override
  public double evaluate(Square square) {
    checkArgument(
        square.order == grid.order(),
        "The square has order %s, but the problem %s",
        square.order,
        grid.order());
    checkArgument(grid.holdsBlock(square), "The square does not have the fixed block in its place");
    long cost = 0;
    for (long error : square.errors) {
      cost += Math.abs(error);
    }
    return (double) cost;
  }

  @Override
  public double evaluateAfter(Square square, Swaps move, double current) {
    // A swap touches at most eight lines, so making it is as cheap as working out what it would do.
    long change = move.make(square);
    move.undo(square);
    return current + (double) change;
  }
}
