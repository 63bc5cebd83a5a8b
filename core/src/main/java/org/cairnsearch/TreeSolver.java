package org.cairnsearch;

/** A solver that builds a solution decision by decision. Given no budget, it runs to its end. */
public interface TreeSolver extends Solver {
  /** Returns the search of the problem by this solver, ready to be adjusted and run. */
  <S, M extends Move<S>> Search<S, Result<S>> on(TreeProblem<S, M> problem);

  /** Solves the problem within the default budget. */
  default <S, M extends Move<S>> Result<S> solve(TreeProblem<S, M> problem) {
    return on(problem).run();
  }

  /** Solves the problem within the budget. */
  default <S, M extends Move<S>> Result<S> solve(TreeProblem<S, M> problem, Budget budget) {
    return on(problem).run(budget);
  }
}
