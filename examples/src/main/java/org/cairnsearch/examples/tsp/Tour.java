package org.cairnsearch.examples.tsp;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** The state: an order of the cities, and each city's position in it. Positions wrap round. */
public final class Tour implements State<Tour> {
  private final int[] order;
  private final int[] positions;

  private Tour(int[] order, int[] positions) {
    this.order = order;
    this.positions = positions;
  }

  /** Returns the tour that visits the cities, numbered from 0, in this order. */
  public static Tour of(int... order) {
    int[] positions = new int[order.length];
    Arrays.fill(positions, -1);
    for (int i = 0; i < order.length; i++) {
      int city = order[i];
      checkArgument(
          city >= 0 && city < order.length && positions[city] < 0,
          "City %s is repeated or out of range; give each of 0 to %s once",
          city,
          order.length - 1);
      positions[city] = i;
    }
    return new Tour(order.clone(), positions);
  }

  /** Returns the number of cities. */
  public int size() {
    return order.length;
  }

  /** Returns the cities in the order of their visits, starting from city 0. */
  public int[] cities() {
    int[] cities = new int[order.length];
    Arrays.setAll(cities, i -> cityAt(positions[0] + i));
    return cities;
  }

  int cityAt(int position) {
    return order[wrap(position)];
  }

  int positionOf(int city) {
    return positions[city];
  }

  /** Brings a position back from up to one lap before the start or after the end. */
  int wrap(int position) {
    int size = order.length;
    return position < 0 ? position + size : position >= size ? position - size : position;
  }

  /** Reverses {@code length} cities, starting at a position. */
  void reverse(int from, int length) {
    int left = wrap(from);
    int right = wrap(left + length - 1);
    for (int swaps = length / 2; swaps > 0; swaps--) {
      int city = order[left];
      order[left] = order[right];
      order[right] = city;
      positions[order[left]] = left;
      positions[city] = right;
      left = left + 1 == order.length ? 0 : left + 1;
      right = (right == 0 ? order.length : right) - 1;
    }
  }

  @Override
  public Tour copy() {
    return new Tour(order.clone(), positions.clone());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tour that && Arrays.equals(order, that.order);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(order);
  }

  @Override
  public String toString() {
    return Arrays.toString(order);
  }
}
