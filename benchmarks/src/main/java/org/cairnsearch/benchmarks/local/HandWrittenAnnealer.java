package org.cairnsearch.benchmarks.local;

import com.google.common.base.Ticker;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cairnsearch.SeededRandom;

/**
 * Annealing for tours alone: 2-opt moves between neighbours, a table of distances, one random
 * number for each step and no logarithm. It keeps only the tour that it stands on.
 */
final class HandWrittenAnnealer {
  private static final int STAGE = 1 << 14;
  private static final int QUANTILES = 1 << 12;
  private static final double[] EXPONENTIAL =
      IntStream.range(0, QUANTILES).mapToDouble(i -> -Math.log((i + 0.5) / QUANTILES)).toArray();

  final Ring ring;
  long length;
  long steps;

  private final Distances distances;
  private final SeededRandom random;

  HandWrittenAnnealer(Distances distances, int[] start, long seed) {
    this.distances = distances;
    this.ring = new Ring(start);
    this.length = distances.length(start);
    this.random = new SeededRandom(seed);
  }

  void coolOverTime(double hot, double cold, double seconds, Ticker clock) {
    long start = clock.read();
    cool(hot, cold, () -> (double) (clock.read() - start) / (seconds * 1e9));
  }

  void coolOverSteps(double hot, double cold, long total) {
    cool(hot, cold, () -> (double) steps / (double) total);
  }

  private void cool(double hot, double cold, DoubleSupplier progress) {
    for (double used = 0; used < 1; used = progress.getAsDouble()) {
      stage(hot * Math.pow(cold / hot, used));
      steps += STAGE;
    }
  }

  private void stage(double temperature) {
    int[] neighbors = distances.neighbors;
    for (int step = 0; step < STAGE; step++) {
      long bits = random.nextLong();
      int pair = (int) (((bits >>> 32) * neighbors.length) >>> 32);
      int i = ring.positions[pair / Distances.NEIGHBORS];
      int j = ring.positions[neighbors[pair]];
      if ((bits & QUANTILES) != 0) {
        i = ring.before(i);
        j = ring.before(j);
      }
      int change = ring.change(distances, i, j);
      if (change <= temperature * EXPONENTIAL[(int) bits & (QUANTILES - 1)]) {
        ring.cross(i, j);
        length += change;
      }
    }
  }
}
