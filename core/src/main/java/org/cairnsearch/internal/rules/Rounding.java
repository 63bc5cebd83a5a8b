package org.cairnsearch.internal.rules;

import java.util.concurrent.atomic.DoubleAccumulator;

/** Tells a real difference between two costs from one that rounding can explain. */
final class Rounding {
  /** The largest finite magnitude seen: a cost near zero may be a sum of terms that large. */
  private final DoubleAccumulator largest = new DoubleAccumulator(Math::max, 0);

  double note(double value) {
    largest.accumulate(magnitude(value));
    return value;
  }

  boolean same(double a, double b) {
    return same(a, b, 0);
  }

  /** Returns whether the two agree, where one was worked out from a number of the given size. */
  boolean same(double a, double b, double source) {
    double scale = Math.max(magnitude(source), Math.max(magnitude(a), magnitude(b)));
    // As loose as a float's precision, but whole numbers stay apart up to about 10^12.
    double relative = Math.min(1e-7 * scale, Math.max(0.25, 1e-12 * scale));
    // Capped, so that one huge penalty does not blind every later comparison.
    double cancellation = Math.min(1e-12 * largest.get(), 1e-3);
    return a == b || Math.abs(a - b) <= Math.max(relative, cancellation);
  }

  boolean exceeds(double a, double b) {
    return a > b && !same(a, b);
  }

  private static double magnitude(double value) {
    return Double.isFinite(value) ? Math.abs(value) : 0;
  }
}
