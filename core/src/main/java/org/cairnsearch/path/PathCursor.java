package org.cairnsearch.path;

import static com.google.common.base.Preconditions.checkState;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Run;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;

/**
 * IDA* one solution at a time, for those who write a solver around it. It stops at each path to a
 * goal, in order of cost, and can be restarted millions of times without allocating. {@link
 * IdaStar#onEachPath} is the simple way to use it.
 *
 * <p>A path may pass through one goal on its way to another. While {@link
 * PathProblem#detectRepeats} is true, no path visits a state twice. There is one pass for each
 * different cost, so it suits costs with few values.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public final class PathCursor<S, M extends Move<S>> {
  private final Pass<S, M> pass;
  private final List<M> moves = new Moves();
  private @Nullable S start;
  private double startEstimate;

  /** The limit of the current pass, or of the next if none is under way. */
  private double bound = Double.POSITIVE_INFINITY;

  /** Paths that cost up to this were handed out by earlier passes. */
  private double covered;

  private boolean underWay;

  private PathCursor(Pass<S, M> pass) {
    this.pass = pass;
  }

  /** Returns a cursor that counts its nodes in the run. It has no paths until it is restarted. */
  public static <S, M extends Move<S>> PathCursor<S, M> over(
      PathProblem<S, M> problem, Run<?> run) {
    Repeats<S> cycles = problem.detectRepeats() ? new Repeats<>(problem, 0) : null;
    return new PathCursor<>(Pass.create(problem, problem.evaluator(), run, cycles));
  }

  /** Drops the current search, and begins one from the state, which it will move in place. */
  public void restart(S state) {
    start = state;
    startEstimate = Costs.check(pass.heuristic.evaluate(state), state);
    bound = startEstimate > 0 ? startEstimate : 0;
    covered = -1;
    underWay = false;
  }

  /**
   * Goes to the next path, if there is one that costs at most {@code maxCost}. After false, a call
   * with a higher limit goes on where this one left off.
   *
   * @return false if there is no such path, or the run has stopped
   */
  public boolean next(double maxCost) {
    while (start != null && bound <= maxCost && bound < Double.POSITIVE_INFINITY) {
      if (!underWay) {
        pass.begin(start, startEstimate, bound + Costs.rounding(bound));
        underWay = true;
      }
      Pass.Pause pause = pass.advance();
      if (pause == Pass.Pause.FINISHED) {
        covered = pass.limit;
        bound = pass.overflow;
        underWay = false;
      } else if (pause == Pass.Pause.GOAL && cost() > covered) {
        return true;
      } else if (pass.run.isStopped()) {
        break;
      }
    }
    return false;
  }

  /** Returns the goal that the current path reaches. The caller must not change it. */
  public S state() {
    return end().state;
  }

  /** Returns the current path's moves, as a view that changes when the cursor moves. */
  public List<M> moves() {
    return moves;
  }

  /** Returns the current path's cost. */
  public double cost() {
    return end().cost;
  }

  /** Returns what every path still to come costs at least; infinity if there are no more. */
  public double bound() {
    return bound;
  }

  private Pass.Frame<S, M> end() {
    checkState(underWay, "The cursor is at no path. Call next until it returns true.");
    return pass.frame(pass.top);
  }

  private final class Moves extends AbstractList<M> {
    @Override
    public M get(int index) {
      return pass.frame(Objects.checkIndex(index, size()) + 1).via;
    }

    @Override
    public int size() {
      return underWay ? pass.top : 0;
    }
  }
}
