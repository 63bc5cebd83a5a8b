package org.cairnsearch.benchmarks.magic;

import static com.google.common.base.Preconditions.checkState;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.parallel.Portfolio;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magiccube.MagicCube;

/** The same eight starts on two threads and on one, always by the wall's clock. */
public final class MultiStartBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    var starts =
        Portfolio.multiStart(SimulatedAnnealing.create().on(MagicCube.ofOrder(5)), 8)
            .seed(new Random().nextInt())
            .budget(Budget.ofSteps(bench.size(4, 32) * 1_000_000L));
    Set<Cube> answers = new HashSet<>();
    IntToDoubleFunction rate =
        threads -> {
          Result<Cube> result = starts.threads(threads).run();
          answers.add(result.best());
          return (double) result.steps() / (double) result.elapsed().toNanos();
        };
    var unused = rate.applyAsDouble(2); // Warms up.
    var rates =
        bench.compare(bench.size(1, 5), () -> rate.applyAsDouble(2), () -> rate.applyAsDouble(1));
    checkState(answers.size() == 1, "The answer depends on the threads: %s", answers);
    answers.forEach(PlainCube::magicLines);
    bench.atLeast(
        "multi-start annealing on the cube, step rate of two threads over one",
        rates.ratio(),
        1.8,
        "times");
  }
}
