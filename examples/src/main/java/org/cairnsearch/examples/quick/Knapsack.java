package org.cairnsearch.examples.quick;

import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Subsets;

/** Packs the most value into a bag that holds 15 kilograms. */
public final class Knapsack {
  private Knapsack() {}

  record Item(int value, int kilograms) {}

  /** Prints the value, and then the items. */
  public static void main(String[] args) {
    var items =
        List.of(new Item(4, 12), new Item(2, 2), new Item(2, 1), new Item(1, 1), new Item(10, 4));
    // region knapsack
    var problem =
        Subsets.of(items)
            .maximize(bag -> bag.stream().mapToInt(Item::value).sum())
            .subjectTo(bag -> Math.max(0, bag.stream().mapToInt(Item::kilograms).sum() - 15));
    var result = SimulatedAnnealing.create().solve(problem, Budget.ofSteps(10_000));
    System.out.println(result.cost() + " " + result.best());
    // endregion
  }
}
