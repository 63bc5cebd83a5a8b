package org.cairnsearch;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Decides what a finished run may claim, given its best state evaluated afresh. */
final class Verdict {
  private static final int UNDO_PROBES = 8;

  private Verdict() {}

  static <S> Result<S> of(Run<S> run, @Nullable S best, double cost, double violation) {
    Incumbent<S> incumbent = run.incumbent;
    StopReason reason = run.stopReason();
    String fault = best == null ? null : fault(incumbent, cost, violation);
    if (best != null && fault != null) {
      fault = "the solution " + Costs.describe(best) + " " + fault;
    } else if (run.proved) {
      fault = wrongUndo(run.problem, run.start());
    }
    if (fault != null) {
      LoggerFactory.getLogger(Run.class).warn("Nothing is proved, because {}.", fault);
      run.proved = false;
      incumbent.forgetBound();
      if (reason == StopReason.PROVED) {
        reason = best == null ? StopReason.NO_MOVES : StopReason.SOLUTION_FOUND;
      }
    }
    // An exact search's proof stands even if the cost rounds differently when added up afresh.
    run.proved |= incumbent.meetsBound() && !(run.problem instanceof LocalProblem<S, ?>);
    incumbent.share(best, cost, violation);
    if (run.proved) {
      incumbent.raiseBound(incumbent.cost());
    }
    Status status;
    if (incumbent.isSolution()) {
      status = incumbent.meetsBound() ? Status.OPTIMAL : Status.FEASIBLE;
    } else {
      status = run.proved ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    run.close();
    return new Result<>(run, incumbent, status, reason);
  }

  private static @Nullable String fault(Incumbent<?> incumbent, double cost, double violation) {
    if (incumbent.contradicts(cost)) {
      return ("was taken to cost " + incumbent.cost() + ", but costs " + cost)
          + ". Check the model's evaluateAfter, undo and copy";
    }
    if (violation == 0 && incumbent.refutesBound(cost)) {
      return ("costs " + cost + ", which the model said was impossible")
          + ". Check its heuristic or bound";
    }
    return null;
  }

  /** Tries the first moves of an exact search, since a wrong undo hides solutions from it. */
  private static <S, M extends Move<S>> @Nullable String wrongUndo(Problem<S, M> problem, S start) {
    boolean hasMoves =
        problem instanceof TreeProblem<S, M> tree
            ? !tree.isComplete(start)
            : problem instanceof PathProblem<S, M> paths && !paths.isGoal(start);
    S state = problem.copy(start);
    if (!hasMoves || !(start instanceof State<?>) || !state.equals(start)) {
      return null;
    }
    for (M move : ImmutableList.copyOf(Iterables.limit(problem.moves(state), UNDO_PROBES))) {
      move.undo(move.apply(state));
      if (!state.equals(start)) {
        return ("undoing " + Costs.describe(move) + " led to " + Costs.describe(state))
            + (", not back to " + Costs.describe(start));
      }
    }
    return null;
  }
}
