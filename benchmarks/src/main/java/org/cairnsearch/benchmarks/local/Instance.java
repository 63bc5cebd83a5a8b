package org.cairnsearch.benchmarks.local;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.MoreCollectors;
import org.cairnsearch.Budget;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.local.Trials.Reference;
import org.cairnsearch.examples.tsp.Cities;
import org.cairnsearch.examples.tsp.TravelingSalesman;
import org.cairnsearch.examples.tsp.Tsplib;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.problems.text.Text;

/** A TSPLIB instance with its optimum. */
record Instance(Reference optimum, Cities cities) {
  static Instance read(Bench bench, String name) {
    return new Instance(
        Trials.references(bench, "tsplib").stream()
            .filter(reference -> reference.name().equals(name))
            .collect(MoreCollectors.onlyElement()),
        Tsplib.read(Text.read(bench.data("tsplib/" + name + ".tsp"))));
  }

  String name() {
    return optimum.name();
  }

  /** Runs the {@code tsp} example with its default solver, and returns the gap of its tour. */
  double gapOfExample(Bench bench, Budget budget) {
    var result =
        SimulatedAnnealing.create()
            .on(new TravelingSalesman(cities))
            .ticker(bench.ticker())
            .run(budget);
    return gap(result.best().cities(), result.cost());
  }

  /** Checks a tour and the length claimed for it, and returns its excess in per cent. */
  double gap(int[] tour, double claimed) {
    Trials.checkPermutation(tour, cities.size());
    long length = 0;
    for (int i = 0; i < tour.length; i++) {
      length += cities.distance(tour[i], tour[(i + 1) % tour.length]);
    }
    checkState((double) length == claimed, "a tour of %s has a wrong length", name());
    return optimum.gap(length);
  }
}
