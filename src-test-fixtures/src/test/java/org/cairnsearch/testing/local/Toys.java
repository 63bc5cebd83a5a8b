package org.cairnsearch.testing.local;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cairnsearch.Result;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.model.Optimization;
import org.cairnsearch.model.Permutation;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.model.Subset;
import org.cairnsearch.model.Subsets;

/** Small random problems, and clocks that tests control. */
final class Toys {
  private Toys() {}

  /** A round trip whose lengths are random whole numbers, passed through a function. */
  static Optimization<Permutation<Integer>, Permutation.Edit<Integer>> tour(
      int size, long seed, DoubleUnaryOperator transform) {
    var random = new SeededRandom(seed);
    int[][] lengths = new int[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        lengths[i][j] = 1 + random.nextInt(100);
        lengths[j][i] = lengths[i][j];
      }
    }
    return Permutations.of(size)
        .minimize(
            tour -> {
              int length = 0;
              for (int i = 0; i < size; i++) {
                length += lengths[tour.indexAt(i)][tour.indexAt(i + 1 == size ? 0 : i + 1)];
              }
              return transform.applyAsDouble(length);
            });
  }

  static Optimization<Permutation<Integer>, Permutation.Edit<Integer>> tour(int size) {
    return tour(size, 1, length -> length);
  }

  /** A knapsack, which must be filled exactly if {@code exact}. */
  static Optimization<Subset<Integer>, Subset.Edit<Integer>> knapsack(
      int size, long seed, boolean exact) {
    var random = new SeededRandom(seed);
    int[] values = IntStream.generate(() -> random.nextInt(1, 100)).limit(size).toArray();
    int[] weights = IntStream.generate(() -> random.nextInt(1, 20)).limit(size).toArray();
    int capacity = Arrays.stream(weights, 0, size / 2).sum();
    return Subsets.ofBits(size)
        .maximize(bag -> sum(bag, values))
        .subjectTo(
            bag -> {
              int excess = sum(bag, weights) - capacity;
              return exact ? Math.abs(excess) : Math.max(0, excess);
            });
  }

  private static int sum(Subset<Integer> bag, int[] amounts) {
    int sum = 0;
    for (int i = 0; i < amounts.length; i++) {
      sum += bag.has(i) ? amounts[i] : 0;
    }
    return sum;
  }

  /** A clock that goes on only when told to, and by {@code tick} at each reading. */
  static final class Clock extends Ticker {
    final AtomicLong nanos = new AtomicLong();
    private final long tick;

    Clock(Duration tick) {
      this.tick = tick.toNanos();
    }

    @Override
    public long read() {
      return nanos.addAndGet(tick);
    }
  }

  /** All of a result that must repeat. */
  static List<Object> essence(Result<?> result) {
    return List.of(
        result.best(),
        result.cost(),
        result.violation(),
        result.steps(),
        result.stopReason(),
        result.counts());
  }
}
