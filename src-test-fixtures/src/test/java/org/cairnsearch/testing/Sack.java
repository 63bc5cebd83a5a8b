package org.cairnsearch.testing;

import java.util.Arrays;
import java.util.List;
import org.cairnsearch.model.Decisions;

/** A right model of a knapsack, for tests to plant bugs in. */
final class Sack {
  private static final int[] WEIGHTS = {5, 4, 6, 3, 2, 7, 4, 3};
  private static final int[] VALUES = {10, 7, 12, 5, 3, 15, 9, 4};

  record Load(int next, int room, int value) {}

  private Sack() {}

  static Decisions<Load> problem() {
    return Decisions.from(new Load(0, 15, 0))
        .choices(Sack::choices)
        .until(load -> load.next() == WEIGHTS.length)
        .maximize(Load::value)
        .withBound(load -> load.value() + Arrays.stream(VALUES).skip(load.next()).sum())
        .withDominanceKey(load -> List.of(load.next(), load.room()));
  }

  /** Returns the value that taking the next item whenever it fits would end with. */
  static double greedyValue(Load load) {
    return load.next() == WEIGHTS.length ? load.value() : greedyValue(choices(load).get(0));
  }

  private static List<Load> choices(Load load) {
    int item = load.next();
    Load without = new Load(item + 1, load.room(), load.value());
    return WEIGHTS[item] > load.room()
        ? List.of(without)
        : List.of(
            new Load(item + 1, load.room() - WEIGHTS[item], load.value() + VALUES[item]), without);
  }
}
