package org.cairnsearch.model;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.cairnsearch.Move;
import org.cairnsearch.State;

/**
 * One order of some items: the state of {@link Permutations}. It reads as a list, which only its
 * moves can change.
 *
 * @param <T> the type of item
 */
public final class Permutation<T> extends AbstractList<T>
    implements State<Permutation<T>>, RandomAccess {
  final ImmutableList<T> items;
  final int[] order;

  Permutation(ImmutableList<T> items, int[] order) {
    this.items = items;
    this.order = order;
  }

  @Override
  public T get(int position) {
    return items.get(order[position]);
  }

  /** Returns where the item at this position was in the collection that the items came from. */
  public int indexAt(int position) {
    return order[position];
  }

  @Override
  public int size() {
    return order.length;
  }

  @Override
  public Permutation<T> copy() {
    return withOrder(order.clone());
  }

  Permutation<T> withOrder(int[] other) {
    return new Permutation<>(items, other);
  }

  private Permutation<T> shift(int from, int to) {
    int moved = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = moved;
    return this;
  }

  /**
   * A move of a permutation. Positions count from 0.
   *
   * @param <T> the type of item
   */
  public sealed interface Edit<T> extends Move<Permutation<T>> {}

  /**
   * Exchanges two items.
   *
   * @param first the lower position
   * @param second the higher position
   * @param <T> the type of item
   */
  public record Swap<T>(int first, int second) implements Edit<T> {
    @Override
    public Permutation<T> apply(Permutation<T> state) {
      int held = state.order[first];
      state.order[first] = state.order[second];
      state.order[second] = held;
      return state;
    }

    @Override
    public void undo(Permutation<T> state) {
      apply(state);
    }
  }

  /**
   * Takes an item out and puts it back elsewhere.
   *
   * @param from the item's position before the move
   * @param to its position after the move
   * @param <T> the type of item
   */
  public record Insertion<T>(int from, int to) implements Edit<T> {
    @Override
    public Permutation<T> apply(Permutation<T> state) {
      return state.shift(from, to);
    }

    @Override
    public void undo(Permutation<T> state) {
      state.shift(to, from);
    }
  }

  /**
   * Reverses a run of items: the 2-opt move of a tour.
   *
   * @param first the run's first position
   * @param last its last position, which is higher
   * @param <T> the type of item
   */
  public record Reversal<T>(int first, int last) implements Edit<T> {
    @Override
    public Permutation<T> apply(Permutation<T> state) {
      Ints.reverse(state.order, first, last + 1);
      return state;
    }

    @Override
    public void undo(Permutation<T> state) {
      apply(state);
    }
  }
}
