package org.cairnsearch.path;

import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Search;

/**
 * Depth-first passes with a rising limit on the path's cost: {@link IdaStar} without the heuristic.
 *
 * <pre>{@code
 * var problem = Routes.from(1).neighbors(n -> List.of(n + 1, n * 2)).to(100);
 * List<Integer> numbers = IterativeDeepening.create().solve(problem).states();
 * }</pre>
 *
 * <p>The path is always optimal. Memory, counts and checkpoints are as for {@code IdaStar}.
 *
 * <p>Korf, "Depth-first iterative-deepening: an optimal admissible tree search", 1985.
 */
public final class IterativeDeepening implements PathSolver {
  private static final long serialVersionUID = 1;

  private IterativeDeepening() {}

  /** Returns the solver, which has nothing to set. */
  public static IterativeDeepening create() {
    return new IterativeDeepening();
  }

  @Override
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
    return Deepening.search("IterativeDeepening", problem, new NoEstimate<>());
  }

  @Override
  public String toString() {
    return "IterativeDeepening";
  }

  static final class NoEstimate<S, M extends Move<S>> implements Evaluator<S, M> {
    @Override
    public double evaluate(S state) {
      return 0;
    }

    @Override
    public double evaluateAfter(S state, M move, double current) {
      return 0;
    }
  }
}
