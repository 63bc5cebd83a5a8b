package org.cairnsearch.benchmarks.magic;

import java.time.Duration;
import java.util.function.Supplier;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.RandomRestart;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.magiccube.Objective;

/**
 * The magic lines, of 109, that each method reaches on the cube of order 5. Every solver has its
 * default settings, and the objective that the command gives it.
 */
public final class CubeBenchmark implements Benchmark {
  private static final MagicCube CUBE = MagicCube.ofOrder(5);
  private static final MagicCube LINES = CUBE.withObjective(Objective.LINES);
  private static final MagicCube SQRT = CUBE.withObjective(Objective.SQRT);

  @Override
  public void run(Bench bench) {
    timed(bench, "annealing", SimulatedAnnealing.create().on(CUBE), 2, 76);
    timed(bench, "breakout", Breakout.create().on(LINES), 2, 84);
    timed(bench, "genetic", GeneticAlgorithm.create().on(LINES), 2, 50);
    timed(bench, "restart", RandomRestart.create().on(SQRT), 2, 49);
    timed(bench, "the default search", CUBE.search(), 10, 105);
    untargeted(bench, "tabu, 2 s", () -> lines(bench, TabuSearch.create().on(LINES), 2));
    untargeted(
        bench,
        "breakout, paired, 2 s",
        () -> lines(bench, Breakout.create().on(LINES.paired()), 2));

    PlainMethods plain = new PlainMethods();
    HillClimbing steepest = HillClimbing.steepest();
    int many = bench.size(3, 41);
    level(bench, "steepest", steepest.on(SQRT), many, () -> plain.steepest(0));
    level(
        bench,
        "sideways",
        steepest.withMaxSideways(100).on(LINES),
        bench.size(1, 9),
        () -> plain.steepest(100));
    level(
        bench,
        "stochastic",
        HillClimbing.stochastic().on(SQRT),
        bench.size(1, 5),
        plain::stochastic);
    untargeted(bench, "plain annealing", () -> PlainCube.magicLines(plain.anneal(2000)));
    untargeted(bench, "plain genetic", () -> PlainCube.magicLines(plain.genetic(10, 1000)));
    untargeted(bench, "plain restart, 5 times", () -> PlainCube.magicLines(plain.restart(5)));
  }

  private static void timed(
      Bench bench, String method, Search<Cube, Result<Cube>> search, int seconds, int target) {
    double lines = bench.median(bench.size(1, 3), () -> lines(bench, search, seconds));
    bench.atLeast("cube, " + method + ", " + seconds + " s", lines, target, "lines");
  }

  private static void untargeted(Bench bench, String work, Supplier<Integer> lines) {
    bench.row("cube, " + work, Bench.format(bench.median(bench.size(1, 3), lines::get), "lines"));
  }

  /** Runs differ by several lines, so medians that are one apart count as level. */
  private static void level(
      Bench bench,
      String method,
      Search<Cube, Result<Cube>> ours,
      int runs,
      Supplier<int[]> plain) {
    double lines = bench.median(runs, () -> lines(bench, ours, 2));
    double theirs = bench.median(bench.size(3, 41), () -> PlainCube.magicLines(plain.get()));
    bench.row(
        "cube, " + method + ", 2 s",
        Bench.format(lines, "lines"),
        "at most 1 below the plain version's " + Bench.format(theirs, ""),
        lines >= theirs - 1);
  }

  private static int lines(Bench bench, Search<Cube, Result<Cube>> search, int seconds) {
    Budget budget = Budget.ofTime(Duration.ofMillis((long) seconds * bench.size(200, 1000)));
    return PlainCube.magicLines(search.ticker(bench.ticker()).run(budget).best());
  }
}
