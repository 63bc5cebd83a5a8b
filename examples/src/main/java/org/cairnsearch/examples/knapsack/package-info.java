/**
 * The 0/1 knapsack as a tree for branch-and-bound, fit for many thousands of items.
 *
 * <p>A best load differs from the greedy one in only a few items, of about the same value for their
 * weight as the first that did not fit. So {@link org.cairnsearch.examples.knapsack.Knapsack}
 * starts from the greedy load and asks which items to change, the most doubtful first. The ideas
 * are from Martello, Pisinger and Toth, "Dynamic programming and strong bounds for the 0-1 knapsack
 * problem", 1999.
 */
@NullMarked
package org.cairnsearch.examples.knapsack;

import org.jspecify.annotations.NullMarked;
