package org.cairnsearch.local;

import static java.util.Objects.requireNonNull;

import org.cairnsearch.Archive;
import org.cairnsearch.Budget;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Runs a local solver again and again, each time from a new {@link Problem#start}, and keeps the
 * best answer.
 *
 * <pre>{@code
 * var result = RandomRestart.of(HillClimbing.steepest()).withRestarts(5).solve(problem);
 * }</pre>
 *
 * <p>A climb that ends by itself runs to its end. Any other solver gets an equal share of the
 * budget for each run, or a tenth if the restarts are not limited. A checkpoint is saved only
 * between runs.
 *
 * <p>It proves nothing, and holds two states more than its solver. It adds up its solver's counts,
 * and counts {@code "restarts"}. The series {@code "restartIterations"} and {@code "restartCost"}
 * have a point for each run: its iterations (or steps, if the solver counts none) and its best
 * cost.
 *
 * <p>Source: Russell and Norvig, <i>Artificial Intelligence: A Modern Approach</i>, chapter 4.
 */
public final class RandomRestart implements LocalSolver {
  private static final long serialVersionUID = 1;
  private static final long UNLIMITED = Long.MAX_VALUE;
  private static final long DEFAULT_RUNS = 10;

  /** Starts in a row with no move, after which the problem is taken to have none. */
  private static final int MAX_DEAD_STARTS = 100;

  private final LocalSolver solver;
  private final long restarts;
  private final @Nullable Budget budgetPerRun;

  private RandomRestart(LocalSolver solver, long restarts, @Nullable Budget budgetPerRun) {
    this.solver = solver;
    this.restarts = restarts;
    this.budgetPerRun = budgetPerRun;
  }

  /** Returns restarts of {@link HillClimbing#firstImprovement}, until the budget ends. */
  public static RandomRestart create() {
    return of(HillClimbing.firstImprovement());
  }

  /** Returns restarts of the solver, until the budget ends. */
  public static RandomRestart of(LocalSolver solver) {
    return new RandomRestart(requireNonNull(solver, "solver"), UNLIMITED, null);
  }

  /** Returns this solver stopping after the first run and so many more. */
  public RandomRestart withRestarts(long restarts) {
    return new RandomRestart(solver, Parameters.atLeast("restarts", restarts, 0), budgetPerRun);
  }

  /** Returns this solver giving each run the budget. */
  public RandomRestart withBudgetPerRun(Budget budget) {
    return new RandomRestart(solver, restarts, requireNonNull(budget, "budget"));
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
    return Search.of(
        problem, Parameters.DEFAULT_BUDGET, run -> new Restarts<>(run, problem).solve());
  }

  @Override
  public String toString() {
    return "RandomRestart["
        + Parameters.describe(solver)
        + (restarts == UNLIMITED ? "" : ", restarts=" + restarts)
        + (budgetPerRun == null ? "" : ", " + budgetPerRun)
        + "]";
  }

  private final class Restarts<S, M extends Move<S>> {
    private final Run<S> run;
    private final LocalProblem<S, M> problem;
    private long runs;
    private int deadStarts;

    Restarts(Run<S> run, LocalProblem<S, M> problem) {
      this.run = run;
      this.problem = problem;
    }

    Result<S> solve() {
      run.resume(RandomRestart.this.toString(), this::sync);
      Search<S, Result<S>> search = solver.on(problem);
      do {
        run.safePoint();
        // The first run is made even with no budget, so that there is a state to return.
        if (runs > 0 && !(run.addSteps(0) && run.step())) {
          break;
        }
        Result<S> result = run.nested(runs == 0 ? search.from(run.start()) : search, share());
        result.counts().forEach(run::count);
        run.count("restarts", runs == 0 ? 0 : 1);
        run.record(
            "restartIterations",
            (double) result.counts().getOrDefault("iterations", result.steps()));
        run.record("restartCost", result.cost());
        boolean dead = result.stopReason() == StopReason.NO_MOVES && result.steps() <= 1;
        deadStarts = dead ? deadStarts + 1 : 0;
        if (runs++ == restarts) {
          run.stop(StopReason.ITERATION_LIMIT);
        } else if (deadStarts == MAX_DEAD_STARTS) {
          run.stop(StopReason.NO_MOVES);
        }
      } while (!run.isStopped());
      return run.result();
    }

    private void sync(Archive<S> archive) {
      runs = archive.sync(runs);
      deadStarts = archive.sync(deadStarts);
    }

    private Budget share() {
      long parts = restarts == UNLIMITED ? DEFAULT_RUNS : restarts + 1;
      return budgetPerRun != null
          ? budgetPerRun
          : InnerBudget.of(solver, run.budget(), parts, runs);
    }
  }
}
