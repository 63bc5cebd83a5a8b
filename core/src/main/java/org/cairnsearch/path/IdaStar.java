package org.cairnsearch.path;

import java.util.List;
import java.util.function.BiPredicate;
import org.cairnsearch.Budget;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;

/**
 * Iterative-deepening A*: depth-first passes over the paths whose cost plus estimate is within a
 * rising limit.
 *
 * <pre>{@code
 * var problem = Routes.from(1).neighbors(n -> List.of(n + 1, n * 2)).to(100);
 * List<Integer> numbers = IdaStar.create().solve(problem).states();
 * }</pre>
 *
 * <p>The path is optimal if the heuristic never overestimates; it need not be consistent. Step
 * costs may be any real numbers from zero up. A search that is stopped early reports the bound that
 * its finished passes proved.
 *
 * <p>Memory is one path, of any length. While {@link PathProblem#detectRepeats} is true it also
 * remembers up to a million states, or {@link Budget#withStoredNodes}, and goes on more slowly when
 * these are full. A step is a generated node. It counts {@code "iterations"}, and can use
 * checkpoints.
 *
 * <p>It divides its work among {@link Search#threads(int) threads} or a cluster if {@code
 * detectRepeats} is false. The cost is then the same, though the path may be another.
 *
 * <p>Korf, "Depth-first iterative-deepening: an optimal admissible tree search", 1985.
 */
public final class IdaStar implements PathSolver {
  private static final long serialVersionUID = 1;

  private IdaStar() {}

  /** Returns the solver, which has nothing to set. */
  public static IdaStar create() {
    return new IdaStar();
  }

  @Override
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
    return Deepening.search("IdaStar", problem, problem.evaluator());
  }

  /**
   * Returns a search that hands out successive paths, cheapest first, until there are no more, the
   * visitor has had enough or the budget ends. Its result is the first path.
   *
   * @param visitor takes each path's moves and cost, and returns whether it wants another
   * @see PathCursor
   */
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> onEachPath(
      PathProblem<S, M> problem, BiPredicate<List<M>, Double> visitor) {
    return Search.of(
        problem,
        Budget.unlimited(),
        run -> {
          PathCursor<S, M> paths = PathCursor.over(problem, run);
          paths.restart(run.start());
          List<M> first = null;
          boolean wanted = true;
          while (wanted && paths.next(Double.POSITIVE_INFINITY)) {
            List<M> moves = List.copyOf(paths.moves());
            first = first == null ? moves : first;
            wanted = visitor.test(moves, paths.cost());
          }
          if (!wanted) {
            run.stop(StopReason.SOLUTION_FOUND);
          }
          if (first != null || !run.isStopped()) {
            run.prove();
          } else {
            run.proveBound(paths.bound());
          }
          return PathResult.of(run, problem, first);
        });
  }

  @Override
  public String toString() {
    return "IdaStar";
  }
}
