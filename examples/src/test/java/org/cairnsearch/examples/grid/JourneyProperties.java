package org.cairnsearch.examples.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.path.AStar;

class JourneyProperties {
  @Property(tries = 200)
  void theLengthIsThatOfRelaxingEveryCell(@ForAll long seed) {
    RandomGenerator random = new SeededRandom(seed);
    int width = random.nextInt(1, 20);
    int height = random.nextInt(1, 20);
    int start = random.nextInt(width * height);
    int goal = random.nextInt(width * height);
    double blocked = random.nextDouble(0.5);
    BitSet free = new BitSet();
    for (int cell = 0; cell < width * height; cell++) {
      free.set(cell, cell == start || cell == goal || random.nextDouble() > blocked);
    }
    Journey journey =
        new Journey(
            new Grid(width, height, free),
            new Position(start % width, start / width),
            new Position(goal % width, goal / width));
    double length = lengths(free, width, height, start)[goal];
    var result = AStar.create().solve(journey);
    assertThat(result.status())
        .isEqualTo(Double.isFinite(length) ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(result.cost()).isCloseTo(length, within(1e-9));
    assertThat(result.counts().getOrDefault("reopened", 0L)).isZero();
  }

  private static double[] lengths(BitSet free, int width, int height, int start) {
    double[] lengths = new double[width * height];
    Arrays.setAll(lengths, cell -> cell == start ? 0 : Double.POSITIVE_INFINITY);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int cell : free.stream().toArray()) {
        int x = cell % width;
        int y = cell / width;
        for (int v = Math.max(0, y - 1); v <= Math.min(height - 1, y + 1); v++) {
          for (int u = Math.max(0, x - 1); u <= Math.min(width - 1, x + 1); u++) {
            double through = lengths[v * width + u] + Math.hypot(u - x, v - y);
            if (through < lengths[cell] && free.get(y * width + u) && free.get(v * width + x)) {
              lengths[cell] = through;
              changed = true;
            }
          }
        }
      }
    }
    return lengths;
  }
}
