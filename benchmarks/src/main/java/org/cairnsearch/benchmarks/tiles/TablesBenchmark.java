package org.cairnsearch.benchmarks.tiles;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.problems.tiles.Goal;
import org.cairnsearch.problems.tiles.SlidingPuzzle;
import org.cairnsearch.table.TableCache;

/** The 15-puzzle's pattern databases: building them, loading them, and Korf's 100 with them. */
public final class TablesBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("cairn-tables");
    try {
      TableCache cache = TableCache.in(folder);
      double built = bench.seconds(() -> solved(4).withPatternDatabases(cache));
      bench.atMost("15-puzzle tables, built on one thread", built, 20, "s");
      bench.atMost("15-puzzle tables, size", megabytes(folder), 64, "MB");
      bench.atMost("15-puzzle tables, loaded by a new JVM", coldLoad(folder, 4), 0.2, "s");
      solveKorf100(bench, cache);
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static void solveKorf100(Bench bench, TableCache cache) {
    List<Instance> all = Instance.korf100(bench);
    List<Instance> easy = Instance.korf100(bench, 1_000_000, 12_000_000);
    bench.warmUp(1, () -> IdaBenchmark.handWrittenRate(bench, easy));
    bench.warmUp(1, () -> seconds(bench, all, cache));
    var times =
        bench.compare(
            bench.size(1, 5),
            () -> seconds(bench, all, cache),
            () -> IdaBenchmark.nodes(all) / IdaBenchmark.handWrittenRate(bench, easy));
    bench.row("Korf's 100 with tables, all optimal", Bench.format(times.ours(), "s"));
    bench.row("Korf's 100 at the hand-written Manhattan rate", Bench.format(times.theirs(), "s"));
    bench.atLeast("Korf's 100, speed over hand-written", 1 / times.ratio(), 100, "times");
  }

  private static double seconds(Bench bench, List<Instance> boards, TableCache cache) {
    double seconds = 0;
    for (Instance instance : boards) {
      var puzzle = instance.puzzle().withPatternDatabases(cache);
      var result = IdaStar.create().on(puzzle).ticker(bench.ticker()).run();
      seconds += result.elapsed().toNanos() / 1e9;
      instance.checkOptimal(result);
    }
    return seconds;
  }

  static SlidingPuzzle solved(int side) {
    return SlidingPuzzle.of(Goal.BLANK_LAST.board(side, side));
  }

  static double megabytes(Path folder) throws IOException {
    try (var files = Files.list(folder)) {
      return (double) files.map(Path::toFile).mapToLong(File::length).sum() / 1e6;
    }
  }

  static double coldLoad(Path folder, int side) throws IOException, InterruptedException {
    double[] seconds = new double[3];
    for (int i = 0; i < seconds.length; i++) {
      var command = Bench.javaCommand(List.of(), Load.class, folder.toString(), "" + side);
      Process child =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String printed = new String(child.getInputStream().readAllBytes(), UTF_8);
      checkState(child.waitFor() == 0, "loading the tables failed");
      seconds[i] = Double.parseDouble(printed);
    }
    return Bench.median(seconds);
  }

  /** Prints the seconds that loading takes, with none of its classes loaded or compiled yet. */
  static final class Load {
    private Load() {}

    public static void main(String[] args) {
      SlidingPuzzle puzzle = solved(Integer.parseInt(args[1]));
      long start = System.nanoTime();
      puzzle.withPatternDatabases(
          TableCache.in(Path.of(args[0])).withListener((name, done) -> System.exit(1)));
      System.out.println((System.nanoTime() - start) / 1e9);
    }
  }
}
