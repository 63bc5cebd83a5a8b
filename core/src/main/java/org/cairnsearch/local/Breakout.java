package org.cairnsearch.local;

import java.util.Arrays;
import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.Budget;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Breakout: descends on the weighted sum of a {@link ConstraintProblem}'s violations, and at each
 * local minimum raises the weights of the constraints that are broken there, until some move pays.
 *
 * <pre>{@code
 * var result = Breakout.create().solve(constraints, Budget.ofTime(Duration.ofSeconds(2)));
 * }</pre>
 *
 * <p>Weights start at 1. At a local minimum each becomes {@code 1 + decay * (weight - 1)}, and the
 * increment is added to those of the broken constraints. If the weights can rise no further and
 * still no move pays, it makes a random one. It stops when every constraint is met.
 *
 * <p>It proves nothing, and holds two states and the weights. Its counts are {@code "iterations"}
 * (the moves made) and {@code "breakouts"} (the changes of weights); its gauges and series are
 * {@code "breakouts"} and {@code "maxWeight"}.
 *
 * <p>Source: Morris, "The Breakout Method for Escaping from Local Minima", 1993.
 */
public final class Breakout implements Solver {
  private static final long serialVersionUID = 1;

  /** Changes of weights in a row after which a random move is made. */
  private static final int PATIENCE = 100;

  /** A gain below this share of the largest change in a sweep is taken for rounding. */
  private static final double ROUNDING = 1e-12;

  private final double increment;
  private final double decay;

  private Breakout(double increment, double decay) {
    this.increment = increment;
    this.decay = decay;
  }

  /** Returns breakout with an increment of 0.1 and a decay of 0.98. */
  public static Breakout create() {
    return new Breakout(0.1, 0.98);
  }

  /** Returns this solver adding so much to the weight of each broken constraint. */
  public Breakout withIncrement(double increment) {
    return new Breakout(Parameters.positive("increment", increment), decay);
  }

  /** Returns this solver keeping this share of what each weight has gained; 1 never forgets. */
  public Breakout withDecay(double decay) {
    return new Breakout(increment, Parameters.fraction("decay", decay));
  }

  /** Returns the search of the problem by this solver, ready to be adjusted and run. */
  public <S, M extends Move<S>> Search<S, Result<S>> on(ConstraintProblem<S, M> problem) {
    return Search.of(
        problem, Parameters.DEFAULT_BUDGET, run -> new Weighting<>(run, problem).solve());
  }

  /** Solves the problem within the default budget. */
  public <S, M extends Move<S>> Result<S> solve(ConstraintProblem<S, M> problem) {
    return on(problem).run();
  }

  /** Solves the problem within the budget. */
  public <S, M extends Move<S>> Result<S> solve(ConstraintProblem<S, M> problem, Budget budget) {
    return on(problem).run(budget);
  }

  @Override
  public String toString() {
    return "Breakout[increment=" + increment + ", decay=" + decay + "]";
  }

  private final class Weighting<S, M extends Move<S>> {
    private final Run<S> run;
    private final ConstraintProblem<S, M> problem;
    private final Walk<S, M> walk;
    private double[] weights;
    private long iterations;
    private long breakouts;
    private int breakoutsInARow;

    Weighting(Run<S> run, ConstraintProblem<S, M> problem) {
      this.run = run;
      this.problem = problem;
      this.walk = new Walk<>(run, problem);
      this.weights = new double[problem.constraintCount()];
      Arrays.fill(weights, 1);
    }

    Result<S> solve() {
      run.gauge("breakouts", () -> (double) breakouts);
      run.gauge("maxWeight", () -> Arrays.stream(weights).max().orElse(1));
      walk.begin(Breakout.this, this::sync);
      while (!run.isStopped()) {
        run.safePoint();
        List<M> moves = problem.repairMoves(walk.state, walk.random);
        M move = bestGain(moves);
        if (move != null) {
          if (run.step()) {
            walk.evaluate(move);
            make(move);
          }
        } else if (!run.isStopped()) {
          breakOut(moves.isEmpty());
        }
      }
      run.count("iterations", iterations);
      run.count("breakouts", breakouts);
      return run.result();
    }

    /** Returns the move that lowers the weighted sum most, or null if none does. */
    private @Nullable M bestGain(List<M> moves) {
      Choice<S, M> choice = new Choice<>(walk);
      double largest = 0;
      for (int i = 0, size = moves.size(); i < size && run.step(); i++) {
        M move = moves.get(i);
        double change =
            Costs.checkAfter(problem.weightedChange(walk.state, move, weights), walk.state, move);
        if (change > largest && Double.isFinite(change)) {
          largest = change;
        } else if (change < 0) {
          choice.consider(move, change, 0);
        }
      }
      return !choice.isEmpty() && choice.score() < -ROUNDING * largest ? choice.move() : null;
    }

    private void breakOut(boolean noRepairs) {
      boolean allMet = true;
      for (int i = 0; i < weights.length; i++) {
        boolean broken = Costs.checkViolation(problem.violation(walk.state, i), walk.state) > 0;
        weights[i] = 1 + decay * (weights[i] - 1) + (broken ? increment : 0);
        allMet &= !broken;
      }
      if (allMet) {
        run.stop(StopReason.SOLUTION_FOUND);
        return;
      }
      breakouts++;
      if (noRepairs || ++breakoutsInARow > PATIENCE) {
        M move = walk.tryRandomMove();
        if (move != null) {
          make(move);
        }
      }
    }

    private void make(M move) {
      walk.make(move);
      iterations++;
      breakoutsInARow = 0;
    }

    private void sync(Archive<S> archive) {
      weights = archive.sync(weights);
      iterations = archive.sync(iterations);
      breakouts = archive.sync(breakouts);
      breakoutsInARow = archive.sync(breakoutsInARow);
    }
  }
}
