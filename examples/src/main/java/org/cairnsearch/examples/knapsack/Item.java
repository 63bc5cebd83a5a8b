package org.cairnsearch.examples.knapsack;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Something that may go into the knapsack.
 *
 * @param number what the answer calls it
 * @param value zero or more
 * @param weight zero or more
 */
public record Item(int number, long value, long weight) {
  /** Refuses a negative value or weight. */
  public Item {
    checkArgument(value >= 0 && weight >= 0, "item %s has a negative value or weight", number);
  }

  /** Returns the value of a unit of its weight. */
  double density() {
    return (double) value / (double) weight;
  }
}
