package org.cairnsearch.benchmarks.magic;

import java.time.Duration;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magiccube.MagicCube;

/** One run of the cube's default search, for 20 minutes or until the cube is magic. */
public final class LongCubeBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    int seconds = bench.size(5, 20 * 60);
    Duration[] foundAfter = {Duration.ZERO};
    Result<Cube> result =
        MagicCube.ofOrder(5)
            .search()
            .ticker(bench.ticker())
            .onImprovement(now -> foundAfter[0] = now.elapsed())
            .run(Budget.ofTime(Duration.ofSeconds(seconds)));
    int lines = PlainCube.magicLines(result.best());
    bench.row(
        "cube, the default search, one run of " + seconds + " s",
        lines + " lines, after " + Bench.format(foundAfter[0].toMillis() / 1e3, "s"),
        "109 lines is the prize",
        lines == 109);
    System.out.printf(
        "%nSeed %d, %,d steps:%n%n```%n%s%n```%n", result.seed(), result.steps(), result.best());
  }
}
