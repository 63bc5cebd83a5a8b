package org.cairnsearch.benchmarks.rubik;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.problems.rubik.Cube;
import org.cairnsearch.problems.rubik.RubikSolver;
import org.cairnsearch.table.TableCache;

/** What the tables cost: a first answer in a fresh JVM, and the large ones' building and memory. */
public final class RubikTablesBenchmark implements Benchmark {
  private static final String SUPERFLIP = "((M' U)4 x y')3";

  /** Prints the length of a solution of the scramble, or of a random cube. */
  public static void main(String[] args) {
    Cube cube = args.length > 0 ? Cube.ofScramble(args[0]) : Cube.random(new SplittableRandom());
    var moves = RubikSolver.create().solve(cube).moves();
    checkState(cube.after(moves).isSolved(), "%s is not solved by %s", cube, moves);
    System.out.println(moves.size());
  }

  @Override
  public void run(Bench bench) {
    double cold = bench.median(bench.size(1, 5), () -> withEmptyCache(folder -> launch(folder)));
    bench.atMost("Rubik, first answer in a new JVM with an empty cache", cold, 1, "s");
    double superflip = withEmptyCache(folder -> launch(folder, SUPERFLIP));
    bench.atMost("Rubik, the superflip in a new JVM with an empty cache", superflip, 5, "s");
    if (!bench.quick()) {
      double warm =
          withEmptyCache(
              folder -> {
                buildLarge(bench, folder);
                return bench.median(5, () -> launch(folder));
              });
      bench.atMost("Rubik, first answer in a new JVM with the large tables cached", warm, 1, "s");
    }
  }

  private static void buildLarge(Bench bench, Path folder) {
    long before = usedHeap();
    RubikSolver solver =
        RubikSolver.create().withTables(RubikSolver.Tables.LARGE).withCache(TableCache.in(folder));
    double seconds = bench.seconds(() -> solver.solve(Cube.solved()));
    bench.atMost("Rubik, building the large tables on one thread", seconds, 20, "s");
    bench.atMost("Rubik, heap that the large tables take", (usedHeap() - before) / 1e6, 100, "MB");
    solver.solve(Cube.solved()); // Keeps the tables in use until they have been measured.
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Returns the seconds on the wall's clock from starting a JVM to its end. */
  private static double launch(Path cache, String... args) {
    var builder =
        new ProcessBuilder(Bench.javaCommand(List.of(), RubikTablesBenchmark.class, args));
    builder.environment().put("CAIRN_CACHE", cache.toString());
    long start = System.nanoTime();
    try {
      Process process = builder.redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      checkState(process.onExit().join().exitValue() == 0, "%s", output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double withEmptyCache(ToDoubleFunction<Path> measurement) {
    try {
      Path folder = Files.createTempDirectory("cairn-rubik");
      try {
        return measurement.applyAsDouble(folder);
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
