package org.cairnsearch;

import org.jspecify.annotations.Nullable;

/** The best state that a run has seen, and the best bound that it has proved. */
final class Incumbent<S> {
  private static final double ROUNDING = 1e-7;

  private final Problem<S, ?> problem;
  private final double sign;
  private @Nullable S state;
  private boolean shared;

  // Both are multiplied by the sign, so that lower is better.
  private double loss = Double.POSITIVE_INFINITY;
  private double floor = Double.NEGATIVE_INFINITY;
  private double violation = Double.POSITIVE_INFINITY;

  /** The size of the largest finite cost seen, which sets how much rounding can have built up. */
  private double scale;

  Incumbent(Problem<S, ?> problem) {
    this.problem = problem;
    this.sign = problem.direction().sign();
    if (problem instanceof LocalProblem<S, ?> local) {
      raiseBound(local.bestPossibleCost());
    }
  }

  boolean isBeatenBy(double cost, double violation) {
    return violation == this.violation ? sign * cost < loss : violation < this.violation;
  }

  /** Takes the solver's own working state, to be copied only when that is about to change. */
  void share(@Nullable S state, double cost, double violation) {
    this.state = state;
    this.shared = state != null;
    this.loss = state == null ? Double.POSITIVE_INFINITY : sign * cost;
    this.violation = state == null ? Double.POSITIVE_INFINITY : violation;
    if (Double.isFinite(cost)) {
      scale = Math.max(scale, Math.abs(cost));
    }
  }

  /** Returns the best state, as a copy that no solver changes. */
  @Nullable S snapshot() {
    if (shared && state != null) {
      state = problem.copy(state);
      shared = false;
    }
    return state;
  }

  boolean raiseBound(double bound) {
    boolean tighter = sign * bound > floor;
    if (tighter) {
      floor = sign * bound;
    }
    return tighter;
  }

  void forgetBound() {
    floor = Double.NEGATIVE_INFINITY;
  }

  boolean isSolution() {
    return violation == 0;
  }

  boolean reaches(double cost) {
    return isSolution() && loss <= sign * cost;
  }

  boolean meetsBound() {
    return isSolution() && loss <= floor;
  }

  /** Returns whether a fresh evaluation differs from the one on record by more than rounding. */
  boolean contradicts(double cost) {
    return state != null && cost != cost() && !(Math.abs(cost - cost()) <= ROUNDING * scale);
  }

  /** Returns whether a solution of this cost shows that the bound was wrong. */
  boolean refutesBound(double cost) {
    return sign * cost < floor - ROUNDING * scale;
  }

  double cost() {
    return sign * loss;
  }

  double violation() {
    return state == null ? 0 : violation;
  }

  double bound() {
    return sign * (isSolution() ? Math.min(floor, loss) : floor);
  }

  void sync(Archive<S> archive) {
    S saved = snapshot();
    state = archive.sync(saved != null) ? archive.syncState(saved) : null;
    loss = archive.sync(loss);
    floor = archive.sync(floor);
    violation = archive.sync(violation);
    scale = archive.sync(scale);
  }
}
