package org.cairnsearch.game;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Turns evaluations into the scores that a search compares, all for MAX.
 *
 * <p>A first search compares the evaluations as they are. To find the quickest win or the longest
 * defence, a second one knows the value. It scores better and worse results as infinite, and those
 * of that value by their length, so the loops need no second number to break ties.
 */
final class Scoring {
  static final Scoring BY_VALUE = new Scoring(false, 0, Double.NaN);

  final boolean byLength;
  private final double value;

  /** The score of every unfinished position, or NaN to go by its estimate. */
  private final double unfinished;

  private Scoring(boolean byLength, double value, double unfinished) {
    this.byLength = byLength;
    this.value = value;
    this.unfinished = unfinished;
  }

  static Scoring byLength(double value, double unfinished) {
    return new Scoring(true, value, unfinished);
  }

  double result(double evaluation, int ply) {
    if (!byLength) {
      return evaluation;
    }
    if (evaluation == value) {
      return length(ply);
    }
    return evaluation > value ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  double estimate(double evaluation, int ply) {
    return Double.isNaN(unfinished) ? result(evaluation, ply + 1) : unfinished;
  }

  /** A win takes at least one more move; a loss may be put off for any number. */
  double upperBound(double bound, int ply) {
    return byLength && bound == value && value < 0
        ? Double.POSITIVE_INFINITY
        : result(bound, ply + 1);
  }

  double lowerBound(double bound, int ply) {
    return byLength && bound == value && value > 0
        ? Double.NEGATIVE_INFINITY
        : result(bound, ply + 1);
  }

  /** Returns the part of a position's score that depends on the way to it. */
  double banked(double bankedScore, int ply) {
    return byLength ? length(ply) : bankedScore;
  }

  /** Returns what keeps the table entries of searches for different values apart. */
  long salt(double bankedScore) {
    if (!byLength) {
      return 0;
    }
    long kind = Double.doubleToLongBits(unfinished) + (value > 0 ? 1 : 2);
    return HashCommon.murmurHash3(
        HashCommon.murmurHash3(kind) + Double.doubleToLongBits(value - bankedScore));
  }

  private double length(int ply) {
    return value > 0 ? -ply : ply;
  }
}
