package org.cairnsearch;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.math.LongMath.saturatedAdd;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.Team;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Search}, as its solver sees it; only for those who write a solver. It keeps
 * the budget, the best state, the listeners and the counts, so that the solver's loop shows only
 * the algorithm.
 *
 * <p>A solver takes its {@link #start}, asks {@link #step} before each evaluation or node, {@link
 * #offer}s the solutions that it meets, and returns {@link #result()}. Costs are always in the
 * problem's own sign. A run belongs to one thread.
 *
 * @param <S> the type of state
 */
public final class Run<S> {
  /** With both steps and time limited, the clock sets the pace only once it is this far ahead. */
  private static final double TIME_GRACE = 0.1;

  final Problem<S, ?> problem;
  final Incumbent<S> incumbent;
  final Map<String, Long> counts = new LinkedHashMap<>();
  long seed;

  boolean proved;
  Team.@Nullable Worker<S> worker;
  final Settings<S> settings;
  final SeededRandom random;
  final Stopwatch stopwatch;
  final Observers<S> observers;

  private final Budget budget;
  private final @Nullable Run<?> parent;

  /** The parent, if it searches the same problem and so wants this run's solutions. */
  private final @Nullable Run<S> heir;

  private final double parentUsedAtStart;
  private @Nullable Checkpointer<S> checkpointer;
  private boolean saveDue;
  private @Nullable S start;
  private long steps;

  /** The step count at which {@link #step} next has to look at anything. */
  private long nextCheck;

  private long stepsToldToParent;
  private long lastImprovement;
  private @Nullable StopReason stopReason;

  @SuppressWarnings("unchecked") // The same problem has the same type of state.
  Run(Problem<S, ?> problem, Settings<S> settings, long seed, @Nullable Run<?> parent) {
    this.problem = problem;
    this.settings = settings;
    this.budget = settings.budget;
    this.seed = seed;
    this.random = new SeededRandom(seed);
    this.stopwatch = new Stopwatch(settings.ticker);
    this.incumbent = new Incumbent<>(problem);
    this.start = settings.start;
    this.worker = settings.worker;
    this.parent = parent;
    this.heir = parent != null && parent.problem.equals(problem) ? (Run<S>) parent : null;
    this.parentUsedAtStart = parent == null ? 0 : parent.budgetUsed();
    this.observers = new Observers<>(this, settings);
  }

  /** Returns a new copy of the state that this run starts from. */
  public S start() {
    if (start == null) {
      start = problem.copy(problem.start(random));
    }
    return problem.copy(start);
  }

  /** Returns the only source of chance that a solver may use. */
  public RandomGenerator random() {
    return random;
  }

  /** Returns the budget. The run enforces all of it but the cap on stored nodes. */
  public Budget budget() {
    return budget;
  }

  /** Counts one step and returns true, or returns false if the run must stop instead. */
  public boolean step() {
    if (steps < nextCheck || check()) {
      steps++;
      return true;
    }
    return false;
  }

  /** Calls {@link #step} so many times, or until it refuses, and returns the steps counted. */
  public int takeSteps(int count) {
    if (steps + count <= nextCheck) {
      steps += count;
      return count;
    }
    return takeStepsSingly(count);
  }

  /** Returns whether so many steps would all be allowed, so that they can be counted afterwards. */
  public boolean hasRoomFor(int count) {
    return steps + count <= nextCheck;
  }

  private int takeStepsSingly(int count) {
    int taken = 0;
    while (taken < count && step()) {
      taken++;
    }
    return taken;
  }

  /**
   * Counts steps that were taken without asking, and returns whether the run may go on. With zero,
   * this looks at the clock and the token during work that takes no steps.
   */
  public boolean addSteps(long count) {
    steps += count;
    return (count > 0 && steps < nextCheck) || check();
  }

  /** Returns the steps taken so far. */
  public long steps() {
    return steps;
  }

  /**
   * Returns the share of the budget used, from 0 to 1, or NaN if it limits neither steps nor time.
   * While steps are the tighter limit, this does not depend on the clock.
   */
  public double budgetUsed() {
    return budgetUsed(steps);
  }

  double budgetUsed(long steps) {
    boolean timed = budget.nanos != Long.MAX_VALUE;
    double time =
        timed ? (double) stopwatch.lastLapNanos() / (double) Math.max(1, budget.nanos) : 0;
    if (budget.steps != Long.MAX_VALUE) {
      double work = (double) steps / (double) Math.max(1, budget.steps);
      return Math.min(1, Math.max(work, (time - TIME_GRACE) / (1 - TIME_GRACE)));
    }
    if (timed) {
      return Math.min(1, time);
    }
    if (parent == null) {
      return Double.NaN;
    }
    tellParentSteps(parent);
    return parentUsedAtStart >= 1
        ? 1
        : (parent.budgetUsed() - parentUsedAtStart) / (1 - parentUsedAtStart);
  }

  /** Ends the run for the reason, unless it has ended already. */
  public void stop(StopReason reason) {
    if (stopReason == null) {
      stopReason = reason;
      nextCheck = 0;
      saveDue = checkpointer != null;
    }
  }

  /** Returns whether the run has ended, without looking at the clock. */
  public boolean isStopped() {
    return stopReason != null;
  }

  /**
   * Keeps a copy of the state if it is the best so far, and returns whether it is.
   *
   * @param violation how far the state breaks the hard rules; zero for a solution
   * @throws IllegalStateException if either number is NaN, or the violation is negative
   */
  public boolean offer(S state, double cost, double violation) {
    boolean best = offerInPlace(state, cost, violation);
    if (best) {
      keepBest();
    }
    return best;
  }

  /**
   * As {@link #offer}, but puts off the copy, so that a string of improvements needs only one. The
   * solver must call {@link #keepBest} before it changes the state to anything but a new best.
   */
  public boolean offerInPlace(S state, double cost, double violation) {
    if (!incumbent.isBeatenBy(Costs.check(cost, state), Costs.checkViolation(violation, state))) {
      return false;
    }
    adopt(state, cost, violation);
    return true;
  }

  /** Makes the copy that {@link #offerInPlace} put off, if any. */
  public void keepBest() {
    incumbent.snapshot();
    if (heir != null) {
      heir.keepBest();
    }
  }

  /** Makes a copy of the state the best, whatever came before; for a verdict that is revised. */
  public void replaceBest(S state, double cost) {
    adopt(state, Costs.check(cost, state), 0);
    keepBest();
  }

  /** Returns the cost of the best state so far, or the worst possible if there is none. */
  public double bestCost() {
    return incumbent.cost();
  }

  /** Records that no solution beats the bound. The run ends when a solution meets it. */
  public void proveBound(double bound) {
    if (incumbent.raiseBound(bound)) {
      observers.record("bound", incumbent.bound());
      stopIfGoodEnough();
    }
  }

  /** Ends the run with proof that its best solution is optimal, or that there is none. */
  public void prove() {
    proved = true;
    stop(StopReason.PROVED);
  }

  /** Adds to one of the result's {@link Result#counts}. This is too slow for every step. */
  public void count(String name, long amount) {
    counts.merge(name, amount, Long::sum);
  }

  /** Adds a point to a series of the trace, if one is being recorded. */
  public void record(String name, double value) {
    observers.record(name, value);
    if (heir != null) {
      tellParentSteps(heir);
      heir.record(name, value);
    }
  }

  /** Names a reading that listeners and the trace take between steps, when they want it. */
  public void gauge(String name, DoubleSupplier reading) {
    observers.gauge(name, reading);
    if (heir != null) {
      heir.gauge(name, reading);
    }
  }

  /** Tells the trace where to find the solver's working state between steps. */
  public void watch(Supplier<S> state) {
    observers.watch(state);
    if (heir != null) {
      heir.watch(state);
    }
  }

  /**
   * Runs another search as a part of this one. It takes its seed from this run, counts its steps
   * here too, and stops when this run does. If it searches the same problem, its solutions, gauges
   * and series reach this run as they come.
   *
   * @param budget its own limits, if any, in place of its default ones
   */
  public <T, R extends Result<T>> R nested(Search<T, R> search, Budget budget) {
    Settings<T> inner = search.settings.copy();
    inner.budget = budget;
    inner.ticker = settings.ticker;
    if (settings.threads > inner.threads) {
      inner.threads = settings.threads;
      inner.executor = settings.executor;
    }
    return search.algorithm.apply(new Run<>(search.problem, inner, random.nextLong(), this));
  }

  /**
   * Hands the rest of this run to another search of the same problem, and returns its result.
   * Unlike a {@link #nested} search, that one can use this run's checkpoint.
   */
  public <R extends Result<S>> R delegate(Search<S, R> search) {
    if (search.settings.start != null) {
      start = search.settings.start;
    }
    worker = search.settings.worker;
    return search.algorithm.apply(this);
  }

  /**
   * Makes the solver able to use checkpoints. Call this once, before the first step, with the
   * solver's fields set as for a new run.
   *
   * @param solver the algorithm and its settings, in words that stay the same from release to
   *     release; a checkpoint made under other words is refused
   * @param fields passes each field that the search depends on through the archive
   * @return whether the fields were loaded from a checkpoint
   */
  public boolean resume(String solver, Consumer<Archive<S>> fields) {
    if (settings.checkpoint == null || settings.codec == null) {
      return false;
    }
    Consumer<Archive<S>> all = this::sync;
    Checkpointer<S> opened =
        new Checkpointer<>(
            settings.checkpoint,
            settings.codec,
            problem,
            settings.start,
            solver,
            all.andThen(fields));
    checkpointer = opened;
    StopReason before = stopReason;
    boolean loaded = opened.load(settings.seed, stopwatch, budget.nanos);
    if (loaded) {
      stopReason = null;
      stopIfGoodEnough();
    }
    saveDue = !loaded || before != null;
    return loaded;
  }

  /**
   * Marks a moment at which the fields given to {@link #resume} are all that the search needs to go
   * on, and saves them if a checkpoint is due. One is always due once the run has stopped.
   */
  public void safePoint() {
    if (saveDue && checkpointer != null) {
      saveDue = false;
      checkpointer.save(seed, stopwatch);
    }
  }

  /** Returns whether {@link #safePoint} would save now, for a solver that must prepare for it. */
  public boolean isSaveDue() {
    return saveDue;
  }

  /** Ends the run, with its best state evaluated afresh by the problem's evaluator. */
  public Result<S> result() {
    S best = incumbent.snapshot();
    if (best == null) {
      return result(null, 0);
    }
    double violation = 0;
    if (problem instanceof LocalProblem<S, ?> local && local.hardRules().isPresent()) {
      violation = Costs.checkViolation(local.hardRules().get().evaluate(best), best);
    }
    return Verdict.of(this, best, Costs.check(problem.evaluator().evaluate(best), best), violation);
  }

  /** Ends the run with a solution, or none, whose cost the caller has worked out afresh. */
  Result<S> result(@Nullable S best, double cost) {
    return Verdict.of(this, best, cost, 0);
  }

  Duration elapsed() {
    return Duration.ofNanos(stopwatch.nanos());
  }

  Trace<S> trace() {
    return observers.trace();
  }

  StopReason stopReason() {
    return stopReason != null ? stopReason : StopReason.NO_MOVES;
  }

  void close() {
    requireCheckpointSupport();
    observers.finished();
    if (parent != null) {
      tellParentSteps(parent);
      keepBest();
    }
  }

  void saveNow() {
    saveDue = true;
    safePoint();
  }

  void absorbSteps(long count) {
    steps += count;
  }

  long stepsLeft() {
    long own = budget.steps == Long.MAX_VALUE ? budget.steps : Math.max(0, budget.steps - steps);
    if (parent == null) {
      return own;
    }
    tellParentSteps(parent);
    return Math.min(own, parent.stepsLeft());
  }

  long nanosLeft() {
    long own = budget.nanos == Long.MAX_VALUE ? budget.nanos : budget.nanos - stopwatch.nanos();
    return Math.max(0, Math.min(own, outerNanosLeft()));
  }

  long outerNanosLeft() {
    return parent == null ? Long.MAX_VALUE : parent.nanosLeft();
  }

  /** Serves the listeners while others work, and says why they should stop, if they should. */
  @Nullable StopReason pulse() {
    long nanos = stopwatch.lap(steps);
    observers.betweenSteps(nanos);
    saveDue |= checkpointer != null && checkpointer.isDue(nanos);
    StopReason outer = parent == null ? null : parent.pulse();
    if (isCancelled()) {
      return StopReason.CANCELLED;
    }
    return outer == null && nanos >= budget.nanos ? StopReason.TIME_LIMIT : outer;
  }

  private boolean isCancelled() {
    return settings.cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  private void adopt(S state, double cost, double violation) {
    incumbent.share(state, cost, violation);
    lastImprovement = steps;
    observers.improved(state, cost, violation);
    stopIfGoodEnough();
    if (heir != null) {
      tellParentSteps(heir);
      heir.offerInPlace(state, cost, violation);
      if (heir.stopReason != null) {
        stop(heir.stopReason);
      }
    }
  }

  private void stopIfGoodEnough() {
    if (incumbent.meetsBound()) {
      stop(StopReason.PROVED);
    } else if (incumbent.reaches(budget.target)) {
      stop(StopReason.TARGET_REACHED);
    }
  }

  /** Looks at every limit and observer, and works out when that is next needed. */
  private boolean check() {
    if (stopReason != null) {
      return false;
    }
    requireCheckpointSupport();
    long nanos = stopwatch.lap(steps);
    long allowed = Math.min(stopwatch.stride(), observers.betweenSteps(nanos));
    long stale = saturatedAdd(lastImprovement, budget.stagnation);
    if (parent != null) {
      tellParentSteps(parent);
      if (!parent.check()) {
        stop(parent.stopReason != null ? parent.stopReason : StopReason.CANCELLED);
      }
      allowed = Math.min(allowed, parent.nextCheck - parent.steps);
    }
    if (isCancelled()) {
      stop(StopReason.CANCELLED);
    } else if (steps >= budget.steps) {
      stop(StopReason.STEP_LIMIT);
    } else if (steps >= stale) {
      stop(StopReason.STAGNATION);
    } else if (nanos >= budget.nanos) {
      stop(StopReason.TIME_LIMIT);
    }
    if (stopReason != null) {
      return false;
    }
    saveDue |= checkpointer != null && checkpointer.isDue(nanos);
    nextCheck = Math.min(steps + allowed, Math.min(budget.steps, stale));
    return true;
  }

  private void tellParentSteps(Run<?> outer) {
    outer.steps += steps - stepsToldToParent;
    stepsToldToParent = steps;
  }

  private void requireCheckpointSupport() {
    if (settings.checkpoint != null && checkpointer == null) {
      throw new CheckpointException(
          settings.checkpoint.path, "this solver does not use checkpoints");
    }
  }

  private void sync(Archive<S> archive) {
    seed = archive.sync(seed);
    steps = archive.sync(steps);
    long nanos = archive.sync(stopwatch.nanos());
    if (archive.isLoading()) {
      checkState(steps >= 0 && nanos >= 0, "the steps or the time spent are negative");
      stopwatch.resumeAt(nanos, steps);
    }
    lastImprovement = archive.sync(lastImprovement);
    random.position = archive.sync(random.position);
    start = archive.sync(start != null) ? archive.syncState(start) : null;
    incumbent.sync(archive);
    archive.syncCounts(counts);
  }
}
