package org.cairnsearch.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cairnsearch.Move;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/**
 * A value for each key: the state of {@link Assignments}. It reads as a map in the order of the
 * keys, which only its moves can change.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public final class Assignment<K, V> extends AbstractMap<K, V> implements State<Assignment<K, V>> {
  final ImmutableMap<K, Integer> indexes;
  final ImmutableList<V> options;
  final int[] choices;

  Assignment(ImmutableMap<K, Integer> indexes, ImmutableList<V> options, int[] choices) {
    this.indexes = indexes;
    this.options = options;
    this.choices = choices;
  }

  /** Returns the index of the value that the key with this index has. */
  public int indexAt(int key) {
    return choices[key];
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    Integer index = indexes.get(key);
    return index == null ? null : options.get(choices[index]);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return indexes.containsKey(key);
  }

  @Override
  public Set<K> keySet() {
    return indexes.keySet();
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    List<K> keys = indexes.keySet().asList();
    for (int i = 0; i < choices.length; i++) {
      action.accept(keys.get(i), options.get(choices[i]));
    }
  }

  /** Returns the values as a list, in the order of the keys. */
  @Override
  public List<V> values() {
    return new AbstractList<>() {
      @Override
      public V get(int key) {
        return options.get(choices[key]);
      }

      @Override
      public int size() {
        return choices.length;
      }
    };
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<K, V>> iterator() {
        return Iterators.transform(
            indexes.entrySet().iterator(),
            entry -> Map.entry(entry.getKey(), options.get(choices[entry.getValue()])));
      }

      @Override
      public int size() {
        return choices.length;
      }
    };
  }

  @Override
  public Assignment<K, V> copy() {
    return withChoices(choices.clone());
  }

  Assignment<K, V> withChoices(int[] other) {
    return new Assignment<>(indexes, options, other);
  }

  /**
   * A move of an assignment. It names keys and values by their indexes, from 0, in the collections
   * that they came from.
   *
   * @param <K> the type of key
   * @param <V> the type of value
   */
  public sealed interface Edit<K, V> extends Move<Assignment<K, V>> {}

  /**
   * Gives one key another value.
   *
   * @param key the key's index
   * @param from the index of its value before the move
   * @param to the index of its value after the move
   * @param <K> the type of key
   * @param <V> the type of value
   */
  public record Change<K, V>(int key, int from, int to) implements Edit<K, V> {
    @Override
    public Assignment<K, V> apply(Assignment<K, V> state) {
      state.choices[key] = to;
      return state;
    }

    @Override
    public void undo(Assignment<K, V> state) {
      state.choices[key] = from;
    }
  }

  /**
   * Exchanges the different values of two keys.
   *
   * @param first the lower key's index
   * @param second the higher key's index
   * @param <K> the type of key
   * @param <V> the type of value
   */
  public record Swap<K, V>(int first, int second) implements Edit<K, V> {
    @Override
    public Assignment<K, V> apply(Assignment<K, V> state) {
      int held = state.choices[first];
      state.choices[first] = state.choices[second];
      state.choices[second] = held;
      return state;
    }

    @Override
    public void undo(Assignment<K, V> state) {
      apply(state);
    }
  }
}
