package org.cairnsearch.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.Direction;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.Problem;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * The incumbent and the proved bound of a search that prunes. It ends the run when they meet. All
 * its numbers are losses: multiplied by the problem's sign, so that lower is better.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public final class Ledger<S, M extends Move<S>> {
  private final Run<S> run;
  private final Problem<S, M> problem;
  private final double sign;
  private final double gap;
  private double best = Double.POSITIVE_INFINITY;
  private double cutoff = Double.POSITIVE_INFINITY;
  private double floor = Double.NEGATIVE_INFINITY;
  private boolean firstIsEnough;
  private @Nullable List<M> path;

  /** Creates a ledger that is content with a solution within the relative gap of the bound. */
  public Ledger(Run<S> run, Problem<S, M> problem, double gap) {
    this.run = run;
    this.problem = problem;
    this.sign = problem.direction().sign();
    this.gap = gap;
  }

  /** Creates a ledger for paths, with what is known before any search: no path is below zero. */
  public static <S, M extends Move<S>> Ledger<S, M> ofPaths(
      Run<S> run, PathProblem<S, M> problem, double gap) {
    checkArgument(
        problem.direction() == Direction.MINIMIZE,
        "direction is %s, but a path problem can only be minimised",
        problem.direction());
    Ledger<S, M> ledger = new Ledger<>(run, problem, gap);
    ledger.raiseFloor(0);
    ledger.offerPath(problem, List.of());
    return ledger;
  }

  /** Makes the first solution end the run. */
  public void stopAtFirstSolution() {
    firstIsEnough = true;
  }

  /** Returns the incumbent's loss, or infinity. */
  public double best() {
    return best;
  }

  /** Returns the loss from which a node is not worth searching. */
  public double cutoff() {
    return cutoff;
  }

  /** Returns the loss that no solution is below. */
  public double floor() {
    return floor;
  }

  /** Takes a solution if it is the best so far. */
  public void offer(S state, double loss) {
    if (loss < best) {
      best = loss;
      run.offer(state, sign * loss, 0);
      settle();
    }
  }

  /** Walks the moves from the start, and takes them if they are the best path to a goal so far. */
  public void offerPath(PathProblem<S, M> paths, List<M> moves) {
    S state = run.start();
    double cost = 0;
    for (M move : moves) {
      cost += Costs.checkStep(paths.stepCost(state, move), state, move);
      state = move.apply(state);
    }
    if (cost < best && (!moves.isEmpty() || paths.isGoal(state))) {
      path = moves;
      offer(state, cost);
    }
  }

  /** Records that no solution still to be found is below the loss. */
  public void raiseFloor(double loss) {
    if (loss > floor && best > floor) {
      floor = Math.min(loss, best);
      settle();
    }
  }

  /** Ends a search for a path. */
  public PathResult<S, M> result(PathProblem<S, M> paths) {
    return PathResult.of(run, paths, path);
  }

  /** Takes on the loss of an incumbent that was found elsewhere, if it is better. */
  public void assume(double loss) {
    if (loss < best) {
      best = loss;
      settle();
    }
  }

  /** Returns the index of each move of the best path among its state's moves, or null. */
  public int @Nullable [] pathIndices() {
    if (path == null) {
      return null;
    }
    int[] indices = new int[path.size()];
    S state = run.start();
    for (int i = 0; i < indices.length; i++) {
      indices[i] = indexOf(path.get(i), state);
      state = path.get(i).apply(state);
    }
    return indices;
  }

  /** Returns the path that {@link #pathIndices} described. */
  public List<M> pathAt(int[] indices) {
    List<M> moves = new ArrayList<>(indices.length);
    S state = run.start();
    for (int index : indices) {
      M move = problem.moves(state).get(index);
      moves.add(move);
      state = move.apply(state);
    }
    return moves;
  }

  /** Saves or loads everything. After loading, call {@link #settle}. */
  public void sync(Archive<S> archive) {
    best = archive.sync(best);
    floor = archive.sync(floor);
    int[] indices = pathIndices();
    boolean found = archive.sync(indices != null);
    indices = archive.sync(indices != null ? indices : new int[0]);
    if (archive.isLoading()) {
      path = found ? pathAt(indices) : null;
    }
  }

  /** Works out the cutoff, and ends the run if the incumbent is good enough. */
  public void settle() {
    double exact = best - Costs.rounding(best);
    cutoff = Double.isFinite(best) ? Math.min(exact, best - gap * Math.abs(best)) : best;
    if (floor >= exact) {
      run.prove();
      return;
    }
    run.proveBound(sign * floor);
    if (floor >= cutoff) {
      run.stop(StopReason.GAP_REACHED);
    } else if (firstIsEnough && best < Double.POSITIVE_INFINITY) {
      run.stop(StopReason.SOLUTION_FOUND);
    }
  }

  private int indexOf(M move, S state) {
    int index = problem.moves(state).indexOf(move);
    if (index < 0) {
      throw new IllegalStateException(
          "The move "
              + Costs.describe(move)
              + " is not among the moves of "
              + Costs.describe(state)
              + ". Moves must be equal by value, as records are.");
    }
    return index;
  }
}
