package org.cairnsearch.path;

import java.util.List;
import org.cairnsearch.Move;
import org.cairnsearch.internal.Costs;

/** The inner loop of IDA*. It is copied for each type of model, under the Specializer's rules. */
final class PassLoop<S, M extends Move<S>> extends Pass<S, M> {
  /** The most levels on the call stack at once. */
  private static final int RECURSION = 256;

  private int ceiling;

  @Override
  void begin(S start, double estimate, double limit) {
    this.limit = limit;
    overflow = Double.POSITIVE_INFINITY;
    top = 0;
    atGoal = problem.isGoal(start);
    record(0, start, null, 0, 0, 0, estimate);
    if (repeats != null) {
      repeats.beginPass(start);
    }
  }

  @Override
  Pause advance() {
    while (top >= 0) {
      int depth = top;
      Frame<S, M> frame = frame(depth);
      if (atGoal) {
        atGoal = false;
        if (frame.cost <= limit) {
          return Pause.GOAL;
        }
        // A negative estimate let a goal through that costs too much for this pass.
        overflow = Math.min(overflow, frame.cost);
      }
      if (run.isStopped()) {
        return Pause.INTERRUPTED;
      }
      S state = frame.state;
      List<M> moves = frame.moves;
      if (moves == null) {
        moves = depth == 0 ? problem.moves(state) : problem.movesAfter(state, frame.via);
      }
      int first = Math.min(frame.next, moves.size());
      ceiling = depth + RECURSION;
      if (!descend(state, moves, first, frame.cost, frame.estimate, depth)) {
        if (depth > 0) {
          frame.via.undo(state);
        }
        top = depth - 1;
      } else if (run.isSaveDue() && !atGoal) {
        return Pause.INTERRUPTED;
      }
    }
    return Pause.FINISHED;
  }

  /**
   * Tries up to 64 of the state's moves from {@code first} on, and returns whether it paused, as it
   * does if there are more. It is faster while it stays within the 325 bytes of code that the JIT
   * compiler will inline into itself.
   */
  private boolean descend(
      S state, List<M> moves, int first, double cost, double estimate, int depth) {
    int counted = first;
    long open = openMoves(state, moves, first, cost, estimate, depth);
    for (; open != 0; open &= open - 1) {
      int i = first + Long.numberOfTrailingZeros(open);
      if (pausesCounting(state, moves, counted, i + 1, cost, estimate, depth)) {
        return true;
      }
      counted = i + 1;
      M move = moves.get(i);
      double nextCost = cost + Costs.checkStep(problem.stepCost(state, move), state, move);
      double nextEstimate = heuristic.evaluateAfter(state, move, estimate);
      if (isWithinLimit(nextCost + nextEstimate, state, move)) {
        S next = move.apply(state);
        if ((repeats == null || repeats.enter(next, nextCost, depth + 1))
            && (pausesAt(next, nextCost, nextEstimate, depth + 1)
                || descend(
                    next, problem.movesAfter(next, move), 0, nextCost, nextEstimate, depth + 1))) {
          frame(depth + 1).via = move;
          return record(depth, state, moves, counted, ~open >>> 1 >>> (i - first), cost, estimate);
        }
        move.undo(next);
      }
    }
    return pausesAfter(state, moves, first, counted, cost, estimate, depth);
  }

  /** Returns a mask with bit {@code k} set if move {@code first + k} has to be evaluated. */
  private long openMoves(
      S state, List<M> moves, int first, double cost, double estimate, int depth) {
    // A move that reaches the overflow is over the limit, and cannot lower the next one either.
    long prunable = 0;
    if (masked) {
      prunable =
          first == 0
              ? problem.prunableMoves(state, moves, estimate, overflow - cost)
              : frame(depth).prunable;
    }
    int left = moves.size() - first;
    // The last of a full mask stays open, so that all 64 moves are counted before the next lot.
    return left < Long.SIZE ? ~(prunable | -1L << left) : ~prunable | Long.MIN_VALUE;
  }

  private boolean isWithinLimit(double total, S state, M move) {
    if (total <= limit) {
      return true;
    } else if (!(total >= overflow)) {
      overflow = Costs.checkAfter(total, state, move);
    }
    return false;
  }

  /** Pauses at a state that has just been entered, if there is a reason to. */
  private boolean pausesAt(S state, double cost, double estimate, int depth) {
    boolean goal = problem.isGoal(state);
    if (goal || depth > ceiling || run.isSaveDue()) {
      top = depth;
      atGoal = goal;
      return record(depth, state, null, 0, 0, cost, estimate);
    }
    return false;
  }

  /** Counts a step for each move in a range, and pauses at the one that the run refuses, if any. */
  private boolean pausesCounting(
      S state, List<M> moves, int from, int to, double cost, double estimate, int depth) {
    int taken = run.takeSteps(to - from);
    if (taken == to - from) {
      return false;
    }
    top = depth;
    return record(depth, state, moves, from + taken, 0, cost, estimate);
  }

  /** Counts the masked moves after the last open one, or pauses if more than 64 were left. */
  private boolean pausesAfter(
      S state, List<M> moves, int first, int counted, double cost, double estimate, int depth) {
    if (moves.size() - first > Long.SIZE) {
      top = depth;
      return record(depth, state, moves, counted, 0, cost, estimate);
    }
    return pausesCounting(state, moves, counted, moves.size(), cost, estimate, depth);
  }
}
