package org.cairnsearch.model;

import com.google.common.collect.ImmutableList;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.cairnsearch.Move;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/**
 * A choice among some items, with one bit for each: the state of {@link Subsets}. It reads as the
 * collection of the chosen items in their first order, which only its moves can change.
 *
 * @param <T> the type of item
 */
public final class Subset<T> extends AbstractCollection<T> implements State<Subset<T>> {
  final ImmutableList<T> items;

  /** 1 for each chosen item, and 0 for the others. */
  final int[] bits;

  Subset(ImmutableList<T> items, int[] bits) {
    this.items = items;
    this.bits = bits;
  }

  /** Returns whether the item with this index is chosen: the value of that bit. */
  public boolean has(int index) {
    return bits[index] != 0;
  }

  @Override
  public int size() {
    int size = 0;
    for (int bit : bits) {
      size += bit;
    }
    return size;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        while (next < bits.length && bits[next] == 0) {
          next++;
        }
        return next < bits.length;
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return items.get(next++);
      }
    };
  }

  @Override
  public Subset<T> copy() {
    return withBits(bits.clone());
  }

  Subset<T> withBits(int[] other) {
    return new Subset<>(items, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subset<?> that
        && Arrays.equals(bits, that.bits)
        && items.equals(that.items);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits);
  }

  /**
   * A move of a subset. Indexes count from 0, in the collection that the items came from.
   *
   * @param <T> the type of item
   */
  public sealed interface Edit<T> extends Move<Subset<T>> {}

  /**
   * Adds an item that is not chosen, or drops one that is.
   *
   * @param index the item's index
   * @param <T> the type of item
   */
  public record Flip<T>(int index) implements Edit<T> {
    @Override
    public Subset<T> apply(Subset<T> state) {
      state.bits[index] ^= 1;
      return state;
    }

    @Override
    public void undo(Subset<T> state) {
      apply(state);
    }
  }

  /**
   * Flips two items, of which exactly one is chosen.
   *
   * @param first the lower index
   * @param second the higher index
   * @param <T> the type of item
   */
  public record Swap<T>(int first, int second) implements Edit<T> {
    @Override
    public Subset<T> apply(Subset<T> state) {
      state.bits[first] ^= 1;
      state.bits[second] ^= 1;
      return state;
    }

    @Override
    public void undo(Subset<T> state) {
      apply(state);
    }
  }
}
