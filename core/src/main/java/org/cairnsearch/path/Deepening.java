package org.cairnsearch.path;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.Run;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;

/** One run of IDA*: passes with a rising limit, until one holds the cheapest path. */
final class Deepening<S, M extends Move<S>> {
  private static final long MAX_REMEMBERED = 1 << 20;
  private static final long HEAP_BYTES_PER_STATE = 2048;

  private final PathProblem<S, M> problem;
  private final Run<S> run;
  private final Pass<S, M> pass;
  private final Thresholds thresholds = new Thresholds();
  private final S start;
  private final double startEstimate;

  /** What no path can cost less than, from the finished passes. */
  private double bound;

  private long stepsBeforePass;
  private @Nullable List<M> best;
  private int[] bestChoices = {};

  Deepening(PathProblem<S, M> problem, Evaluator<S, M> heuristic, Run<S> run) {
    checkArgument(
        problem.direction() == Direction.MINIMIZE,
        "direction is MAXIMIZE, but a path's cost can only be minimised");
    this.problem = problem;
    this.run = run;
    long fitting =
        Math.min(MAX_REMEMBERED, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_STATE);
    long capacity = run.budget().storedNodes().orElse(fitting);
    this.pass =
        Pass.create(
            problem,
            heuristic,
            run,
            problem.detectRepeats() ? new Repeats<>(problem, capacity) : null);
    this.start = run.start();
    this.startEstimate = Costs.check(heuristic.evaluate(start), start);
    this.bound = Math.max(0, startEstimate);
  }

  PathResult<S, M> solve(String name) {
    beginPass(bound);
    if (!run.resume(name, this::sync)) {
      run.count("iterations", 1);
      run.step();
      if (bound == Double.POSITIVE_INFINITY) {
        run.prove();
      }
      run.proveBound(bound);
    }
    do {
      switch (pass.advance()) {
        case GOAL -> acceptGoal();
        case INTERRUPTED -> {}
        case FINISHED -> deepen();
      }
      if (pass.top >= 0) {
        run.safePoint();
      }
    } while (!run.isStopped());
    return PathResult.of(run, problem, best);
  }

  private void acceptGoal() {
    Pass.Frame<S, M> goal = pass.frame(pass.top);
    best = pass.path();
    bestChoices = pass.choices();
    // After a leap the first goal need not be the cheapest, so the pass goes on for a better one.
    double rounding = Costs.rounding(goal.cost);
    pass.limit = Math.nextDown(goal.cost - rounding);
    if (goal.cost <= bound + rounding) {
      run.proveBound(goal.cost);
    }
    run.offer(goal.state, goal.cost, 0);
  }

  private void deepen() {
    if (best != null || pass.overflow == Double.POSITIVE_INFINITY) {
      run.prove();
      return;
    }
    bound = pass.overflow;
    run.proveBound(bound);
    run.count("iterations", 1);
    beginPass(thresholds.next(pass.limit, bound, run.steps() - stepsBeforePass));
  }

  private void beginPass(double limit) {
    stepsBeforePass = run.steps();
    pass.begin(start, startEstimate, limit + Costs.rounding(limit));
  }

  private void sync(Archive<S> archive) {
    bound = archive.sync(bound);
    stepsBeforePass = archive.sync(stepsBeforePass);
    thresholds.sync(archive);
    boolean found = archive.sync(best != null);
    bestChoices = archive.sync(bestChoices);
    if (archive.isLoading() && found) {
      pass.follow(run.start(), bestChoices);
      best = pass.path();
    }
    pass.sync(archive, start);
  }
}
