package org.cairnsearch.local;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Neighborhood;
import org.cairnsearch.NeighborhoodProblem;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;

/** One run of {@link VariableNeighborhoodSearch}. */
final class NeighborhoodWalk<S, M extends Move<S>> {
  private static final double MIN_PATIENCE = 200;

  /** The default patience, as a multiple of the longest wait that a change has rewarded. */
  private static final double PATIENCE_FACTOR = 3;

  /** What is left of the default patience after each shake. */
  private static final double FORGETTING = 0.95;

  /**
   * Under hard rules the swinging price can keep a walk going round a few states, so that the cost
   * never stands still. So many patiences without a new best then call for a shake too.
   */
  private static final double DROUGHT = 5;

  private static final int PROGRESS_INTERVAL = 16;

  private final VariableNeighborhoodSearch solver;
  private final Run<S> run;
  private final Walk<S, M> walk;
  private final Penalty penalty;
  private final List<Neighborhood<S, M>> neighborhoods;

  /** The share of the weight in each neighbourhood and those before it. */
  private final double[] shares;

  private long[] tried;
  private long[] accepted;
  private long[] improved;
  private long[] newBest;
  private double[] gains;
  private double patience;
  private long idle;
  private long failures;

  /** The steps since the last new best or shake. */
  private long dry;

  private long judged;
  private double progress;
  private int level;
  private long shakes;

  NeighborhoodWalk(VariableNeighborhoodSearch solver, Run<S> run, LocalProblem<S, M> problem) {
    this.solver = solver;
    this.run = run;
    this.walk = new Walk<>(run, problem);
    this.penalty = new Penalty(walk, 16);
    this.neighborhoods =
        problem instanceof NeighborhoodProblem<S, M> kinds
            ? List.copyOf(kinds.neighborhoods())
            : List.of(Neighborhood.<S, M>of("random", 1, problem::randomMove));
    int count = neighborhoods.size();
    checkArgument(
        count > 0 && neighborhoods.stream().map(Neighborhood::name).distinct().count() == count,
        "The neighborhoods are %s; give at least one, each with its own name",
        neighborhoods);
    this.shares = neighborhoods.stream().mapToDouble(Neighborhood::weight).toArray();
    for (int i = 1; i < count; i++) {
      shares[i] += shares[i - 1];
    }
    Arrays.setAll(shares, i -> shares[i] / shares[count - 1]);
    this.tried = new long[count];
    this.accepted = new long[count];
    this.improved = new long[count];
    this.newBest = new long[count];
    this.gains = new double[count];
    this.patience = isAutomatic() ? MIN_PATIENCE * count : (double) solver.shakeAfter;
  }

  Result<S> solve() {
    for (int i = 0; i < gains.length; i++) {
      int kind = i;
      run.gauge("gain." + neighborhoods.get(i).name(), () -> gains[kind]);
    }
    walk.rememberBest();
    walk.begin(solver, this::sync);
    while (!run.isStopped()) {
      run.safePoint();
      if ((double) idle >= patience
          || (walk.hasHardRules() && (double) dry >= DROUGHT * patience)) {
        shake();
      } else if (run.step()) {
        step(choose());
      }
    }
    run.count("shakes", shakes);
    for (int i = 0; i < gains.length; i++) {
      String name = neighborhoods.get(i).name();
      run.count("tried." + name, tried[i]);
      run.count("accepted." + name, accepted[i]);
      run.count("improved." + name, improved[i]);
      run.count("newBest." + name, newBest[i]);
    }
    return run.result();
  }

  private int choose() {
    long wait = walk.hasHardRules() ? dry : failures;
    double point = solver.ordered ? (double) wait / patience % 1 : walk.random.nextDouble();
    int kind = 0;
    while (point >= shares[kind]) {
      kind++;
    }
    return kind;
  }

  private void step(int kind) {
    tried[kind]++;
    idle++;
    failures++;
    dry++;
    penalty.adapt();
    M move = neighborhoods.get(kind).randomMove(walk.state, walk.random);
    if (move == null) {
      return;
    }
    walk.evaluate(move);
    double worsening = penalty.worsening();
    if (worsening < 0) {
      improved[kind]++;
      failures = 0;
      double gain = walk.loss - walk.trialLoss;
      gains[kind] += Double.isFinite(gain) ? Math.max(0, gain) : 0;
    } else if (!accepts(worsening)) {
      return;
    }
    if (worsening != 0) {
      // A change that a swing of the price brought about is no reward for waiting.
      if (isAutomatic() && !solver.ordered && (!walk.hasHardRules() || walk.trialBeatsBest())) {
        patience = Math.max(patience, PATIENCE_FACTOR * (double) idle);
      }
      idle = 0;
    }
    accepted[kind]++;
    long records = walk.records;
    walk.make(move);
    if (walk.records > records) {
      newBest[kind]++;
      level = 0;
      dry = 0;
    }
  }

  private boolean accepts(double worsening) {
    if (judged % PROGRESS_INTERVAL == 0) {
      progress = Schedules.progress(run);
    }
    return solver.acceptance.accepts(worsening, judged++, progress, walk.random);
  }

  private void shake() {
    walk.returnToBest();
    if (walk.problem.randomMove(walk.state, walk.random) == null
        && Arrays.stream(accepted).sum() == 0) {
      run.stop(StopReason.NO_MOVES);
      return;
    }
    level = IntMath.saturatedAdd(level, 1);
    shakes++;
    walk.shake(solver.shake, level);
    idle = 0;
    failures = 0;
    dry = 0;
    if (isAutomatic()) {
      patience = Math.max(MIN_PATIENCE * shares.length, FORGETTING * patience);
    }
  }

  private boolean isAutomatic() {
    return solver.shakeAfter == VariableNeighborhoodSearch.AUTOMATIC;
  }

  private void sync(Archive<S> archive) {
    penalty.sync(archive);
    tried = archive.sync(tried);
    accepted = archive.sync(accepted);
    improved = archive.sync(improved);
    newBest = archive.sync(newBest);
    gains = archive.sync(gains);
    patience = archive.sync(patience);
    idle = archive.sync(idle);
    failures = archive.sync(failures);
    dry = archive.sync(dry);
    judged = archive.sync(judged);
    progress = archive.sync(progress);
    level = archive.sync(level);
    shakes = archive.sync(shakes);
  }
}
