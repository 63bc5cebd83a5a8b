package org.cairnsearch;

import java.util.random.RandomGenerator;

/**
 * The random numbers that solvers use: fast, and the same for a seed on every JDK and in every
 * release. One instance serves one thread.
 *
 * <p>This is SplitMix64 (Steele, Lea and Flood, 2014). The JDK may change how its default methods
 * derive ranges and distributions, so the ones for single values are defined here.
 */
public final class SeededRandom implements RandomGenerator {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** The whole of the generator's state, which a checkpoint saves. */
  long position;

  /** Creates a generator. Close seeds give unrelated numbers. */
  public SeededRandom(long seed) {
    position = mix(seed);
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public long nextLong() {
    position += GOLDEN_GAMMA;
    return mix(position);
  }

  @Override
  public long nextLong(long bound) {
    if (bound <= 0) {
      throw emptyRange(0, bound);
    }
    // The high half of a 63-bit fraction times the bound: no division, and a bias of at most
    // bound / 2^63.
    long fraction = nextLong() >>> 1;
    return Math.multiplyHigh(fraction, bound) << 1 | (fraction * bound) >>> 63;
  }

  @Override
  public long nextLong(long origin, long bound) {
    if (origin >= bound) {
      throw emptyRange(origin, bound);
    }
    if (bound - origin > 0) {
      return origin + nextLong(bound - origin);
    }
    long value = nextLong();
    while (value < origin || value >= bound) {
      value = nextLong();
    }
    return value;
  }

  @Override
  public int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw emptyRange(0, bound);
    }
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  @Override
  public float nextFloat() {
    return (float) (nextLong() >>> 40) * 0x1p-24f;
  }

  @Override
  public double nextDouble() {
    return (double) (nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble(0, bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    if (!(origin < bound && Double.isFinite(bound - origin))) {
      throw emptyRange(origin, bound);
    }
    return Math.min(origin + nextDouble() * (bound - origin), Math.nextDown(bound));
  }

  @Override
  public double nextExponential() {
    return -StrictMath.log1p(-nextDouble());
  }

  @Override
  public double nextGaussian() {
    return Math.sqrt(2 * nextExponential()) * StrictMath.cos(2 * Math.PI * nextDouble());
  }

  @Override
  public double nextGaussian(double mean, double stddev) {
    if (!(stddev >= 0)) {
      throw new IllegalArgumentException("stddev is " + stddev + "; give zero or more");
    }
    return mean + stddev * nextGaussian();
  }

  private static IllegalArgumentException emptyRange(Number origin, Number bound) {
    return new IllegalArgumentException(
        "Cannot draw from " + origin + " up to " + bound + "; give a finite range, not empty");
  }
}
