package org.cairnsearch.examples.knapsack;

import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.model.Step;

/** The bound: the most value that a load can reach. It is the least of three, each a few sums. */
final class ValueBound implements Evaluator<Load, Step<Load>> {
  private final List<Change> changes;
  private final long capacity;
  private final double density;
  private final Prices prices;
  private final double rounding;

  // Each of these sums up the changes from a turn onwards.
  private final double[] densestToAdd;
  private final double[] sparsestToRemove;
  private final double[] gainsAtPrices;

  /** Takes the changes in order of what they lose when weight is priced at {@code density}. */
  ValueBound(List<Change> changes, long capacity, double density) {
    List<Item> items = changes.stream().map(Change::item).toList();
    int size = changes.size();
    this.changes = changes;
    this.capacity = capacity;
    this.density = density;
    this.prices =
        Prices.of(items, capacity, (int) changes.stream().filter(c -> c.sign() < 0).count());
    densestToAdd = new double[size + 1];
    sparsestToRemove = new double[size + 1];
    gainsAtPrices = new double[size + 1];
    sparsestToRemove[size] = Double.POSITIVE_INFINITY;
    for (int turn = size - 1; turn >= 0; turn--) {
      Change change = changes.get(turn);
      double own = change.item().density();
      boolean adds = change.sign() > 0;
      densestToAdd[turn] = Math.max(densestToAdd[turn + 1], adds ? own : 0);
      sparsestToRemove[turn] =
          adds ? sparsestToRemove[turn + 1] : Math.min(sparsestToRemove[turn + 1], own);
      gainsAtPrices[turn] =
          gainsAtPrices[turn + 1] + Math.max(0, change.gain(prices.perWeight(), prices.perItem()));
    }
    double largestTerm =
        (double) items.stream().mapToLong(Item::value).sum()
            + prices.perWeight() * (double) capacity
            + Math.abs(prices.perItem()) * size;
    this.rounding = 16 * Math.ulp(largestTerm) + size * Math.ulp(gainsAtPrices[0]);
  }

  @Override
  public double evaluate(Load load) {
    double room = (double) (capacity - load.weight());
    double asItIs = room >= 0 ? (double) load.value() : Double.NEGATIVE_INFINITY;
    int turn = load.decided;
    if (turn >= changes.size()) {
      return asItIs;
    }
    double byDensity = room * (room >= 0 ? densestToAdd[turn] : sparsestToRemove[turn]);
    // At least one more change is made, and none loses less than the next.
    double byNextChange = room * density + changes.get(turn).gain(density, 0);
    double byPrices =
        room * prices.perWeight()
            + (prices.quota() - load.count) * prices.perItem()
            + gainsAtPrices[turn];
    byPrices = Math.max(byPrices, prices.otherwise() - (double) load.value());
    double gain = Math.min(byDensity, Math.min(byNextChange, byPrices));
    return Math.max(asItIs, (double) load.value() + Math.floor(gain + rounding));
  }
}
