package org.cairnsearch.benchmarks.rubik;

import static com.google.common.base.Preconditions.checkState;
import static org.cairnsearch.benchmarks.Bench.format;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cairnsearch.PathResult;
import org.cairnsearch.Status;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.problems.rubik.Cube;
import org.cairnsearch.problems.rubik.RubikSolver;
import org.cairnsearch.problems.rubik.Turn;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/** Random cubes and the hardest ones against min2phase, and proofs of optimality. */
public final class RubikBenchmark implements Benchmark {
  /** The solvers take turns by blocks, so that drift hits both and each keeps its caches warm. */
  private static final int BLOCK = 100;

  /** min2phase is stopped after trying this many second phases, which takes some seconds. */
  private static final long MOST_PROBES = 300_000;

  @Override
  public void run(Bench bench) {
    var contest = new Contest(bench);
    for (String cube : fresh(bench.size(400, 2000))) {
      contest.ours(cube, 20);
      contest.theirs(cube, 20, Long.MAX_VALUE);
    }
    List<String> reference =
        Text.read(bench.data("rubik/random-1000.txt")).lines().stream().map(Line::text).toList();
    List<String> cubes = new ArrayList<>(reference.subList(0, bench.size(300, 1000)));
    cubes.addAll(fresh(cubes.size()));
    race(bench, contest, cubes, 20);
    race(bench, contest, cubes, 21);
    race(bench, contest, cubes.subList(0, bench.size(10, 150)), 19);
    hardest(bench, contest);
    proofs(bench);
  }

  private static void race(Bench bench, Contest contest, List<String> cubes, int maxLength) {
    double[] ours = new double[cubes.size()];
    double[] theirs = new double[cubes.size()];
    for (int from = 0; from < cubes.size(); from += BLOCK) {
      int to = Math.min(from + BLOCK, cubes.size());
      for (int i = from; i < to; i++) {
        ours[i] = 1e3 * contest.ours(cubes.get(i), maxLength);
      }
      for (int i = from; i < to; i++) {
        theirs[i] = 1e3 * contest.theirs(cubes.get(i), maxLength, Long.MAX_VALUE);
      }
    }
    String work = "Rubik, " + cubes.size() + " random cubes in " + maxLength + " moves: ";
    bench.row(work + "mean, against min2phase", both(Stats.meanOf(ours), Stats.meanOf(theirs)));
    var tail = Quantiles.percentiles().index(99);
    bench.row(work + "99th percentile", both(tail.compute(ours), tail.compute(theirs)));
    double share = Stats.meanOf(ours) / Stats.meanOf(theirs);
    if (maxLength == 20) {
      bench.atMost(work + "share of min2phase's time", share, 1.0 / 3, "");
    } else {
      bench.row(work + "share of min2phase's time", format(share, ""));
    }
  }

  /** On some of these min2phase is stopped, so its time is a lower bound. */
  private static void hardest(Bench bench, Contest contest) {
    double ours = 0;
    double theirs = 0;
    List<Line> rows = Text.read(bench.data("rubik/hard.tsv")).lines();
    for (Line row : rows.subList(1, rows.size())) {
      List<String> fields = row.fields();
      double seconds = contest.ours(fields.get(1), 20);
      if (fields.get(0).equals("superflip")) {
        bench.atMost("Rubik, the superflip in 20 moves", seconds, 5, "s");
        if (bench.quick()) {
          return;
        }
      }
      ours += seconds;
      theirs += contest.theirs(fields.get(1), 20, MOST_PROBES);
    }
    bench.row(
        "Rubik, " + (rows.size() - 1) + " positions at distance 20, in all",
        format(ours, "s"),
        "under min2phase's "
            + format(theirs, "s")
            + (contest.gaveUp() > 0 ? " (stopped early on " + contest.gaveUp() + ")" : ""),
        ours < theirs);
  }

  private static void proofs(Bench bench) {
    RandomGenerator random = new SplittableRandom(13);
    for (var tables : List.of(RubikSolver.Tables.SMALL, RubikSolver.Tables.LARGE)) {
      double slowest = 0;
      int count = bench.size(3, 20);
      for (int i = 0; i < count; i++) {
        Cube cube = scrambled(13, random);
        PathResult<Cube, Turn> result =
            RubikSolver.optimal().withTables(tables).on(cube).ticker(bench.ticker()).run();
        checkState(result.status() == Status.OPTIMAL && result.cost() <= 13, "%s", result);
        checkState(cube.after(result.moves()).isSolved(), "%s", result);
        slowest = Math.max(slowest, result.elapsed().toNanos() / 1e9);
      }
      String size = tables == RubikSolver.Tables.SMALL ? "small" : "large";
      String work = "Rubik, slowest proof of " + count + " scrambles of 13 moves, " + size;
      bench.atMost(work + " tables", slowest, 5, "s");
    }
  }

  /** Turns about another axis each time, so that no moves cancel. */
  private static Cube scrambled(int length, RandomGenerator random) {
    var moves = new StringBuilder();
    for (int i = 0, axis = 0; i < length; i++) {
      axis = (axis + 1 + random.nextInt(2)) % 3;
      moves.append("URFDLB".charAt(axis + 3 * random.nextInt(2))).append(1 + random.nextInt(3));
    }
    return Cube.ofScramble(moves.toString());
  }

  /** Returns cubes that no earlier run has seen. */
  private static List<String> fresh(int count) {
    RandomGenerator random = new SplittableRandom();
    return Stream.generate(() -> Cube.random(random).facelets()).limit(count).toList();
  }

  private static String both(double ours, double theirs) {
    return format(ours, "ms") + " against " + format(theirs, "ms");
  }
}
