package org.cairnsearch.examples.knapsack;

/**
 * A possible change to the greedy load.
 *
 * @param turn its place in the order of decisions, from 0
 * @param sign 1 to add the item, or -1 to take it out
 */
record Change(int turn, Item item, int sign) {
  /** Returns what it gains, if each unit of weight and each item has to be paid for. */
  double gain(double perWeight, double perItem) {
    return sign * ((double) item.value() - perWeight * (double) item.weight() - perItem);
  }
}
