package org.cairnsearch.local;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.cairnsearch.Archive;
import org.cairnsearch.Evaluator;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Run;
import org.cairnsearch.Solver;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;

/**
 * The state that a local search stands on. It evaluates moves, makes them, and tells the run of
 * each new best. A <i>loss</i> is a cost times the problem's sign, so that lower is always better.
 */
final class Walk<S, M extends Move<S>> {
  /** Differences below this share of a fractional number are taken for rounding. */
  private static final double ROUNDING = 1e-13;

  /** A violation that shrinks below this share of what it was may be only rounding's remains. */
  private static final double RESIDUE = 1e-6;

  final Run<S> run;
  final LocalProblem<S, M> problem;
  final Evaluator<S, M> evaluator;
  final RandomGenerator random;
  final double sign;
  private final @Nullable Evaluator<S, M> rules;

  S state;
  double loss;
  double violation;

  // What the move that was last evaluated would lead to.
  double trialLoss;
  double trialViolation;

  /** How many new bests there have been. */
  long records;

  private double bestLoss = Double.POSITIVE_INFINITY;
  private double bestViolation = Double.POSITIVE_INFINITY;

  /** Whether the state is the best, and has yet to be copied. */
  private boolean atBest;

  /** A copy of the best state, for the solvers that go back to it. */
  private @Nullable S best;

  Walk(Run<S> run, LocalProblem<S, M> problem) {
    this(run, problem, run.start());
  }

  private Walk(Run<S> run, LocalProblem<S, M> problem, S state) {
    this.run = run;
    this.problem = problem;
    this.evaluator = problem.evaluator();
    this.rules = problem.hardRules().orElse(null);
    this.random = run.random();
    this.sign = problem.direction().sign();
    this.state = state;
  }

  /** Returns a walk that serves only to evaluate moves in the state, and offers nothing. */
  static <S, M extends Move<S>> Walk<S, M> toEvaluate(
      Run<S> run, LocalProblem<S, M> problem, S state) {
    Walk<S, M> walk = new Walk<>(run, problem, state);
    walk.measure(state);
    walk.loss = walk.trialLoss;
    walk.violation = walk.trialViolation;
    return walk;
  }

  /** Makes {@link #returnToBest} possible, at the price of a second copy of each best. */
  void rememberBest() {
    best = problem.copy(state);
  }

  /** Takes up a checkpoint, or else evaluates the start. The fields are the solver's own. */
  void begin(Solver solver, Consumer<Archive<S>> fields) {
    Consumer<Archive<S>> own = this::sync;
    boolean resumed = run.resume(solver.toString(), own.andThen(fields));
    run.gauge("cost", () -> sign * loss);
    run.watch(() -> state);
    if (!resumed) {
      jumpTo(state);
    }
  }

  boolean hasHardRules() {
    return rules != null;
  }

  /** Takes a step and returns a random move, evaluated; or null if the run has stopped. */
  @Nullable M tryRandomMove() {
    if (!run.step()) {
      return null;
    }
    M move = problem.randomMove(state, random);
    if (move == null) {
      run.stop(StopReason.NO_MOVES);
    } else {
      evaluate(move);
    }
    return move;
  }

  /** Returns the moves to compare. If there are none, the run stops. */
  List<M> candidates() {
    List<M> moves = problem.candidateMoves(state, random);
    if (moves.isEmpty()) {
      run.stop(StopReason.NO_MOVES);
    }
    return moves;
  }

  /** Sets the trial loss and violation. */
  void evaluate(M move) {
    trialLoss = sign * Costs.checkAfter(after(evaluator, move, sign * loss), state, move);
    if (rules != null) {
      double next = after(rules, move, violation);
      boolean sound = next == 0 || (next > 0 && next >= RESIDUE * violation);
      trialViolation =
          sound || (next > 0 && Double.isInfinite(violation)) ? next : afresh(rules, move);
    }
  }

