package org.cairnsearch.local;

import com.google.common.math.IntMath;
import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Parameters;

/**
 * Hill climbing: makes moves that improve the state, and none that worsen it.
 *
 * <pre>{@code
 * var result = HillClimbing.steepest().withMaxSideways(100).solve(problem);
 * }</pre>
 *
 * <p>When it stops for {@link StopReason#LOCAL_OPTIMUM}, none of the problem's {@link
 * LocalProblem#candidateMoves} improves the last state. It never adds to the violation of the hard
 * rules. It holds two states. Its counts are {@code "iterations"} (the moves made; also a gauge and
 * series) and {@code "sideways"} (those that left the cost as it was).
 *
 * <p>Source: Russell and Norvig, <i>Artificial Intelligence: A Modern Approach</i>, chapter 4.
 */
public final class HillClimbing implements LocalSolver {
  private static final long serialVersionUID = 1;

  private enum Rule {
    STEEPEST,
    FIRST,
    STOCHASTIC
  }

  private final Rule rule;
  private final long maxSideways;

  private HillClimbing(Rule rule, long maxSideways) {
    this.rule = rule;
    this.maxSideways = maxSideways;
  }

  /** Returns the climb that compares all candidate moves, and makes the best. */
  public static HillClimbing steepest() {
    return new HillClimbing(Rule.STEEPEST, 0);
  }

  /**
   * Returns the climb that tries the candidate moves in a random order, and makes the first that
   * improves. It reaches a local optimum in far fewer steps than {@link #steepest}.
   */
  public static HillClimbing firstImprovement() {
    return new HillClimbing(Rule.FIRST, 0);
  }

  /**
   * Returns the climb that draws random moves, and makes each that improves. It cannot tell a local
   * optimum, so it runs until its budget ends.
   */
  public static HillClimbing stochastic() {
    return new HillClimbing(Rule.STOCHASTIC, 0);
  }

  /** Returns this climb making up to so many level moves in a row; by default none. */
  public HillClimbing withMaxSideways(long maxSideways) {
    return new HillClimbing(rule, Parameters.atLeast("maxSideways", maxSideways, 0));
  }

  /** Returns whether the solver is known to end without a budget. */
  static boolean endsByItself(LocalSolver solver) {
    return solver instanceof HillClimbing climb && climb.rule != Rule.STOCHASTIC;
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
    return Search.of(problem, Parameters.DEFAULT_BUDGET, run -> new Climb<>(run, problem).solve());
  }

  @Override
  public String toString() {
    return "HillClimbing[" + rule + ", maxSideways=" + maxSideways + "]";
  }

  private final class Climb<S, M extends Move<S>> {
    private final Run<S> run;
    private final Walk<S, M> walk;
    private long iterations;
    private long sideways;
    private long sidewaysInARow;

    Climb(Run<S> run, LocalProblem<S, M> problem) {
      this.run = run;
      this.walk = new Walk<>(run, problem);
    }

    Result<S> solve() {
      run.gauge("iterations", () -> (double) iterations);
      walk.begin(HillClimbing.this, this::sync);
      while (!run.isStopped()) {
        run.safePoint();
        if (rule == Rule.STOCHASTIC) {
          M move = walk.tryRandomMove();
          if (move != null && admit(walk.rankTrial())) {
            walk.make(move);
          }
        } else {
          sweep();
        }
      }
      run.count("iterations", iterations);
      run.count("sideways", sideways);
      return run.result();
    }

    private void sweep() {
      List<M> moves = walk.candidates();
      int size = moves.size();
      if (size == 0) {
        return;
      }
      // A stride that shares no factor with the size visits every move once.
      int stride = rule == Rule.FIRST ? randomStride(size) : 1;
      int index = rule == Rule.FIRST ? walk.random.nextInt(size) : 0;
      Choice<S, M> choice = new Choice<>(walk);
      for (int i = 0; i < size && run.step(); i++) {
        M move = moves.get(index);
        index += index < size - stride ? stride : stride - size;
        walk.evaluate(move);
        choice.consider(move, walk.trialLoss, walk.trialViolation);
        if (rule == Rule.FIRST && walk.rankTrial() < 0) {
          break;
        }
      }
      // A sweep that was cut short still makes the best move that it saw.
      if (!choice.isEmpty() && admit(choice.rank())) {
        choice.make();
      } else {
        run.stop(StopReason.LOCAL_OPTIMUM);
      }
    }

    private int randomStride(int size) {
      int stride = 1 + walk.random.nextInt(size);
      while (IntMath.gcd(stride, size) != 1) {
        stride--;
      }
      return stride;
    }

    /** Returns whether to make a move of this rank, and counts it if so. */
    private boolean admit(int rank) {
      if (rank > 0 || (rank == 0 && sidewaysInARow >= maxSideways)) {
        return false;
      }
      iterations++;
      sideways += rank == 0 ? 1 : 0;
      sidewaysInARow = rank == 0 ? sidewaysInARow + 1 : 0;
      return true;
    }

    private void sync(Archive<S> archive) {
      iterations = archive.sync(iterations);
      sideways = archive.sync(sideways);
      sidewaysInARow = archive.sync(sidewaysInARow);
    }
  }
}
