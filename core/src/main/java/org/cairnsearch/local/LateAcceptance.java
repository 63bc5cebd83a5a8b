package org.cairnsearch.local;

import com.google.common.math.IntMath;
import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.cairnsearch.Archive;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Parameters;

/**
 * Late acceptance hill climbing: makes a random move if it is no worse than the present state, or
 * better than the state of a fixed number of steps ago. A longer history converges later, on a
 * better answer. It only compares costs, so their scale does not matter.
 *
 * <pre>{@code
 * var result = LateAcceptance.create().withHistory(5000).solve(problem);
 * }</pre>
 *
 * <p>Once it has converged it shakes its state and begins another round, by default with a longer
 * history. It crosses states that break the hard rules, at a price that it adjusts itself.
 *
 * <p>It proves nothing, and holds two states and two numbers for each step of the history. It
 * counts {@code "rounds"}, and has the gauge and series {@code "history"}.
 *
 * <p>Source: Burke and Bykov, "The late acceptance Hill-Climbing heuristic", 2017.
 */
public final class LateAcceptance implements LocalSolver {
  private static final long serialVersionUID = 1;
  private static final int AUTOMATIC = 0;
  private static final int FIRST_HISTORY = 4;
  private static final int MAX_HISTORY = 1 << 20;
  private static final int MIN_IDLE = 500;
  private static final int RECENT_VALUES = 8;

  /** How much longer a round may go round its recent values than it may stand still. */
  private static final int CIRCLING_FACTOR = 6;

  /** A round has converged when the cost has stood still for one in so many of its steps. */
  private static final int IDLE_SHARE = 25;

  /** The share of what is left of the budget that a round is sized to take. */
  private static final double ROUND_SHARE = 0.8;

  private final int history;

  private LateAcceptance(int history) {
    this.history = history;
  }

  /** Returns late acceptance that fits the length of its history to the budget. */
  public static LateAcceptance create() {
    return new LateAcceptance(AUTOMATIC);
  }

  /** Returns this solver with a history of so many steps, up to about a million. */
  public LateAcceptance withHistory(int history) {
    return new LateAcceptance(Parameters.between("history", history, 1, MAX_HISTORY));
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
    return Search.of(problem, Parameters.DEFAULT_BUDGET, run -> new Rounds<>(run, problem).solve());
  }

  @Override
  public String toString() {
    return "LateAcceptance[" + (history == AUTOMATIC ? "" : "history=" + history) + "]";
  }

  private final class Rounds<S, M extends Move<S>> {
    private final Run<S> run;
    private final Walk<S, M> walk;
    private final Penalty penalty;
    private double[] losses = {};
    private double[] violations = {};
    private long[] recent = new long[RECENT_VALUES];
    private int slot;
    private int rounds;
    private long age;
    private long idle;
    private long circling;
    private double usedBeforeRound;

    /** The worst loss that a round has begun with, which each later one may climb back to. */
    private double ceiling = Double.NEGATIVE_INFINITY;

    Rounds(Run<S> run, LocalProblem<S, M> problem) {
      this.run = run;
      this.walk = new Walk<>(run, problem);
      this.penalty = new Penalty(walk, 256);
    }

    Result<S> solve() {
      run.gauge("history", () -> losses.length);
      walk.begin(LateAcceptance.this, this::sync);
      while (!run.isStopped()) {
        run.safePoint();
        long patience = Math.max(MIN_IDLE + 2L * losses.length, age / IDLE_SHARE);
        if (rounds == 0 || idle > patience || circling > CIRCLING_FACTOR * patience) {
          beginRound();
        }
        M move = walk.tryRandomMove();
        if (move != null) {
          judge(move);
        }
      }
      run.count("rounds", rounds);
      return run.result();
    }

    private void judge(M move) {
      double worsening = penalty.worsening();
      age++;
      idle++;
      circling++;
      if (worsening <= 0 || penalty.worseningOver(losses[slot], violations[slot]) < 0) {
        walk.make(move);
        idle = worsening == 0 ? idle : 0;
        circling = worsening == 0 || isGoingRound() ? circling : 0;
      }
      // The history only ever falls, which is what makes a round converge.
      walk.trialLoss = walk.loss;
      walk.trialViolation = walk.violation;
      if (penalty.worseningOver(losses[slot], violations[slot]) < 0) {
        losses[slot] = walk.loss;
        violations[slot] = walk.violation;
      }
      slot = slot + 1 == losses.length ? 0 : slot + 1;
      penalty.adapt();
    }

    /** The swinging price of hard rules can keep a converged walk moving among a few values. */
    private boolean isGoingRound() {
      if (!walk.hasHardRules()) {
        return false;
      }
      long values =
          HashCommon.mix(Double.doubleToLongBits(walk.loss))
              + Double.doubleToLongBits(walk.violation);
      if (Longs.contains(recent, values)) {
        return true;
      }
      System.arraycopy(recent, 0, recent, 1, RECENT_VALUES - 1);
      recent[0] = values;
      return false;
    }

    private void beginRound() {
      int length = history == AUTOMATIC ? nextLength() : history;
      if (rounds > 0) {
        walk.shake(Shake.growing(), rounds);
      }
      rounds = IntMath.saturatedAdd(rounds, 1);
      if (Double.isFinite(walk.loss)) {
        ceiling = Math.max(ceiling, walk.loss);
      }
      losses = new double[length];
      violations = new double[length];
      Arrays.fill(losses, Math.max(ceiling, walk.loss));
      Arrays.fill(violations, walk.violation);
      slot = 0;
      age = 0;
      circling = 0;
      idle = 0;
    }

    /** A round takes time in proportion to its history, so the last one foretells the next. */
    private int nextLength() {
      double used = run.budgetUsed();
      double fitting = ROUND_SHARE * (1 - used) / (used - usedBeforeRound);
      usedBeforeRound = used;
      if (rounds == 0) {
        return FIRST_HISTORY;
      }
      double growth = Double.isNaN(fitting) ? 2 : fitting > 32 ? 4 : fitting;
      return (int) Math.max(1, Math.min(MAX_HISTORY, growth * losses.length));
    }

    private void sync(Archive<S> archive) {
      penalty.sync(archive);
      losses = archive.sync(losses);
      violations = archive.sync(violations);
      recent = archive.sync(recent);
      slot = archive.sync(slot);
      rounds = archive.sync(rounds);
      age = archive.sync(age);
      idle = archive.sync(idle);
      circling = archive.sync(circling);
      usedBeforeRound = archive.sync(usedBeforeRound);
      ceiling = archive.sync(ceiling);
    }
  }
}
