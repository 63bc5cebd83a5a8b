package org.cairnsearch.local;

import static java.util.Objects.requireNonNull;

import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/** The best of the moves that a sweep has considered, with ties broken at random. */
final class Choice<S, M extends Move<S>> {
  private final Walk<S, M> walk;
  private @Nullable M move;
  private double score;
  private double breach;
  private double loss;
  private double violation;
  private int ties;

  Choice(Walk<S, M> walk) {
    this.walk = walk;
  }

  boolean isEmpty() {
    return move == null;
  }

  boolean hasLossBelow(double other) {
    return move != null && loss < other;
  }

  /** Returns whether a move with these values would be at least as good as the choice. */
  boolean wouldConsider(double otherScore, double otherBreach) {
    return move == null || Walk.rank(otherScore, otherBreach, score, breach) <= 0;
  }

  /** Considers the walk's trial move, ranked by its breach and then by its score. */
  void consider(M other, double otherScore, double otherBreach) {
    int order = move == null ? -1 : Walk.rank(otherScore, otherBreach, score, breach);
    if (order > 0) {
      return;
    }
    ties = order < 0 ? 1 : ties + 1;
    if (ties == 1 || walk.random.nextInt(ties) == 0) {
      move = other;
      score = otherScore;
      breach = otherBreach;
      loss = walk.trialLoss;
      violation = walk.trialViolation;
    }
  }

  M move() {
    return requireNonNull(move);
  }

  double score() {
    return score;
  }

  /** Returns a negative number if the choice beats the walk's state, and zero if they are level. */
  int rank() {
    return Walk.rank(loss, violation, walk.loss, walk.violation);
  }

  void make() {
    walk.make(move(), loss, violation);
  }
}
