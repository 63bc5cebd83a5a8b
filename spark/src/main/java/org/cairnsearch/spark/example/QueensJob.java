package org.cairnsearch.spark.example;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Permutation;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.parallel.Portfolio;
import org.cairnsearch.spark.SparkSearches;

/** Places queens so that none attacks another, by eight starts of annealing on a cluster. */
public final class QueensJob {
  private QueensJob() {}

  /** Prints the result for the number of queens in the first argument, or else 40. */
  public static void main(String[] args) {
    int queens = args.length > 0 ? Integer.parseInt(args[0]) : 40;
    // region job
    try (var context = new JavaSparkContext(new SparkConf().setAppName("queens"))) {
      var search = SparkSearches.on(context).search(() -> starts(queens));
      System.out.println(search.seed(1).run(Budget.ofSteps(2_000_000).withTarget(0)));
    }
    // endregion
  }

  private static Search<Permutation<Integer>, Result<Permutation<Integer>>> starts(int queens) {
    var problem = Permutations.of(queens).swapsOnly().minimize(QueensJob::attacks);
    return Portfolio.multiStart(SimulatedAnnealing.create().on(problem), 8);
  }

  private static double attacks(List<Integer> columns) {
    int attacks = 0;
    for (int row = 0; row < columns.size(); row++) {
      for (int above = 0; above < row; above++) {
        attacks += Math.abs(columns.get(row) - columns.get(above)) == row - above ? 1 : 0;
      }
    }
    return attacks;
  }
}
