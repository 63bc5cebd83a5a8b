package org.cairnsearch.benchmarks.tiles;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.problems.tiles.Heuristic;
import org.cairnsearch.table.TableCache;

/** Korf and Felner's 24-puzzles, with the tables of the standard cache. */
public final class TwentyFourBenchmark implements Benchmark {
  /** The boards that take the fewest nodes with these patterns, easiest first. */
  private static final List<Integer> EASIEST = List.of(38, 40, 25);

  @Override
  public void run(Bench bench) {
    List<Instance> all = Instance.twentyFour(bench);
    weighted(bench, all, Heuristic.PATTERN_DATABASE, 2, "weight 2 with tables");
    weighted(bench, all, Heuristic.LINEAR_CONFLICT, 3, "weight 3 without tables");
    for (int id : EASIEST.subList(0, bench.size(1, 3))) {
      Instance instance = all.get(id - 1);
      var puzzle = instance.puzzle(Heuristic.PATTERN_DATABASE);
      var result = IdaStar.create().on(puzzle).ticker(bench.ticker()).run();
      instance.checkOptimal(result);
      bench.row(
          "24-puzzle " + id + ", " + instance.length() + " moves",
          Bench.format(result.elapsed().toNanos() / 1e9, "s")
              + ", "
              + Bench.format((double) result.steps() / 1e6, "M nodes"),
          "optimal",
          true);
    }
  }

  private static void weighted(
      Bench bench, List<Instance> boards, Heuristic heuristic, double weight, String setting) {
    double slowest = 0;
    double worst = 0;
    for (Instance instance : boards) {
      var search = AStar.create().withWeight(weight).on(instance.puzzle(heuristic));
      var result = search.ticker(bench.ticker()).run(Budget.ofTime(Duration.ofSeconds(30)));
      slowest = Math.max(slowest, result.elapsed().toNanos() / 1e9);
      worst = Math.max(worst, (double) instance.checkSolved(result) / instance.length());
    }
    bench.atMost("all 50 24-puzzles, " + setting + ", slowest", slowest, 1, "s");
    bench.atMost("all 50 24-puzzles, " + setting + ", longest over optimal", worst, 2, "");
  }

  /** Builds the 24-puzzle's tables afresh, on every core. */
  public static final class Tables implements Benchmark {
    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
      Path folder = Files.createTempDirectory("cairn-tables");
      try {
        int cores = Runtime.getRuntime().availableProcessors();
        long start = System.nanoTime();
        TablesBenchmark.solved(5).withPatternDatabases(TableCache.in(folder).withThreads(cores));
        double seconds = (System.nanoTime() - start) / 1e9;
        bench.row("24-puzzle tables, built on " + cores + " threads", Bench.format(seconds, "s"));
        bench.atMost("24-puzzle tables, size", TablesBenchmark.megabytes(folder), 1000, "MB");
        bench.row(
            "24-puzzle tables, loaded by a new JVM",
            Bench.format(TablesBenchmark.coldLoad(folder, 5), "s"));
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    }
  }
}
