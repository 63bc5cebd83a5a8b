package org.cairnsearch;

/** A solver that breeds whole answers. Given no budget, it stops after about a second. */
public interface GeneticSolver extends Solver {
  /** Returns the search of the problem by this solver, ready to be adjusted and run. */
  <S, M extends Move<S>> Search<S, Result<S>> on(GeneticProblem<S, M> problem);

  /** Solves the problem within the default budget. */
  default <S, M extends Move<S>> Result<S> solve(GeneticProblem<S, M> problem) {
    return on(problem).run();
  }

  /** Solves the problem within the budget. */
  default <S, M extends Move<S>> Result<S> solve(GeneticProblem<S, M> problem, Budget budget) {
    return on(problem).run(budget);
  }
}
