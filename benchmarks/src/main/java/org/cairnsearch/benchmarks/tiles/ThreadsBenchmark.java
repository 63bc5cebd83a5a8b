package org.cairnsearch.benchmarks.tiles;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.parallel.Batch;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.problems.tiles.Heuristic;
import org.cairnsearch.problems.tiles.SlidingPuzzle;

/** IDA* on two threads against one, always by the wall's clock. */
public final class ThreadsBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    Instance hard = Instance.korf100(bench).get(bench.size(3, 0));
    List<Instance> many = Instance.korf100(bench, 0, bench.size(5, 15) * 1_000_000L);
    compare(bench, "one hard 15-puzzle", 1.6, threads -> rate(hard, threads));
    compare(
        bench, "a batch of " + many.size() + " 15-puzzles", 1.8, threads -> rate(many, threads));
  }

  private static void compare(Bench bench, String work, double target, IntToDoubleFunction rate) {
    var unused = rate.applyAsDouble(2); // Warms up.
    var rates =
        bench.compare(bench.size(1, 3), () -> rate.applyAsDouble(2), () -> rate.applyAsDouble(1));
    bench.atLeast(
        "IDA* on " + work + ", node rate of two threads over one", rates.ratio(), target, "times");
  }

  private static double rate(Instance instance, int threads) {
    var result = IdaStar.create().on(instance.puzzle(Heuristic.MANHATTAN)).threads(threads).run();
    instance.checkOptimal(result);
    return (double) result.steps() / (double) result.elapsed().toNanos();
  }

  private static double rate(List<Instance> boards, int threads) {
    List<SlidingPuzzle> puzzles = boards.stream().map(i -> i.puzzle(Heuristic.MANHATTAN)).toList();
    long start = System.nanoTime();
    var results = Batch.onThreads(threads).solve(puzzles, puzzle -> IdaStar.create().on(puzzle));
    long nanos = System.nanoTime() - start;
    for (int i = 0; i < boards.size(); i++) {
      boards.get(i).checkOptimal(results.get(i));
    }
    return IdaBenchmark.nodes(boards) / (double) nanos;
  }
}
