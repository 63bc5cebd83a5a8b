package org.cairnsearch.local;

import static java.util.Objects.requireNonNull;

import org.cairnsearch.Archive;
import org.cairnsearch.Budget;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Iterated local search: shakes a local optimum, climbs again, and goes on from the new optimum if
 * that is acceptable.
 *
 * <pre>{@code
 * var result = IteratedLocalSearch.create().withShake(Shake.random(3)).solve(problem);
 * }</pre>
 *
 * <p>A climb that ends by itself runs to its end; any other solver gets a hundredth of the budget
 * for each run. A checkpoint is saved only between runs. Shakes may cross states that break the
 * hard rules, but an optimum that breaks them more than the present one is never taken.
 *
 * <p>It proves nothing, and holds three states more than its solver. It adds up its solver's
 * counts, and counts {@code "shakes"}. The series {@code "optimum"} has the cost of each optimum.
 *
 * <p>Source: Lourenço, Martin and Stützle, "Iterated Local Search", 2003.
 */
public final class IteratedLocalSearch implements LocalSolver {
  private static final long serialVersionUID = 1;
  private static final long DEFAULT_RUNS = 100;

  private final LocalSolver solver;
  private final Shake shake;
  private final Acceptance acceptance;
  private final @Nullable Budget budgetPerRun;

  private IteratedLocalSearch(
      LocalSolver solver, Shake shake, Acceptance acceptance, @Nullable Budget budgetPerRun) {
    this.solver = requireNonNull(solver, "solver");
    this.shake = requireNonNull(shake, "shake");
    this.acceptance = requireNonNull(acceptance, "acceptance");
    this.budgetPerRun = budgetPerRun;
  }

  /** Returns the search around {@link HillClimbing#firstImprovement}. */
  public static IteratedLocalSearch create() {
    return of(HillClimbing.firstImprovement());
  }

  /** Returns the search around the solver. */
  public static IteratedLocalSearch of(LocalSolver solver) {
    return new IteratedLocalSearch(solver, Shake.growing(), Acceptance.notWorse(), null);
  }

  /** Returns this solver with the shake; by default {@link Shake#growing}. */
  public IteratedLocalSearch withShake(Shake shake) {
    return new IteratedLocalSearch(solver, shake, acceptance, budgetPerRun);
  }

  /** Returns this solver with the rule; by default {@link Acceptance#notWorse}. */
  public IteratedLocalSearch withAcceptance(Acceptance acceptance) {
    return new IteratedLocalSearch(solver, shake, acceptance, budgetPerRun);
  }

  /** Returns this solver giving each run the budget. */
  public IteratedLocalSearch withBudgetPerRun(Budget budget) {
    return new IteratedLocalSearch(solver, shake, acceptance, requireNonNull(budget, "budget"));
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
    return Search.of(
        problem, Parameters.DEFAULT_BUDGET, run -> new Iterations<>(run, problem).solve());
  }

  @Override
  public String toString() {
    return "IteratedLocalSearch[%s, %s, %s%s]"
        .formatted(
            Parameters.describe(solver),
            Parameters.describe(shake),
            Parameters.describe(acceptance),
            budgetPerRun == null ? "" : ", " + budgetPerRun);
  }

  private final class Iterations<S, M extends Move<S>> {
    private final Run<S> run;
    private final LocalProblem<S, M> problem;
    private final Walk<S, M> walk;
    private long runs;
    private long judged;
    private int level;

    Iterations(Run<S> run, LocalProblem<S, M> problem) {
      this.run = run;
      this.problem = problem;
      this.walk = new Walk<>(run, problem);
    }

    Result<S> solve() {
      walk.begin(IteratedLocalSearch.this, this::sync);
      Search<S, Result<S>> search = solver.on(problem);
      while (!run.isStopped()) {
        run.safePoint();
        walk.leave();
        S start = problem.copy(walk.state);
        if (runs > 0) {
          start = shake.apply(problem, start, ++level, run);
        }
        if (!(run.addSteps(0) && run.step())) {
          break;
        }
        Result<S> optimum = run.nested(search.from(start), share());
        optimum.counts().forEach(run::count);
        run.count("shakes", runs++ == 0 ? 0 : 1);
        run.record("optimum", optimum.cost());
        if (optimum.stopReason() == StopReason.NO_MOVES && !hasMoves()) {
          run.stop(StopReason.NO_MOVES);
        }
        judge(optimum);
      }
      return run.result();
    }

    private boolean hasMoves() {
      return problem.randomMove(walk.state, run.random()) != null;
    }

    private void judge(Result<S> optimum) {
      walk.trialLoss = walk.sign * optimum.cost();
      walk.trialViolation = optimum.violation();
      if (walk.trialBeatsBest() || level == Integer.MAX_VALUE) {
        level = 0;
      }
      int rank = walk.rankTrial();
      boolean accepted = rank < 0;
      if (!accepted && Walk.compare(walk.trialViolation, walk.violation) == 0) {
        double worsening = rank == 0 ? 0 : walk.trialLoss - walk.loss;
        accepted = acceptance.accepts(worsening, judged++, Schedules.progress(run), run.random());
      }
      if (accepted) {
        walk.arrive(optimum.best(), walk.trialLoss, walk.trialViolation);
      }
    }

    private Budget share() {
      return budgetPerRun != null
          ? budgetPerRun
          : InnerBudget.of(solver, run.budget(), DEFAULT_RUNS, runs);
    }

    private void sync(Archive<S> archive) {
      runs = archive.sync(runs);
      judged = archive.sync(judged);
      level = archive.sync(level);
    }
  }
}
