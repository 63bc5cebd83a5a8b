package org.cairnsearch.local;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws from the exponential distribution without a logarithm. A worsening {@code d} passes the
 * Metropolis test {@code u < exp(-d / T)} exactly when {@code d < T * -ln(u)}.
 */
final class Exponential {
  private static final double LN_2 = 0.6931471805599453;
  private static final int SIZE = 1024;

  /** -ln(u) at evenly spaced u between 1/2 and 1. */
  private static final double[] OCTAVE = new double[SIZE];

  static {
    Arrays.setAll(OCTAVE, i -> -StrictMath.log(1 - (i + 0.5) / (2 * SIZE)));
  }

  private Exponential() {}

  static double next(RandomGenerator random) {
    // u = 2^-k * m, where k counts leading zeros and m is uniform between 1/2 and 1.
    long bits = random.nextLong();
    return LN_2 * Long.numberOfLeadingZeros(bits) + OCTAVE[(int) bits & (SIZE - 1)];
  }
}
