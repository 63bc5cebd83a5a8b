package org.cairnsearch.examples.quick;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.genetic.Selection;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Landscape;
import org.cairnsearch.model.Permutation;
import org.cairnsearch.model.Permutation.Swap;
import org.cairnsearch.model.Permutations;
import org.junit.jupiter.api.Test;

/** The code in docs/local-search.md. */
class LocalSearchManualTest {
  private static final List<Integer> SORTED = IntStream.range(0, 12).boxed().toList();

  // region incremental
  /** How far the items lie from their own places, in all. */
  record Displacement() implements Evaluator<Permutation<Integer>, Swap<Integer>> {
    @Override
    public double evaluate(Permutation<Integer> order) {
      return IntStream.range(0, order.size()).map(i -> Math.abs(order.get(i) - i)).sum();
    }

    @Override
    public double evaluateAfter(Permutation<Integer> order, Swap<Integer> swap, double current) {
      int i = swap.first();
      int j = swap.second();
      int before = Math.abs(order.get(i) - i) + Math.abs(order.get(j) - j);
      return current - before + Math.abs(order.get(i) - j) + Math.abs(order.get(j) - i);
    }
  }

  // endregion

  @Test
  void aMemeticAlgorithmSortsWithAnIncrementalEvaluator() {
    // region memetic
    var problem = Permutations.of(12).swapsOnly().minimize(new Displacement());
    var solver =
        GeneticAlgorithm.steadyState()
            .withPopulation(20)
            .withSelection(Selection.rank())
            .withLocalSearch(HillClimbing.firstImprovement(), Budget.ofSteps(1_000));
    var result = solver.on(problem).seed(1).run(Budget.ofSteps(100_000).withTarget(0));
    // endregion
    assertThat(result.cost()).isZero();
    assertThat((List<Integer>) result.best()).isEqualTo(SORTED);
  }

  @Test
  void aLandscapeFindsTheBottomOfAParabola() {
    // region landscape
    var problem =
        Landscape.from(0.0)
            .tweak((x, random) -> x + random.nextGaussian())
            .minimize(x -> Math.pow(x - 3, 2));
    // endregion
    var result = SimulatedAnnealing.create().on(problem).seed(1).run(Budget.ofSteps(20_000));
    assertThat(result.best()).isBetween(2.99, 3.01);
  }
}
