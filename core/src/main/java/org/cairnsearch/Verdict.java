package org.cairnsearch;

import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Decides what a finished run may claim, given its best state evaluated afresh. */
final class Verdict {
  private Verdict() {}

  static <S> Result<S> of(Run<S> run, @Nullable S best, double cost, double violation) {
    Incumbent<S> incumbent = run.incumbent;
    StopReason reason = run.stopReason();
    String fault = best == null ? null : fault(incumbent, cost, violation);
    if (best != null && fault != null) {
      LoggerFactory.getLogger(Run.class)
          .warn("Nothing is proved, because the solution {} {}.", Costs.describe(best), fault);
      run.proved = false;
      incumbent.forgetBound();
      reason = reason == StopReason.PROVED ? StopReason.SOLUTION_FOUND : reason;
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
}
