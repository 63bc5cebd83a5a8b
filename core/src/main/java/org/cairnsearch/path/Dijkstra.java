package org.cairnsearch.path;

import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Search;

/**
 * Dijkstra's algorithm, or uniform-cost search: always extends the cheapest path.
 *
 * <pre>{@code
 * List<Town> route = Dijkstra.create().solve(Routes.from(home).along(roads).to(work)).states();
 * }</pre>
 *
 * <p>It never asks the heuristic, so its path is optimal whatever that says. Its memory, its limits
 * and its counts are those of {@link AStar}.
 *
 * <p>Dijkstra, "A note on two problems in connexion with graphs", 1959.
 */
public final class Dijkstra implements PathSolver {
  private static final long serialVersionUID = 1;

  private Dijkstra() {}

  /** Returns the solver, which has nothing to set. */
  public static Dijkstra create() {
    return new Dijkstra();
  }

  @Override
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
    return AStar.bestFirst(problem, 0);
  }

  @Override
  public String toString() {
    return "Dijkstra";
  }
}
