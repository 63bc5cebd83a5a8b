package org.cairnsearch;

/** A solver that finds a path to a goal. Given no budget, it runs to its end. */
public interface PathSolver extends Solver {
  /** Returns the search of the problem by this solver, ready to be adjusted and run. */
  <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem);

  /** Solves the problem, however long that takes. */
  default <S, M extends Move<S>> PathResult<S, M> solve(PathProblem<S, M> problem) {
    return on(problem).run();
  }

  /** Solves the problem within the budget. */
  default <S, M extends Move<S>> PathResult<S, M> solve(PathProblem<S, M> problem, Budget budget) {
    return on(problem).run(budget);
  }
}
