package org.cairnsearch.bound;

import org.cairnsearch.Budget;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.internal.Parameters;

/**
 * Beam search: goes level by level, and keeps only the most promising nodes of each.
 *
 * <pre>{@code
 * PathResult<Board, Slide> quick = BeamSearch.create().withWidth(5000).solve(puzzle);
 * }</pre>
 *
 * <p>Nodes are ranked by a tree's guide, or by a path's cost plus estimate, and ties are broken by
 * chance. It may miss the best solution, or all of them. It claims a proof only if nothing that it
 * dropped could have been better, and the result's bound is the best bound among those.
 *
 * <p>In a tree it holds two levels of states. In a path problem it remembers every state that it
 * has kept, so as not to go round in circles, and stops with {@link StopReason#NODE_LIMIT} when
 * there is no more room. A step is a generated node, or the evaluation of a tree's leaf. It counts
 * {@code "expanded"} and {@code "restarts"}.
 *
 * <p>Lowerre, "The Harpy speech recognition system", 1976.
 */
public final class BeamSearch implements TreeSolver, PathSolver {
  private static final long serialVersionUID = 1;

  private final int width;
  private final int restarts;
  private final double noise;

  private BeamSearch(int width, int restarts, double noise) {
    this.width = width;
    this.restarts = restarts;
    this.noise = noise;
  }

  /** Returns the solver that makes one pass with a beam of 1,000. */
  public static BeamSearch create() {
    return new BeamSearch(1000, 0, 0.1);
  }

  /** Returns this solver keeping so many nodes of each level. */
  public BeamSearch withWidth(int width) {
    Parameters.atLeast("width", width, 1);
    return new BeamSearch(width, restarts, noise);
  }

  /**
   * Returns this solver making so many more passes, each with fresh chance. To go on until the
   * budget ends, give {@link Integer#MAX_VALUE}.
   */
  public BeamSearch withRestarts(int restarts) {
    Parameters.atLeast("restarts", restarts, 0);
    return new BeamSearch(width, restarts, noise);
  }

  /**
   * Returns this solver with the chance that, after the first pass, a node is ranked last whatever
   * its promise. That makes the passes differ. The default is 0.1.
   */
  public BeamSearch withNoise(double noise) {
    Parameters.fraction("noise", noise);
    return new BeamSearch(width, restarts, noise);
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(TreeProblem<S, M> problem) {
    return Branching.search(problem, Budget.unlimited(), 0, this::search);
  }

  @Override
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
    return Branching.search(problem, Budget.unlimited(), 0, this::search);
  }

  private <S, M extends Move<S>> void search(Branching<S, M> space) {
    Run<S> run = space.run;
    for (int pass = 0; !run.isStopped(); pass++) {
      run.count("restarts", Math.min(pass, 1));
      if (!new Beam<>(space, width, pass == 0 ? 0 : noise).search()) {
        run.stop(StopReason.NO_MOVES);
      } else if (pass == restarts) {
        boolean found = space.ledger.best() < Double.POSITIVE_INFINITY;
        run.stop(found ? StopReason.SOLUTION_FOUND : StopReason.NO_MOVES);
      }
    }
  }

  @Override
  public String toString() {
    return "BeamSearch[width=" + width + ", restarts=" + restarts + ", noise=" + noise + "]";
  }
}
