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
import org.cairnsearch.TabuProblem;
import org.cairnsearch.internal.Parameters;

/**
 * Tabu search: always makes the best of the {@link LocalProblem#candidateMoves}, even if it is
 * worse, but for a while forbids taking it back. A forbidden move is allowed if it gives a new
 * best. A {@link TabuProblem} says which moves take each other back.
 *
 * <pre>{@code
 * var result = TabuSearch.create().solve(problem, Budget.ofTime(Duration.ofSeconds(5)));
 * }</pre>
 *
 * <p>After a long spell with no new best it shakes its state, which breaks any cycle. It crosses
 * states that break the hard rules, at a price that it adjusts itself.
 *
 * <p>It proves nothing, and holds two states and the recent moves' keys. Its counts are {@code
 * "iterations"} (also a gauge and series) and {@code "shakes"}.
 *
 * <p>Sources: Glover, "Tabu Search, Part I", 1989; for random tenures, Taillard, "Robust taboo
 * search for the quadratic assignment problem", 1991.
 */
public final class TabuSearch implements LocalSolver {
  private static final long serialVersionUID = 1;
  private static final int AUTOMATIC = 0;

  /** Iterations with no new best before a shake, as a multiple of the tenure. */
  private static final int PATIENCE = 20;

  private final int tenure;

  private TabuSearch(int tenure) {
    this.tenure = tenure;
  }

  /** Returns tabu search whose tenures are drawn around the square root of the number of moves. */
  public static TabuSearch create() {
    return new TabuSearch(AUTOMATIC);
  }

  /** Returns this solver forbidding each move for so many iterations. */
  public TabuSearch withTenure(int tenure) {
    Parameters.atLeast("tenure", tenure, 1);
    return new TabuSearch(tenure);
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
    return Search.of(problem, Parameters.DEFAULT_BUDGET, run -> new Tabu<>(run, problem).solve());
  }

  @Override
  public String toString() {
    return "TabuSearch[" + (tenure == AUTOMATIC ? "" : "tenure=" + tenure) + "]";
  }

  private final class Tabu<S, M extends Move<S>> {
    private final Run<S> run;
    private final Walk<S, M> walk;
    private final Penalty penalty;
    private final TabuList tabu = new TabuList();
    private long iterations;
    private long idle;
    private int level;

    Tabu(Run<S> run, LocalProblem<S, M> problem) {
      this.run = run;
      this.walk = new Walk<>(run, problem);
      this.penalty = new Penalty(walk, 1);
    }

    Result<S> solve() {
      run.gauge("iterations", () -> (double) iterations);
      run.count("shakes", 0);
      walk.begin(TabuSearch.this, this::sync);
      while (!run.isStopped()) {
        run.safePoint();
        List<M> moves = walk.candidates();
        if (!moves.isEmpty()) {
          iterate(moves);
        }
      }
      run.count("iterations", iterations);
      return run.result();
    }

    private void iterate(List<M> moves) {
      int size = moves.size();
      int typical = tenure == AUTOMATIC ? (int) Math.sqrt(size) : tenure;
      Choice<S, M> choice = bestAllowed(moves);
      if (!choice.isEmpty()) {
        int drawn = tenure == AUTOMATIC ? 1 + typical / 2 + walk.random.nextInt(typical) : tenure;
        tabu.add(key(choice.move()), iterations, drawn);
        long records = walk.records;
        choice.make();
        if (walk.records > records) {
          idle = 0;
          level = 0;
        }
      }
      iterations++;
      penalty.adapt();
      if (++idle > (long) PATIENCE * typical && !run.isStopped()) {
        idle = 0;
        level = IntMath.saturatedAdd(level, 1);
        run.count("shakes", 1);
        walk.shake(Shake.growing(), level);
      }
    }

    private Choice<S, M> bestAllowed(List<M> moves) {
      Choice<S, M> choice = new Choice<>(walk);
      for (int i = 0, size = moves.size(); i < size && run.step(); i++) {
        M move = moves.get(i);
        walk.evaluate(move);
        if (!walk.hasHardRules() && choice.hasLossBelow(walk.trialLoss)) {
          continue;
        }
        double worsening = penalty.worsening();
        if (walk.trialViolation == 0 && walk.trialBeatsBest()) {
          // A better solution comes before all else, whatever the price of the rules.
          choice.consider(move, walk.trialLoss, -1);
        } else if (choice.wouldConsider(worsening, 0)
            && (!tabu.forbids(key(move), iterations) || walk.trialBeatsBest())) {
          choice.consider(move, worsening, 0);
        }
      }
      return choice;
    }

    private long key(M move) {
      return walk.problem instanceof TabuProblem<S, M> keyed
          ? keyed.tabuKey(walk.state, move)
          : move.hashCode();
    }

    private void sync(Archive<S> archive) {
      penalty.sync(archive);
      tabu.sync(archive);
      iterations = archive.sync(iterations);
      idle = archive.sync(idle);
      level = archive.sync(level);
    }
  }
}
