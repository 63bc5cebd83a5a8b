package org.cairnsearch.local;

import org.cairnsearch.Budget;
import org.cairnsearch.LocalSolver;

/** Shares a run's budget among the runs of a solver that it calls again and again. */
final class InnerBudget {
  private static final long FIRST_STEPS = 1000;
  private static final int MAX_DOUBLINGS = 40;

  private InnerBudget() {}

  /**
   * Returns the budget of one inner run.
   *
   * @param parts into how many equal parts the outer budget is cut
   * @param index how many inner runs came before
   */
  static Budget of(LocalSolver solver, Budget outer, long parts, long index) {
    if (HillClimbing.endsByItself(solver)) {
      return Budget.unlimited();
    }
    if (outer.steps().isPresent()) {
      return Budget.ofSteps(Math.max(1, outer.steps().getAsLong() / parts));
    }
    return outer
        .time()
        .map(time -> Budget.ofTime(time.dividedBy(parts)))
        .orElseGet(() -> Budget.ofSteps(FIRST_STEPS << Math.min(index, MAX_DOUBLINGS)));
  }
}
