package org.cairnsearch.examples.knapsack;

import com.google.common.math.Quantiles;
import java.util.List;

/**
 * Prices for weight and for items, which give a Lagrangian bound: pay for all the capacity and for
 * as many items as can ever fit, and then take every item that is worth more than its price.
 *
 * <p>Counting items is what settles strongly correlated instances. There every item is worth its
 * weight plus a bonus, and a bound on weight alone always promises part of one bonus too many.
 *
 * @param mostItems how many of the lightest items fit together
 */
record Prices(double perWeight, double perItem, int mostItems) {
  private static final int HALVINGS = 64;

  /** Finds the prices that give the lowest bound, by bisection on the price of weight. */
  static Prices of(List<Item> items, long capacity) {
    int most = 0;
    long room = capacity;
    for (long weight : items.stream().mapToLong(Item::weight).sorted().toArray()) {
      room -= weight;
      most += room >= 0 ? 1 : 0;
    }
    if (room >= 0) {
      return new Prices(0, 0, most);
    }
    double[] values = items.stream().mapToDouble(item -> (double) item.value()).toArray();
    double[] weights = items.stream().mapToDouble(item -> (double) item.weight()).toArray();
    double low = 0;
    double high =
        items.stream().mapToDouble(Item::density).filter(Double::isFinite).max().orElseThrow();
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (at(middle, values, weights, most).demand(values, weights) > (double) capacity) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return at(high, values, weights, most);
  }

  /** Prices an item so that no more are worth taking than can fit. */
  private static Prices at(double perWeight, double[] values, double[] weights, int most) {
    double[] gains = new double[values.length];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = values[i] - perWeight * weights[i];
    }
    int last = gains.length - 1;
    double firstLeftOut = Quantiles.scale(last).index(last - most).computeInPlace(gains);
    return new Prices(perWeight, Math.max(0, firstLeftOut), most);
  }

  /** Returns the weight of the items that are worth taking, with ties filling the last places. */
  private double demand(double[] values, double[] weights) {
    double sum = 0;
    double tiedWeight = 0;
    int places = mostItems;
    for (int i = 0; i < values.length; i++) {
      double gain = values[i] - perWeight * weights[i];
      if (gain > perItem) {
        sum += weights[i];
        places--;
      } else if (gain == perItem && perItem > 0) {
        tiedWeight = weights[i];
      }
    }
    return sum + places * tiedWeight;
  }
}
