package org.cairnsearch.examples.knapsack;

import static java.lang.Math.max;
import static java.lang.Math.min;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Prices for weight and for items, which give a Lagrangian bound: pay for all the capacity and for
 * a quota of items, and then take every item that is worth more than its price.
 *
 * <p>Counting items is what settles strongly correlated instances. There every item is worth its
 * weight plus a bonus, and a bound on weight alone always promises part of one bonus too many. With
 * a charge in place of the bonus it promises part of one charge too few, and an item's price is
 * negative.
 *
 * @param quota the most items in a load if {@code perItem} is positive, and else the fewest
 * @param otherwise what no load that breaks the quota is worth more than
 */
record Prices(double perWeight, double perItem, int quota, double otherwise) {
  private static final int HALVINGS = 64;

  /** Finds the prices that give the lowest bound, given how many items the greedy load has. */
  static Prices of(List<Item> items, long capacity, int greedyCount) {
    int most = 0;
    long room = capacity;
    for (long weight : items.stream().mapToLong(Item::weight).sorted().toArray()) {
      room -= weight;
      most += room >= 0 ? 1 : 0;
    }
    if (room >= 0) {
      return new Prices(0, 0, most, 0);
    }
    double[] values = items.stream().mapToDouble(item -> (double) item.value()).toArray();
    double[] weights = items.stream().mapToDouble(item -> (double) item.weight()).toArray();
    Market market = new Market(values, weights, (double) capacity);
    int fitting = most;
    Prices capped =
        market.clear(price -> new Prices(price, max(0, market.gain(price, fitting)), fitting, 0));
    if (most == greedyCount) {
      return capped;
    }
    double dearest = Arrays.stream(values).sorted().skip((long) values.length - greedyCount).sum();
    Prices floored =
        market.clear(
            price ->
                new Prices(
                    price, min(0, market.gain(price, greedyCount)), greedyCount + 1, dearest));
    return market.bound(floored) < market.bound(capped) ? floored : capped;
  }

  /** Hoare's selection. Guava's Quantiles is quadratic in equal numbers, and here all may be. */
  private static double select(double[] numbers, int index) {
    int from = 0;
    int to = numbers.length - 1;
    while (from < to) {
      double pivot = numbers[from + Math.floorMod(HashCommon.mix(from + 31 * to), to - from + 1)];
      int low = from;
      int high = to;
      while (low <= high) {
        if (numbers[low] < pivot) {
          low++;
        } else if (numbers[high] > pivot) {
          high--;
        } else {
          DoubleArrays.swap(numbers, low++, high--);
        }
      }
      from = high < index ? low : from;
      to = index < low ? high : to;
    }
    return numbers[index];
  }

  private static final class Market {
    private final double[] values;
    private final double[] weights;
    private final double capacity;

    Market(double[] values, double[] weights, double capacity) {
      this.values = values;
      this.weights = weights;
      this.capacity = capacity;
    }

    /** Finds by bisection the least price of weight at which what is worth taking fits. */
    Prices clear(DoubleFunction<Prices> atPriceOfWeight) {
      double low = 0;
      double high = 1;
      for (int i = 0; i < HALVINGS && demand(atPriceOfWeight.apply(high)) > capacity; i++) {
        low = high;
        high *= 2;
      }
      for (int i = 0; i < HALVINGS; i++) {
        double middle = (low + high) / 2;
        if (demand(atPriceOfWeight.apply(middle)) > capacity) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return atPriceOfWeight.apply(high);
    }

    /** Returns what the item gains that has so many better ones before it. */
    double gain(double perWeight, int rank) {
      double[] gains = new double[values.length];
      Arrays.setAll(gains, i -> values[i] - perWeight * weights[i]);
      return select(gains, gains.length - 1 - rank);
    }

    double bound(Prices prices) {
      double sum = prices.perWeight * capacity + prices.perItem * prices.quota;
      for (int i = 0; i < values.length; i++) {
        sum += max(0, values[i] - prices.perWeight * weights[i] - prices.perItem);
      }
      return max(sum, prices.otherwise);
    }

    /** Returns the weight of the items that are worth taking, with ties filling the quota. */
    private double demand(Prices prices) {
      double sum = 0;
      double tiedWeight = 0;
      int places = prices.quota;
      for (int i = 0; i < values.length; i++) {
        double gain = values[i] - prices.perWeight * weights[i];
        if (gain > prices.perItem) {
          sum += weights[i];
          places--;
        } else if (gain == prices.perItem && gain != 0) {
          tiedWeight = weights[i];
        }
      }
      return sum + places * tiedWeight;
    }
  }
}
