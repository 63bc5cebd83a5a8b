package org.cairnsearch.path;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.Budget;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.SplitSearch;
import org.cairnsearch.internal.Subtree;
import org.cairnsearch.internal.Team;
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

  /** What is left of the pass, when it is shared among threads or a cluster. */
  private @Nullable SplitSearch<S> split;

  static <S, M extends Move<S>> Search<S, PathResult<S, M>> search(
      String name, PathProblem<S, M> problem, Evaluator<S, M> heuristic) {
    Search<S, PathResult<S, M>> search =
        Search.of(
            problem,
            Budget.unlimited(),
            run -> new Deepening<>(problem, heuristic, run).solve(name));
    return Team.divisible(
        search, (run, input) -> new PassExplorer<>(problem, heuristic, run).work(input));
  }

  private Deepening(PathProblem<S, M> problem, Evaluator<S, M> heuristic, Run<S> run) {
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

  private PathResult<S, M> solve(String name) {
    beginPass(bound);
    if (!run.resume(name, this::sync)) {
      run.count("iterations", 1);
      run.step();
      if (bound == Double.POSITIVE_INFINITY) {
        run.prove();
      }
      run.proveBound(bound);
    }
    Team<S> team = Team.of(run);
    // Workers cannot share the table of repeats, and without it a graph's paths are too many.
    if (split == null && team.size() > 1 && !problem.detectRepeats() && !pass.atGoal) {
      split = new SplitSearch<>(team);
      split.begin(new Subtree(pass.choices(), pass.frame(pass.top).next, 0), pass.overflow);
    }
    do {
      if (split != null) {
        advanceTogether(split);
      } else {
        advanceAlone();
      }
    } while (!run.isStopped());
    return PathResult.of(run, problem, best);
  }

  private void advanceAlone() {
    switch (pass.advance()) {
      case GOAL -> acceptGoal();
      case INTERRUPTED -> {}
      case FINISHED -> deepen(pass.overflow);
    }
    if (pass.top >= 0) {
      run.safePoint();
    }
  }

  private void advanceTogether(SplitSearch<S> shared) {
    int[] found = run.isStopped() ? null : shared.round(pass.limit, run.bestCost());
    if (found != null) {
      pass.follow(run.start(), found);
      acceptGoal();
    }
    if (shared.open().isEmpty()) {
      deepen(shared.overflow());
    }
    if (!shared.open().isEmpty()) {
      run.safePoint();
    }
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

  private void deepen(double overflow) {
    if (best != null || overflow == Double.POSITIVE_INFINITY) {
      run.prove();
      return;
    }
    bound = overflow;
    run.proveBound(bound);
    run.count("iterations", 1);
    beginPass(thresholds.next(pass.limit, bound, run.steps() - stepsBeforePass));
  }

  private void beginPass(double limit) {
    stepsBeforePass = run.steps();
    pass.begin(start, startEstimate, limit + Costs.rounding(limit));
    if (split != null) {
      split.begin(Subtree.ROOT, Double.POSITIVE_INFINITY);
    }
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
    if (!archive.sync(split != null)) {
      pass.sync(archive, start);
      return;
    }
    pass.limit = archive.sync(pass.limit);
    split = split != null ? split : new SplitSearch<>(Team.of(run));
    split.sync(archive);
    if (archive.isLoading()) {
      // A path that does not fit the problem must fail here, where the file gets the blame.
      int top = pass.top;
      split.open().forEach(subtree -> pass.follow(run.start(), subtree.choices));
      pass.top = top;
    }
  }
}
