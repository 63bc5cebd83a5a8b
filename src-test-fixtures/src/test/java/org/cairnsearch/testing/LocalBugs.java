package org.cairnsearch.testing;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cairnsearch.Evaluator;
import org.cairnsearch.check.Rule;
import org.cairnsearch.model.Permutations;

/** The gallery's bugs in costs, hard rules and breeding. */
final class LocalBugs {
  private LocalBugs() {}

  static void addTo(Gallery gallery) {
    gallery.add(
        "a delta that is wrong for the two ends",
        Rule.INCREMENTAL_COST,
        () ->
            new Shelf() {
              @Override
              double costAfter(Row row, Swap swap, double current) {
                return super.costAfter(row, swap, current) + (swap.j - swap.i == SIZE - 1 ? 1 : 0);
              }
            });
    gallery.add(
        "a delta added to an infinite cost",
        Rule.INCREMENTAL_COST,
        () ->
            new Shelf() {
              @Override
              double cost(Row row) {
                return row.items[0] == 0 ? Double.POSITIVE_INFINITY : super.cost(row);
              }

              @Override
              double costAfter(Row row, Swap swap, double current) {
                return swap.apply(row.copy()).items[0] == 0
                    ? Double.POSITIVE_INFINITY
                    : super.costAfter(row, swap, current);
              }
            });
    gallery.add(
        "hard rules that never see a repair",
        Rule.INCREMENTAL_VIOLATION,
        () ->
            new Shelf() {
              @Override
              public Optional<Evaluator<Row, Swap>> hardRules() {
                Evaluator<Row, Swap> right = super.hardRules().orElseThrow();
                return Optional.of(
                    new Evaluator<>() {
                      @Override
                      public double evaluate(Row row) {
                        return right.evaluate(row);
                      }

                      @Override
                      public double evaluateAfter(Row row, Swap swap, double current) {
                        return Math.max(current, right.evaluateAfter(row, swap, current));
                      }
                    });
              }
            });
    gallery.add(
        "an evaluator that sorts the state",
        Rule.READ_ONLY,
        () ->
            new Shelf() {
              @Override
              double cost(Row row) {
                Arrays.sort(row.items);
                return super.cost(row);
              }
            });
    gallery.add(
        "evaluateAfter that leaves the move made",
        Rule.READ_ONLY,
        () ->
            new Shelf() {
              @Override
              double costAfter(Row row, Swap swap, double current) {
                return cost(swap.apply(row));
              }
            });
    gallery.add(
        "zero divided by zero",
        Rule.VALID_NUMBERS,
        () -> Permutations.of(4).minimize(order -> (double) order.get(0) / order.get(0)));
    gallery.add(
        "a best possible cost that can be beaten",
        Rule.BEST_POSSIBLE_COST,
        () ->
            new Shelf() {
              @Override
              public double bestPossibleCost() {
                return 37;
              }
            });
    gallery.add(
        "a weighted change that ignores the weights",
        Rule.WEIGHTED_CHANGE,
        () ->
            new Shelf() {
              @Override
              public double weightedChange(Row row, Swap swap, double[] weights) {
                return super.weightedChange(row, swap, new double[] {1, 1, 1, 1, 1, 1});
              }
            });
    gallery.add(
        "a crossover that works in a parent",
        Rule.PARENTS_UNCHANGED,
        () ->
            new Shelf() {
              @Override
              public Row crossover(Row first, Row second, RandomGenerator random) {
                return mix(first, second, random).copy();
              }
            });
    gallery.add(
        "a crossover that returns a parent",
        Rule.PARENTS_UNCHANGED,
        () ->
            new Shelf() {
              @Override
              public Row crossover(Row first, Row second, RandomGenerator random) {
                return first.equals(second) ? first : super.crossover(first, second, random);
              }
            });
    gallery.add(
        "one-point crossover of permutations",
        Rule.VALID_CHILDREN,
        () ->
            new Shelf() {
              @Override
              public Row crossover(Row first, Row second, RandomGenerator random) {
                Row child = first.copy();
                System.arraycopy(second.items, 0, child.items, 0, random.nextInt(SIZE));
                return child;
              }
            });
    gallery.add(
        "a mutation that overwrites an item",
        Rule.VALID_CHILDREN,
        () ->
            new Shelf() {
              @Override
              public Row mutate(Row child, RandomGenerator random) {
                child.items[random.nextInt(SIZE)] = random.nextInt(SIZE);
                return child;
              }
            });
  }
}
