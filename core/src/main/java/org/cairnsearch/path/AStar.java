package org.cairnsearch.path;

import static com.google.common.base.Preconditions.checkArgument;

import org.cairnsearch.Budget;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.BestFirstPaths;
import org.cairnsearch.internal.Ledger;

/**
 * A*: always extends the path whose cost plus estimate is least, and among equals the one that
 * seems nearest to a goal.
 *
 * <pre>{@code
 * var problem = Routes.from(home).along(roads).to(work).withHeuristic(town -> town.milesTo(work));
 * List<Town> route = AStar.create().solve(problem).states();
 * }</pre>
 *
 * <p>The path is optimal if the heuristic never overestimates; it need not be consistent. A search
 * that is stopped early reports the bound that it has proved, and the best path that it has seen.
 *
 * <p>It stores every state that it reaches, in about 40 bytes if the problem has a {@link
 * PathProblem#packing}. At {@link Budget#withStoredNodes}, or when the heap is about 70% full, it
 * stops with {@link StopReason#NODE_LIMIT}. A step is a generated node. It counts {@code
 * "expanded"}, {@code "reopened"} and {@code "stored"}.
 *
 * <p>Hart, Nilsson and Raphael, "A formal basis for the heuristic determination of minimum cost
 * paths", 1968. The weight is from Pohl, "Heuristic search viewed as path finding in a graph",
 * 1970.
 */
public final class AStar implements PathSolver {
  private static final long serialVersionUID = 1;

  private final double weight;

  private AStar(double weight) {
    this.weight = weight;
  }

  /** Returns the solver that finds optimal paths. */
  public static AStar create() {
    return new AStar(1);
  }

  /**
   * Returns weighted A*, which multiplies the estimate by the weight. It is often far quicker, and
   * its path costs at most the weight times the optimum. The result's bound is usually tighter than
   * that, and the status is optimal only if the path meets it.
   */
  public AStar withWeight(double weight) {
    checkArgument(
        weight >= 1 && Double.isFinite(weight),
        "weight is %s; give a finite number, 1 or more",
        weight);
    return new AStar(weight);
  }

  @Override
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
    return bestFirst(problem, weight);
  }

  static <S, M extends Move<S>> Search<S, PathResult<S, M>> bestFirst(
      PathProblem<S, M> problem, double weight) {
    return Search.of(
        problem,
        Budget.unlimited(),
        run -> {
          Ledger<S, M> ledger = Ledger.ofPaths(run, problem, 0);
          BestFirstPaths.search(run, problem, ledger, weight);
          run.stop(StopReason.NODE_LIMIT);
          return ledger.result(problem);
        });
  }

  @Override
  public String toString() {
    return weight == 1 ? "AStar" : "AStar[weight=" + weight + "]";
  }
}
