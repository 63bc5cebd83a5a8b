package org.cairnsearch.benchmarks.magic;

import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.problems.magicsquare.MagicSquare;
import org.cairnsearch.problems.magicsquare.Square;

/** Variable neighbourhood search on small squares, and the staged search on all sizes. */
public final class SquareBenchmark implements Benchmark {
  private static final Budget LIMIT = Budget.ofTime(Duration.ofSeconds(10));
  private static final int LARGE = 2600;

  private final Random random = new Random();

  @Override
  public void run(Bench bench) {
    // The first run has a cold JVM, as the command does.
    bench.atMost(
        "square, staged, order 2600 with a block, first run", staged(bench, LARGE), 1, "s");
    double seconds = bench.median(bench.size(1, 5), () -> staged(bench, LARGE));
    bench.atMost("square, staged, order 2600 with a block", seconds, 1, "s");
    growth(bench, seconds);
    everyOrder(bench, bench.size(50, 300));
    everyPosition(bench, bench.size(14, 30));
    for (int order : new int[] {5, 6, 10, 12, 15, 20, 25, 30}) {
      vns(bench, order, bench.size(2, 10));
    }
  }

  /**
   * Four times the cells should cost four times as much; the slack is for the processor's cache.
   */
  private void growth(Bench bench, double secondsAtLarge) {
    double seconds = bench.median(bench.size(1, 3), () -> staged(bench, 2 * LARGE));
    String work = "square, staged, order 5200 over 2600 (4 times the cells), ";
    bench.atMost(work + "time", seconds / secondsAtLarge, 6, "times");
    bench.atMost(work + "memory", bytes(bench, 2 * LARGE) / bytes(bench, LARGE), 4.1, "times");
  }

  private static double bytes(Bench bench, int order) {
    return (double) bench.allocatedBytes(() -> MagicSquare.ofOrder(order).solve());
  }

  private void everyOrder(Bench bench, int largest) {
    int solved = 0;
    for (int order = 3; order <= largest; order++) {
      solved += isMagic(MagicSquare.ofOrder(order).search().run(LIMIT).best()) ? 1 : 0;
    }
    all(bench, "square, staged, each order from 3 to " + largest, solved, largest - 2, "");
  }

  private void everyPosition(Bench bench, int largest) {
    int solved = 0;
    int runs = 0;
    for (int order = 10; order <= largest; order++) {
      int places = order - 2;
      for (int place = 0; place < places * places; place++, runs++) {
        solved += isMagic(withBlock(bench, order, place / places, place % places).best()) ? 1 : 0;
      }
    }
    all(bench, "square, staged, each block position at orders 10 to " + largest, solved, runs, "");
  }

  private static void vns(Bench bench, int order, int runs) {
    var search = VariableNeighborhoodSearch.create().on(MagicSquare.ofOrder(order));
    int solved = 0;
    double slowest = 0;
    for (int run = 0; run < runs; run++) {
      Result<Square> result = search.ticker(bench.ticker()).run(LIMIT);
      solved += isMagic(result.best()) ? 1 : 0;
      slowest = Math.max(slowest, seconds(result));
    }
    String note = ", the slowest in " + Bench.format(slowest, "s");
    all(bench, "square, vns, order " + order + ", 10 s", solved, runs, note);
  }

  private static void all(Bench bench, String work, int solved, int runs, String note) {
    bench.row(work, solved + " of " + runs + " solved" + note, "all", solved == runs);
  }

  private double staged(Bench bench, int order) {
    var result = withBlock(bench, order, random.nextInt(order - 2), random.nextInt(order - 2));
    checkState(
        isMagic(result.best()), "Order %s is unsolved with the seed %s", order, result.seed());
    return seconds(result);
  }

  private static Result<Square> withBlock(Bench bench, int order, int row, int column) {
    MagicSquare problem = MagicSquare.ofOrder(order).withBlockAt(row, column);
    Result<Square> result = problem.search().ticker(bench.ticker()).run(LIMIT);
    Square square = result.best();
    for (int i = 0; i < 9; i++) {
      checkState(square.get(row + i / 3, column + i % 3) == i + 1, "The block has moved");
    }
    return result;
  }

  private static double seconds(Result<?> result) {
    return (double) result.elapsed().toNanos() / 1e9;
  }

  /** Adds up the lines without the square's own sums. */
  private static boolean isMagic(Square square) {
    int n = square.order();
    BitSet seen = new BitSet();
    long[] sums = new long[2 * n + 2];
    for (int row = 0; row < n; row++) {
      for (int column = 0; column < n; column++) {
        int value = square.get(row, column);
        seen.set(value);
        sums[row] += value;
        sums[n + column] += value;
      }
      sums[2 * n] += square.get(row, row);
      sums[2 * n + 1] += square.get(row, n - 1 - row);
    }
    checkState(seen.nextClearBit(1) == n * n + 1, "Not a permutation");
    return Arrays.stream(sums).allMatch(sum -> sum == n * ((long) n * n + 1) / 2);
  }
}
