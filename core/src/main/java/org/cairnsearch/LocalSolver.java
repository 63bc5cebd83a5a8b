package org.cairnsearch;

/** A solver that improves whole answers. Given no budget, it stops after about a second. */
public interface LocalSolver extends Solver {
  /** Returns the search of the problem by this solver, ready to be adjusted and run. */
  <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem);

  /** Solves the problem within the default budget. */
  default <S, M extends Move<S>> Result<S> solve(LocalProblem<S, M> problem) {
    return on(problem).run();
  }

  /** Solves the problem within the budget. */
  default <S, M extends Move<S>> Result<S> solve(LocalProblem<S, M> problem, Budget budget) {
    return on(problem).run(budget);
  }
}
