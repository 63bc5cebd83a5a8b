package org.cairnsearch.benchmarks.local;

import java.util.Arrays;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** A tour for 2-opt moves, which the hand-written annealer and its generic twin share. */
final class Ring implements State<Ring> {
  final int[] order;
  final int[] positions;

  Ring(int[] order) {
    this.order = order.clone();
    this.positions = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      positions[order[i]] = i;
    }
  }

  int after(int position) {
    return position + 1 == order.length ? 0 : position + 1;
  }

  int before(int position) {
    return (position == 0 ? order.length : position) - 1;
  }

  /** Returns what cutting the edges after two positions, and joining them crosswise, would add. */
  int change(Distances distances, int i, int j) {
    int a = order[i];
    int b = order[after(i)];
    int c = order[j];
    int d = order[after(j)];
    return distances.between(a, c)
        + distances.between(b, d)
        - distances.between(a, b)
        - distances.between(c, d);
  }

  /** Makes that move, by reversing the shorter side. */
  void cross(int i, int j) {
    int inside = j < i ? j - i + order.length : j - i;
    boolean shorter = 2 * inside <= order.length;
    int left = after(shorter ? i : j);
    int right = shorter ? j : i;
    for (int swaps = (shorter ? inside : order.length - inside) / 2; swaps > 0; swaps--) {
      int city = order[left];
      order[left] = order[right];
      order[right] = city;
      positions[order[left]] = left;
      positions[city] = right;
      left = after(left);
      right = before(right);
    }
  }

  @Override
  public Ring copy() {
    return new Ring(order);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ring that && Arrays.equals(order, that.order);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(order);
  }
}
