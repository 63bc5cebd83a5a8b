package org.cairnsearch.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.State;
import org.cairnsearch.Status;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Subsets;
import org.junit.jupiter.api.Test;

/** The code of docs/modelling.md: parcels shared between two vans, as evenly as can be. */
class ModellingTest {
  private static final int[] WEIGHTS = {31, 17, 44, 8, 26, 12, 53, 9};

  @Test
  void theQuickModelBalancesTheVans() {
    // region quick
    var weights = List.of(31, 17, 44, 8, 26, 12, 53, 9);
    var problem =
        Subsets.of(weights)
            .minimize(van -> Math.abs(200 - 2 * van.stream().mapToInt(w -> w).sum()))
            .withBestPossibleCost(0);
    var result = SimulatedAnnealing.create().solve(problem);
    // endregion
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().stream().mapToInt(w -> w).sum()).isEqualTo(100);
  }

  @Test
  void theFastModelsAgreeWithIt() {
    for (Vans problem : List.of(new Vans(WEIGHTS), new FastVans(WEIGHTS))) {
      var result = SimulatedAnnealing.create().on(problem).seed(1).run(Budget.ofSteps(10_000));
      assertThat(result.cost()).isZero();
      assertThat(result.best().inFirst.stream().map(i -> WEIGHTS[i]).sum()).isEqualTo(100);
    }
  }

  @Test
  void theIncrementalCostEqualsAFullEvaluation() {
    var problem = new FastVans(WEIGHTS);
    var evaluator = problem.evaluator();
    Load load = problem.start(new SeededRandom(1));
    for (Shift shift : problem.moves(load)) {
      double predicted = evaluator.evaluateAfter(load, shift, evaluator.evaluate(load));
      assertThat(evaluator.evaluate(shift.apply(load))).isEqualTo(predicted);
    }
  }

  // region state
  static final class Load implements State<Load> {
    final BitSet inFirst;
    int surplus; // The first van's weight less the second's.

    Load(BitSet inFirst, int surplus) {
      this.inFirst = inFirst;
      this.surplus = surplus;
    }

    @Override
    public Load copy() {
      return new Load((BitSet) inFirst.clone(), surplus);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Load that && inFirst.equals(that.inFirst);
    }

    @Override
    public int hashCode() {
      return inFirst.hashCode();
    }
  }

  record Shift(int parcel, int weight) implements Move<Load> {
    int change(Load load) {
      return load.inFirst.get(parcel) ? -2 * weight : 2 * weight;
    }

    @Override
    public Load apply(Load load) {
      load.surplus += change(load);
      load.inFirst.flip(parcel);
      return load;
    }

    @Override
    public void undo(Load load) {
      apply(load);
    }
  }

  static class Vans implements LocalProblem<Load, Shift> {
    private final List<Shift> shifts;
    private final int total;

    Vans(int[] weights) {
      shifts = IntStream.range(0, weights.length).mapToObj(i -> new Shift(i, weights[i])).toList();
      total = Arrays.stream(weights).sum();
    }

    @Override
    public Load start(RandomGenerator random) {
      return new Load(new BitSet(), -total);
    }

    @Override
    public List<Shift> moves(Load load) {
      return shifts;
    }

    @Override
    public Evaluator<Load, Shift> evaluator() {
      return load -> Math.abs(load.surplus);
    }
  }

  // endregion

  static final class FastVans extends Vans {
    FastVans(int[] weights) {
      super(weights);
    }

    // region incremental
    @Override
    public Evaluator<Load, Shift> evaluator() {
      return new Evaluator<>() {
        @Override
        public double evaluate(Load load) {
          return Math.abs(load.surplus);
        }

        @Override
        public double evaluateAfter(Load load, Shift shift, double current) {
          return Math.abs(load.surplus + shift.change(load));
        }
      };
    }
    // endregion
  }
}
