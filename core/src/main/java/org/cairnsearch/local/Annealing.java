package org.cairnsearch.local;

import java.lang.invoke.MethodHandles;
import org.cairnsearch.Archive;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Solver;
import org.cairnsearch.internal.Specializer;
import org.jspecify.annotations.Nullable;

/** One run of {@link SimulatedAnnealing}: stages of steps, each at one temperature. */
final class Annealing<S, M extends Move<S>> {
  private static final Specializer<Metropolis> LOOPS =
      new Specializer<>(MethodHandles.lookup(), Metropolis.class, MetropolisLoop::new);

  private static final int MAX_STAGE = 4096;

  /** A stage is at most one in so many of the steps so far, since there may not be many more. */
  private static final int STAGES = 256;

  /** Stages lengthen only while the temperature changes by less than this share between them. */
  private static final double SMOOTH = 5e-4;

  /** While more worse moves than this are made, the walk is molten and the schedule hurries on. */
  private static final double MOLTEN = 0.2;

  private static final int WINDOW = 512;
  private static final double HURRY = 0.005;
  private static final double MAX_SKIPPED = 0.6;

  private final Run<S> run;
  private final Walk<S, M> walk;
  private final Penalty penalty;
  private final @Nullable Cooling cooling;
  private final Calibration<S, M> calibration;

  double temperature;
  long stageEnd;

  /** How much worse the latest move would have made the state. */
  double worsening;

  long stuck;

  private int stageLength = 1;

  // Where the calibration left off.
  private long firstStep;
  private double firstShare;

  /** The share of the default schedule that was passed over as too hot. */
  private double skipped;

  private long windowStart;
  private long stuckBeforeWindow;

  Annealing(Run<S> run, LocalProblem<S, M> problem, @Nullable Cooling cooling) {
    this.run = run;
    this.walk = new Walk<>(run, problem);
    this.penalty = new Penalty(walk, 256);
    this.cooling = cooling;
    this.calibration = new Calibration<>(walk);
  }

  Result<S> solve(Solver solver) {
    run.gauge("temperature", () -> temperature);
    run.gauge("acceptance", () -> worsening > 0 ? StrictMath.exp(-worsening / temperature) : 1);
    run.gauge("stuck", () -> (double) stuck);
    walk.begin(solver, this::sync);
    while (cooling == null && !calibration.isDone() && !run.isStopped()) {
      run.safePoint();
      calibration.advance();
      firstStep = run.steps();
      if (calibration.isDone()) {
        firstShare = run.budgetUsed();
      }
    }
    Metropolis loop = LOOPS.create(walk.problem, walk.evaluator);
    while (!run.isStopped()) {
      run.safePoint();
      if (run.steps() >= stageEnd) {
        beginStage();
      }
      if (walk.hasHardRules() || Double.isInfinite(walk.loss)) {
        walkWithPenalty();
      } else {
        loop.walk(this, walk);
      }
    }
    run.safePoint();
    run.count("stuck", stuck);
    return run.result();
  }

  private void beginStage() {
    double next =
        cooling == null
            ? fittedTemperature()
            : Schedules.checkedTemperature(cooling, run.steps(), Schedules.progress(run));
    boolean smooth = Math.abs(next - temperature) <= SMOOTH * temperature;
    long longest = Math.min(MAX_STAGE, 1 + run.steps() / STAGES);
    stageLength = (int) Math.min(longest, smooth ? 2 * stageLength : (stageLength + 1) / 2);
    stageEnd = run.steps() + stageLength;
    temperature = next;
  }

  private double fittedTemperature() {
    double used = run.budgetUsed();
    double progress;
    if (Double.isNaN(used) || Double.isNaN(firstShare)) {
      long firstCycle = Math.max(Schedules.FIRST_CYCLE, 8 * firstStep);
      progress = Schedules.cyclePosition(run.steps() - firstStep, firstCycle);
    } else {
      progress = used >= 1 ? 1 : Math.max(0, used - firstShare) / (1 - firstShare);
    }
    skipIfMolten();
    return calibration.temperature(progress, skipped);
  }

  private void skipIfMolten() {
    long steps = run.steps() - Math.max(firstStep, windowStart);
    if (steps >= WINDOW) {
      if ((double) (stuck - stuckBeforeWindow) > MOLTEN * (double) steps) {
        skipped = Math.min(MAX_SKIPPED, skipped + HURRY);
      }
      windowStart = run.steps();
      stuckBeforeWindow = stuck;
    }
  }

  /** As the hot loop, but for any problem and state. It leaves once the hot loop can take over. */
  private void walkWithPenalty() {
    while (run.steps() < stageEnd && (walk.hasHardRules() || Double.isInfinite(walk.loss))) {
      M move = walk.tryRandomMove();
      if (move == null) {
        return;
      }
      worsening = penalty.worsening();
      if (worsening <= temperature * Exponential.next(walk.random)) {
        stuck += worsening > 0 ? 1 : 0;
        walk.make(move);
      }
      penalty.adapt();
    }
  }

  private void sync(Archive<S> archive) {
    penalty.sync(archive);
    calibration.sync(archive);
    temperature = archive.sync(temperature);
    stageEnd = archive.sync(stageEnd);
    stuck = archive.sync(stuck);
    stageLength = archive.sync(stageLength);
    firstStep = archive.sync(firstStep);
    firstShare = archive.sync(firstShare);
    skipped = archive.sync(skipped);
    windowStart = archive.sync(windowStart);
    stuckBeforeWindow = archive.sync(stuckBeforeWindow);
  }
}
