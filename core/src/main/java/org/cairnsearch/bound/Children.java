package org.cairnsearch.bound;

import it.unimi.dsi.fastutil.Arrays;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.random.RandomGenerator;
import org.cairnsearch.Archive;

/**
 * Nodes that have been generated but not entered: the index of each one's move, and its numbers.
 */
final class Children {
  private static final int STRIDE = 4;
  private static final int SHORT = 24;

  private double[] data = new double[64 * STRIDE];

  void set(int child, int index, double cost, double estimate, double rank) {
    int at = Math.multiplyExact(STRIDE, child);
    if (at + STRIDE > data.length) {
      data = DoubleArrays.grow(data, at + STRIDE);
    }
    data[at] = index;
    data[at + 1] = cost;
    data[at + 2] = estimate;
    data[at + 3] = rank;
  }

  int index(int child) {
    return (int) data[STRIDE * child];
  }

  double cost(int child) {
    return data[STRIDE * child + 1];
  }

  double estimate(int child) {
    return data[STRIDE * child + 2];
  }

  double rank(int child) {
    return data[STRIDE * child + 3];
  }

  void shuffle(int from, int to, RandomGenerator random) {
    for (int child = to - 1; child > from; child--) {
      swap(child, from + random.nextInt(child - from + 1));
    }
  }

  /** Sorts by rank, and then by estimate. Equals keep their order. */
  void sort(int from, int to) {
    if (to - from > SHORT) {
      if (!isSorted(from, to)) {
        Arrays.mergeSort(from, to, this::compare, this::swap);
      }
      return;
    }
    for (int sorted = from + 1; sorted < to; sorted++) {
      for (int child = sorted; child > from && compare(child, child - 1) < 0; child--) {
        swap(child, child - 1);
      }
    }
  }

  /** Saves so many children, or loads those that were saved, and returns their number. */
  int sync(Archive<?> archive, int count) {
    data = archive.sync(DoubleArrays.copy(data, 0, STRIDE * count));
    return data.length / STRIDE;
  }

  private boolean isSorted(int from, int to) {
    int child = from + 1;
    while (child < to && compare(child - 1, child) <= 0) {
      child++;
    }
    return child == to;
  }

  private int compare(int a, int b) {
    if (rank(a) != rank(b)) {
      return rank(a) < rank(b) ? -1 : 1;
    }
    return estimate(a) == estimate(b) ? 0 : estimate(a) < estimate(b) ? -1 : 1;
  }

  private void swap(int a, int b) {
    for (int i = 0; i < STRIDE; i++) {
      double held = data[STRIDE * a + i];
      data[STRIDE * a + i] = data[STRIDE * b + i];
      data[STRIDE * b + i] = held;
    }
  }
}
