package org.cairnsearch.examples.quick;

import java.util.Arrays;
import java.util.List;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.model.Decisions;

/** Fills a knapsack with the most value, and proves that nothing is better. */
public final class ExactKnapsack {
  private ExactKnapsack() {}

  /** Prints the best load. */
  public static void main(String[] args) {
    // region exact-knapsack
    int[] values = {60, 100, 120, 75, 30};
    int[] weights = {10, 20, 30, 25, 5};
    record Bag(int next, int room, int value, String items) {}
    var problem =
        Decisions.from(new Bag(0, 50, 0, ""))
            .choices(
                b -> {
                  int i = b.next;
                  var left = new Bag(i + 1, b.room, b.value, b.items);
                  var taken = new Bag(i + 1, b.room - weights[i], b.value + values[i], b.items + i);
                  return taken.room < 0 ? List.of(left) : List.of(taken, left);
                })
            .until(b -> b.next == values.length)
            .maximize(Bag::value)
            .withBound(b -> b.value + Arrays.stream(values, b.next, values.length).sum());
    System.out.println(BranchAndBound.bestFirst().solve(problem).best());
    // endregion
  }
}
