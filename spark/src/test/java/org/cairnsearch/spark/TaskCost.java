package org.cairnsearch.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.spark.api.java.JavaSparkContext;
import org.cairnsearch.Budget;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.parallel.Portfolio;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.junit.jupiter.api.Test;

/**
 * Measures what Spark adds to a round and to a task, with tasks of one step. It needs this module's
 * cluster, so it is here and not with the benchmarks, and runs only when named with {@code -Dtest}.
 */
class TaskCost {
  @Test
  void measure() throws Exception {
    long before = System.nanoTime();
    try (JavaSparkContext context = LocalCluster.start()) {
      medianMillis(context, 2, 1);
      System.out.printf("start-up and first round: %.1f s%n", (System.nanoTime() - before) / 1e9);
      medianMillis(context, 502, 5);
      double round = medianMillis(context, 2, 51);
      double many = medianMillis(context, 502, 7);
      System.out.printf("a round of 2 tasks: %.1f ms%n", round);
      System.out.printf("each further task: %.2f ms%n", (many - round) / 500);
    }
  }

  private static double medianMillis(JavaSparkContext context, int tasks, int runs) {
    var search =
        SparkSearches.on(context)
            .search(
                () ->
                    Portfolio.multiStart(
                        HillClimbing.stochastic().on(MagicCube.ofOrder(5)), tasks));
    double[] millis = new double[runs];
    for (int i = 0; i < runs; i++) {
      var result = search.run(Budget.ofSteps(tasks));
      assertThat(result.steps()).isEqualTo(tasks);
      millis[i] = result.elapsed().toNanos() / 1e6;
    }
    Arrays.sort(millis);
    return millis[runs / 2];
  }
}
