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
      ceiling = depth + RECURSION;
      if (!descend(state, moves, frame.next, frame.cost, frame.estimate, depth)) {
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

  /** Tries the state's moves from {@code first} on, and returns whether it paused. */
  private boolean descend(
      S state, List<M> moves, int first, double cost, double estimate, int depth) {
    // A move that reaches the overflow is over the limit, and cannot lower the next one either.
    long prunable = 0;
    if (masked) {
      prunable =
          first == 0 ? problem.prunableMoves(state, moves, overflow - cost) : frame(depth).prunable;
    }
    for (int i = first, count = moves.size(); i < count; i++) {
      if (!run.step()) {
        top = depth;
        return record(depth, state, moves, i, prunable, cost, estimate);
      }
      if ((prunable >>> i & 1) != 0 && i < Long.SIZE) {
        continue;
      }
      M move = moves.get(i);
      double nextCost = cost + Costs.checkStep(problem.stepCost(state, move), state, move);
      double nextEstimate = heuristic.evaluateAfter(state, move, estimate);
      double total = nextCost + nextEstimate;
      if (total <= limit) {
        S next = move.apply(state);
        if (repeats == null || repeats.enter(next, nextCost, depth + 1)) {
          boolean goal = problem.isGoal(next);
          boolean pause = goal || depth == ceiling || run.isSaveDue();
          if (pause
              ? pauseAt(next, nextCost, nextEstimate, depth + 1, goal)
              : descend(
                  next, problem.movesAfter(next, move), 0, nextCost, nextEstimate, depth + 1)) {
            frame(depth + 1).via = move;
            return record(depth, state, moves, i + 1, prunable, cost, estimate);
          }
        }
        move.undo(next);
      } else if (!(total >= overflow)) {
        Costs.checkAfter(total, state, move);
        overflow = total;
      }
    }
    return false;
  }

  private boolean pauseAt(S state, double cost, double estimate, int depth, boolean goal) {
    top = depth;
    atGoal = goal;
    return record(depth, state, null, 0, 0, cost, estimate);
  }
}
