package org.cairnsearch.bound;

import static com.google.common.math.LongMath.saturatedAdd;

import org.cairnsearch.Budget;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.internal.Parameters;

/**
 * Depth-first search that starts again every so many nodes, in another random order, so that a bad
 * early decision cannot hold it for long.
 *
 * <pre>{@code
 * var problem = Decisions.from(empty).choices(Queens::safeNext).until(Queens::isFull).any();
 * Queens queens = DepthFirstSearch.create().solve(problem).best();
 * }</pre>
 *
 * <p>It tries the most promising moves first, breaks ties by chance, and prunes as {@link
 * BranchAndBound} does. In a tree it goes on for better solutions, and in a path problem it stops
 * at the first. It claims a proof only if a solution meets the bound, or one round searches
 * everything. By default the rounds grow, so that in the end one does.
 *
 * <p>Its memory is that of {@link BranchAndBound#depthFirst}. A step is a generated node, or the
 * evaluation of a tree's leaf. It counts {@code "expanded"} and {@code "restarts"}, and can use
 * checkpoints.
 *
 * <p>Gomes, Selman and Kautz, "Boosting combinatorial search through randomization", 1998. The
 * growing rounds are from Walsh, "Search in a small world", 1999.
 */
public final class DepthFirstSearch implements TreeSolver, PathSolver {
  private static final long serialVersionUID = 1;
  private static final long GROWING = 0;
  private static final double FIRST_ROUND = 1000;
  private static final double GROWTH = 1.25;

  private final long restartAfter;
  private final double noise;

  private DepthFirstSearch(long restartAfter, double noise) {
    this.restartAfter = restartAfter;
    this.noise = noise;
  }

  /** Returns the solver whose first round has 1,000 nodes, and each later one a quarter more. */
  public static DepthFirstSearch create() {
    return new DepthFirstSearch(GROWING, 0.1);
  }

  /**
   * Returns this solver starting again each time that it has entered so many nodes. It might then
   * never end, so given no budget it stops after a second.
   */
  public DepthFirstSearch withRestartAfter(long nodes) {
    Parameters.atLeast("restartAfter", nodes, 1);
    return new DepthFirstSearch(nodes, noise);
  }

  /**
   * Returns this solver with the chance that, after the first round, a node's moves are tried in a
   * wholly random order. The default is 0.1.
   */
  public DepthFirstSearch withNoise(double noise) {
    Parameters.fraction("noise", noise);
    return new DepthFirstSearch(restartAfter, noise);
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(TreeProblem<S, M> problem) {
    return Branching.search(problem, defaultBudget(), 0, this::search);
  }

  @Override
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
    return Branching.search(problem, defaultBudget(), 0, this::search);
  }

  private Budget defaultBudget() {
    return restartAfter == GROWING ? Budget.unlimited() : Parameters.DEFAULT_BUDGET;
  }

  private <S, M extends Move<S>> void search(Branching<S, M> space) {
    if (space.paths != null) {
      space.ledger.stopAtFirstSolution();
    }
    new Rounds<>(space, this::schedule).search(toString());
  }

  private void schedule(Descent<?, ?> descent, long round) {
    long nodes =
        restartAfter == GROWING
            ? (long) (FIRST_ROUND * StrictMath.pow(GROWTH, (double) round))
            : restartAfter;
    descent.limit = saturatedAdd(descent.entered, nodes);
    descent.shuffling = true;
    descent.noise = round == 0 ? 0 : noise;
  }

  @Override
  public String toString() {
    String rounds = restartAfter == GROWING ? "growing" : "restartAfter=" + restartAfter;
    return "DepthFirstSearch[" + rounds + ", noise=" + noise + "]";
  }
}
