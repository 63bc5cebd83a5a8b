package org.cairnsearch.path;

import static org.cairnsearch.internal.NodeStore.NONE;

import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.HeapGuard;
import org.cairnsearch.internal.Ledger;
import org.cairnsearch.internal.NodeStore;
import org.cairnsearch.internal.StoredPaths;

/**
 * Breadth-first search: tries all paths of one move, then of two, and so on.
 *
 * <pre>{@code
 * var problem = Routes.from(1).neighbors(n -> List.of(n + 1, n * 2)).to(100);
 * int fewest = BreadthFirstSearch.create().solve(problem).moves().size();
 * }</pre>
 *
 * <p>It finds the cheapest of the paths with the fewest moves, and never asks the heuristic. That
 * path is proved optimal when all steps cost the same. Otherwise a longer one may be cheaper, and
 * {@link Dijkstra} finds it.
 *
 * <p>Its memory and its limits are those of {@link AStar}. A step is a generated node. It counts
 * {@code "expanded"} and {@code "stored"}.
 *
 * <p>Moore, "The shortest path through a maze", 1959.
 */
public final class BreadthFirstSearch implements PathSolver {
  private static final long serialVersionUID = 1;

  private BreadthFirstSearch() {}

  /** Returns the solver, which has nothing to set. */
  public static BreadthFirstSearch create() {
    return new BreadthFirstSearch();
  }

  @Override
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
    return Search.of(
        problem,
        Budget.unlimited(),
        run -> {
          Ledger<S, M> ledger = Ledger.ofPaths(run, problem, 0);
          try {
            new Layers<>(run, problem, ledger).search();
          } catch (OutOfMemoryError e) {
            HeapGuard.rethrowUnlessCrowded(e);
            run.stop(StopReason.NODE_LIMIT);
          }
          return ledger.result(problem);
        });
  }

  @Override
  public String toString() {
    return "BreadthFirstSearch";
  }

  /** One run. Nodes are numbered as they are met, so the store is also the queue. */
  private static final class Layers<S, M extends Move<S>> {
    private final Run<S> run;
    private final PathProblem<S, M> problem;
    private final Ledger<S, M> ledger;
    private final StoredPaths<S, M> paths;
    private final NodeStore<S> nodes;
    private double cheapestStep = Double.POSITIVE_INFINITY;

    Layers(Run<S> run, PathProblem<S, M> problem, Ledger<S, M> ledger) {
      this.run = run;
      this.problem = problem;
      this.ledger = ledger;
      this.paths = new StoredPaths<>(run, problem);
      this.nodes = paths.nodes();
    }

    void search() {
      int node = 0;
      while (!run.isStopped()) {
        int nextLayer = nodes.size();
        while (node < nextLayer && expand(node, nextLayer)) {
          node++;
        }
        if (node == nextLayer) {
          // Every path to a goal has a move beyond the earlier layers, and each such move was seen.
          ledger.raiseFloor(
              node == nodes.size() ? Double.POSITIVE_INFINITY : ledger.floor() + cheapestStep);
        }
        if (ledger.best() < Double.POSITIVE_INFINITY) {
          run.stop(StopReason.SOLUTION_FOUND);
        }
      }
      run.count("expanded", node);
      run.count("stored", nodes.size());
    }

    private boolean expand(int node, int nextLayer) {
      S state = paths.state(node);
      List<M> moves = problem.moves(state);
      for (int i = 0, count = moves.size(); i < count; i++) {
        if (!run.step()) {
          return false;
        }
        M move = moves.get(i);
        double step = Costs.checkStep(problem.stepCost(state, move), state, move);
        if (step < Double.POSITIVE_INFINITY) {
          cheapestStep = Math.min(cheapestStep, step);
          S next = move.apply(state);
          boolean fits = reach(next, nodes.cost(node) + step, node, nextLayer);
          move.undo(next);
          if (!fits) {
            run.stop(StopReason.NODE_LIMIT);
            return false;
          }
        }
      }
      return true;
    }

    private boolean reach(S state, double cost, int parent, int nextLayer) {
      long key = nodes.keyOf(state);
      int node = nodes.find(key, state);
      if (node == NONE) {
        node = paths.add(key, state, cost, parent);
      } else if (node >= nextLayer && cost < nodes.cost(node)) {
        nodes.setCost(node, cost);
        nodes.setParent(node, parent);
      } else {
        return true;
      }
      if (node != NONE && cost < ledger.best() && problem.isGoal(state)) {
        ledger.offerPath(problem, paths.pathTo(node));
      }
      return node != NONE;
    }
  }
}
