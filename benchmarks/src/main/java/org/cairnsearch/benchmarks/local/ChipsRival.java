package org.cairnsearch.benchmarks.local;

import com.google.common.base.Ticker;
import org.cicirello.permutations.Permutation;
import org.cicirello.search.operators.permutations.PermutationInitializer;
import org.cicirello.search.operators.permutations.TwoChangeMutation;
import org.cicirello.search.problems.IntegerCostOptimizationProblem;
import org.cicirello.search.sa.AnnealingSchedule;
import org.cicirello.search.sa.ExponentialCooling;
import org.cicirello.search.sa.ModifiedLam;
import org.cicirello.search.sa.SimulatedAnnealing;

/**
 * Chips-n-Salsa's annealing with its 2-opt mutation. It has no incremental evaluation. The quick
 * style has its default schedule, and the tuned one temperatures that suit tours.
 */
final class ChipsRival implements Rival {
  private static final int STAGES = 100;

  @Override
  public String name() {
    return "Chips-n-Salsa";
  }

  @Override
  public Answer solve(Distances distances, Style style, double seconds, Ticker clock) {
    // Its budget is a number of evaluations, so a free trial finds how many fit the time.
    int trial = 20_000_000 / distances.size;
    int[] greedy = distances.greedyTour(0);
    long start = clock.read();
    anneal(distances, style, greedy, trial);
    double rate = trial * 1e9 / (double) Math.max(1, clock.read() - start);
    return anneal(distances, style, greedy, (int) (rate * seconds));
  }

  private static Answer anneal(Distances distances, Style style, int[] greedy, int evaluations) {
    var annealing =
        new SimulatedAnnealing<>(
            new Length(distances),
            new TwoChangeMutation(),
            new PermutationInitializer(distances.size),
            style == Style.QUICK ? new ModifiedLam() : cooling(distances, greedy, evaluations));
    var unused =
        style == Style.QUICK
            ? annealing.optimize(evaluations)
            : annealing.optimize(evaluations, new Permutation(greedy));
    var best = annealing.getProgressTracker();
    return new Answer(best.getSolution().toArray(), best.getCost(), evaluations);
  }

  /** From a share of the mean edge, which is less when there are few evaluations for each move. */
  private static AnnealingSchedule cooling(Distances distances, int[] greedy, int evaluations) {
    double edge = (double) distances.length(greedy) / distances.size;
    double sweeps = evaluations / (distances.size * (distances.size / 2.0));
    double hot = edge * Math.min(0.5, 0.05 * Math.sqrt(sweeps));
    return new ExponentialCooling(hot, Math.pow(0.1, 1.0 / STAGES), 1 + evaluations / STAGES);
  }

  private record Length(Distances distances)
      implements IntegerCostOptimizationProblem<Permutation> {
    @Override
    public int cost(Permutation tour) {
      int length = distances.between(tour.get(distances.size - 1), tour.get(0));
      for (int i = 1; i < distances.size; i++) {
        length += distances.between(tour.get(i - 1), tour.get(i));
      }
      return length;
    }

    @Override
    public int value(Permutation tour) {
      return cost(tour);
    }
  }
}
