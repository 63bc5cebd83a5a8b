package org.cairnsearch.benchmarks.local;

import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/** What the runs on tours and on assignments have in common. */
final class Trials {
  private Trials() {}

  /** A line of an {@code optima.tsv}: an instance, and the best cost known for it. */
  record Reference(String name, int size, long cost) {
    /** Returns by how many per cent the other cost is higher. */
    double gap(long other) {
      checkState(other >= cost, "%s is below the best known cost of %s", other, name);
      return 100.0 * (double) (other - cost) / (double) cost;
    }
  }

  static List<Reference> references(Bench bench, String folder) {
    return Text.read(bench.data(folder + "/optima.tsv")).lines().stream()
        .skip(1)
        .map(Line::fields)
        .map(f -> new Reference(f.get(0), Integer.parseInt(f.get(1)), Long.parseLong(f.get(2))))
        .toList();
  }

  static long freshSeed() {
    return ThreadLocalRandom.current().nextLong();
  }

  static Budget budget(double seconds) {
    return Budget.ofTime(Duration.ofNanos((long) (seconds * 1e9)));
  }

  static void checkPermutation(int[] order, int size) {
    checkState(
        order.length == size
            && IntStream.of(order).filter(i -> i >= 0 && i < size).distinct().count() == size,
        "an answer does not have each of 0 to %s once",
        size - 1);
  }
}