  private double after(Evaluator<S, M> measure, M move, double current) {
    // Nothing can be added to infinity.
    return Double.isInfinite(current)
        ? afresh(measure, move)
        : measure.evaluateAfter(state, move, current);
  }

  @SuppressWarnings("ReferenceEquality")
  private double afresh(Evaluator<S, M> measure, M move) {
    S next = move.apply(state);
    double value = measure.evaluate(next);
    if (measure == rules) {
      Costs.checkViolation(value, next);
    }
    move.undo(next);
    return value;
  }

  /** Makes the move that was last evaluated. */
  void make(M move) {
    make(move, trialLoss, trialViolation);
  }

  void make(M move, double nextLoss, double nextViolation) {
    leaveFor(nextLoss, nextViolation);
    arrive(move.apply(state), nextLoss, nextViolation);
  }

  /** Must come before the state is changed in place to one with these values. */
  void leaveFor(double nextLoss, double nextViolation) {
    if (atBest && !beatsBest(nextLoss, nextViolation)) {
      leave();
    }
  }

  @SuppressWarnings("ReferenceEquality")
  void arrive(S next, double nextLoss, double nextViolation) {
    if (state != next) { // Most states change in place, and storing a reference costs a barrier.
      state = next;
    }
    loss = nextLoss;
    violation = nextViolation;
    if (records == 0 || beatsBest(nextLoss, nextViolation)) {
      bestLoss = nextLoss;
      bestViolation = nextViolation;
      atBest = true;
      records++;
      run.offerInPlace(next, sign * nextLoss, nextViolation);
    }
  }

  /** Must come before the state is changed in any way that has not been evaluated. */
  void leave() {
    if (atBest) {
      atBest = false;
      run.keepBest();
      if (best != null) {
        best = problem.copy(state);
      }
    }
  }

  /** Goes to a state that nothing else holds, and evaluates it without counting a step. */
  void jumpTo(S next) {
    leave();
    measure(next);
    arrive(next, trialLoss, trialViolation);
  }

  private void measure(S other) {
    trialLoss = sign * Costs.check(evaluator.evaluate(other), other);
    trialViolation = rules == null ? 0 : Costs.checkViolation(rules.evaluate(other), other);
  }

  void returnToBest() {
    leave();
    arrive(problem.copy(requireNonNull(best)), bestLoss, bestViolation);
  }

  /** Shakes the state, and spends a step on evaluating the outcome. */
  void shake(Shake shake, int level) {
    leave();
    state = shake.apply(problem, state, level, run);
    if (run.step()) {
      jumpTo(state);
    }
  }

  private boolean beatsBest(double otherLoss, double otherViolation) {
    return otherViolation == bestViolation ? otherLoss < bestLoss : otherViolation < bestViolation;
  }

  /** Returns whether the trial beats the best state by more than rounding. */
  boolean trialBeatsBest() {
    return rank(trialLoss, trialViolation, bestLoss, bestViolation) < 0;
  }

  /** Returns a negative number if the trial beats the state, and zero if they are level. */
  int rankTrial() {
    return rank(trialLoss, trialViolation, loss, violation);
  }

  /** Compares by violation and then by loss. */
  static int rank(double loss, double violation, double otherLoss, double otherViolation) {
    int order = compare(violation, otherViolation);
    return order != 0 ? order : compare(loss, otherLoss);
  }

  /** Compares numbers, taking as level those that an incremental evaluator's rounding may part. */
  static int compare(double first, double second) {
    if (first == second) {
      return 0;
    }
    boolean close = Math.abs(first - second) < ROUNDING * Math.abs(second);
    if (close && (first != Math.rint(first) || second != Math.rint(second))) {
      return 0;
    }
    return first < second ? -1 : 1;
  }

  private void sync(Archive<S> archive) {
    leave();
    state = archive.syncState(state);
    loss = archive.sync(loss);
    violation = archive.sync(violation);
    records = archive.sync(records);
    bestLoss = archive.sync(bestLoss);
    bestViolation = archive.sync(bestViolation);
    if (best != null) {
      best = archive.syncState(best);
    }
  }
}
