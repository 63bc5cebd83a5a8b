package org.cairnsearch.benchmarks.tiles;

import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.problems.tiles.Heuristic;

/** The generic IDA* with Manhattan distance against a hand-written one, on the same trees. */
public final class IdaBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    compare(bench, "one problem type", 0.8);
    var hard = Instance.korf100(bench).get(0).puzzle(Heuristic.MANHATTAN);
    long steps = bench.size(10, 50) * 1_000_000L;
    long bytes = bench.allocatedBytes(() -> IdaStar.create().solve(hard, Budget.ofSteps(steps)));
    bench.atMost("IDA*, allocated for each node", (double) bytes / (double) steps, 0.01, "bytes");
  }

  /** The same in a program that has run IDA* on three other types of problem first. */
  public static final class AfterOthers implements Benchmark {
    @Override
    public void run(Bench bench) {
      bench.warmUp(bench.size(5, 15) / 10.0, OtherProblems::solveAll);
      compare(bench, "after three other problem types", 0.65);
    }
  }

  private static void compare(Bench bench, String setting, double target) {
    List<Instance> boards = Instance.korf100(bench, 1_000_000, bench.size(5, 12) * 1_000_000L);
    bench.warmUp(bench.size(4, 10) / 10.0, () -> genericRate(bench, boards));
    bench.warmUp(bench.size(2, 10) / 10.0, () -> handWrittenRate(bench, boards));
    var rates =
        bench.compare(
            bench.size(3, 7),
            () -> genericRate(bench, boards),
            () -> handWrittenRate(bench, boards));
    bench.row("IDA*, hand-written", Bench.format(rates.theirs() / 1e6, "M nodes/s"));
    bench.row("IDA*, generic, " + setting, Bench.format(rates.ours() / 1e6, "M nodes/s"));
    bench.atLeast("generic over hand-written, " + setting, rates.ratio(), target, "");
  }

  private static double genericRate(Bench bench, List<Instance> boards) {
    double seconds = 0;
    for (Instance instance : boards) {
      var puzzle = instance.puzzle(Heuristic.MANHATTAN);
      // Timed from outside, since a search would read the slow CPU clock every thousand nodes.
      long start = bench.ticker().read();
      var result = IdaStar.create().solve(puzzle);
      seconds += (bench.ticker().read() - start) / 1e9;
      instance.checkOptimal(result);
      instance.checkNodes(result.steps());
    }
    return nodes(boards) / seconds;
  }

  static double handWrittenRate(Bench bench, List<Instance> boards) {
    double seconds = 0;
    for (Instance instance : boards) {
      var search = new HandWrittenIda(instance.board().tiles());
      int[] length = new int[1];
      seconds += bench.seconds(() -> length[0] = search.solve());
      instance.checkLength(length[0]);
      instance.checkNodes(search.nodes());
    }
    return nodes(boards) / seconds;
  }

  static double nodes(List<Instance> boards) {
    return (double) boards.stream().mapToLong(Instance::nodes).sum();
  }
}
