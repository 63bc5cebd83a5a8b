package org.cairnsearch.benchmarks.local;

import static com.google.common.base.Preconditions.checkState;

import org.cairnsearch.Budget;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.benchmarks.local.Trials.Reference;
import org.cairnsearch.examples.qap.Matrices;
import org.cairnsearch.examples.qap.QuadraticAssignment;
import org.cairnsearch.problems.text.Text;

/** The {@code qap} example with its default solver, against QAPLIB's best known costs. */
public final class QapBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    int seconds = bench.size(1, 10);
    for (Reference best : Trials.references(bench, "qaplib")) {
      Text text = Text.read(bench.data("qaplib/" + best.name() + ".dat"));
      var problem = new QuadraticAssignment(Matrices.read(text));
      var search = problem.suitableSolver().on(problem).ticker(bench.ticker());
      Budget budget = Trials.budget(seconds).withTarget((double) best.cost());
      double gap =
          bench.median(
              3,
              () -> {
                var result = search.run(budget);
                long cost = cost(text, result.best().sites());
                checkState((double) cost == result.cost(), "%s has a wrong cost", best.name());
                return best.gap(cost);
              });
      String work = best.name() + ", " + seconds + " s, over the best known";
      bench.atMost(work, gap, best.size() <= 30 ? 0 : 2, "%");
    }
  }

  /** Works from the file, and so shares nothing with the model. */
  private static long cost(Text text, int[] sites) {
    long[] numbers =
        text.lines().stream()
            .flatMap(line -> line.fields().stream())
            .mapToLong(Long::parseLong)
            .toArray();
    int size = (int) numbers[0];
    Trials.checkPermutation(sites, size);
    long cost = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        cost += numbers[1 + i * size + j] * numbers[1 + (size + sites[i]) * size + sites[j]];
      }
    }
    return cost;
  }
}
