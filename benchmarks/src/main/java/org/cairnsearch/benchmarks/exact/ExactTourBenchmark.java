package org.cairnsearch.benchmarks.exact;

import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Status;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.examples.tsp.Cities;
import org.cairnsearch.examples.tsp.ExactTour;
import org.cairnsearch.examples.tsp.TourSet;
import org.cairnsearch.examples.tsp.Tsplib;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/** The time to prove the shortest tour of each small TSPLIB instance, the first tour included. */
public final class ExactTourBenchmark implements Benchmark {
  private static final int SECONDS = 10;
  private static final int TARGET_CITIES = 29;

  @Override
  public void run(Bench bench) {
    int small = 0;
    int proved = 0;
    double slowest = 0;
    for (Line line : Text.read(bench.data("tsplib/optima.tsv")).numericLines()) {
      List<String> fields = line.fields();
      int size = Integer.parseInt(fields.get(1));
      if (size > bench.size(60, 100)) {
        continue;
      }
      Cities cities = Tsplib.read(Text.read(bench.data("tsplib/" + fields.get(0) + ".tsp")));
      long start = bench.ticker().read();
      ExactTour problem = ExactTour.of(cities);
      Result<TourSet> result =
          BranchAndBound.depthFirst()
              .on(problem, problem.known())
              .ticker(bench.ticker())
              .run(Budget.ofTime(Duration.ofSeconds(SECONDS)));
      double seconds = (bench.ticker().read() - start) / 1e9;
      check(cities, result, Long.parseLong(fields.get(2)));
      boolean optimal = result.status() == Status.OPTIMAL;
      if (size <= TARGET_CITIES) {
        small++;
        proved += optimal ? 1 : 0;
        slowest = Math.max(slowest, seconds);
      } else {
        bench.row(
            "tsp bnb: " + fields.get(0),
            (optimal ? "proved in " : "not proved in ") + Bench.format(seconds, "s"));
      }
    }
    bench.row(
        "tsp bnb: up to " + TARGET_CITIES + " cities",
        proved + " of " + small + " proved, the slowest in " + Bench.format(slowest, "s"),
        "all, in " + SECONDS + " s each",
        proved == small && slowest <= SECONDS);
  }

  private static void check(Cities cities, Result<TourSet> result, long optimum) {
    int[] tour = result.best().tour().cities();
    long length = 0;
    for (int i = 0; i < cities.size(); i++) {
      length += cities.distance(tour[i], tour[(i + 1) % tour.length]);
    }
    checkState(
        length == (long) result.cost() && (long) result.bound() <= optimum && optimum <= length,
        "%s has the optimum %s, but the result is %s",
        cities.name(),
        optimum,
        result);
  }
}
