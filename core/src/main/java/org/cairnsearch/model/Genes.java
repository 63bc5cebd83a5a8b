package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.StateCodec;
import org.cairnsearch.internal.Parameters;
import org.jspecify.annotations.Nullable;

/** What the ready-made states share, since each is an array of small numbers. */
final class Genes {
  static final int MAX_SIZE = 1_000_000;
  private static final int BLIND_TRIES = 8;

  private Genes() {}

  static <T> ImmutableList<T> listOf(String name, Collection<? extends T> values) {
    Parameters.between("the number of " + name, values.size(), 0, MAX_SIZE);
    checkArgument(values.stream().allMatch(Objects::nonNull), "%s holds null; leave it out", name);
    return ImmutableList.copyOf(values);
  }

  static ImmutableList<Integer> numbers(String name, int count) {
    return IntStream.range(0, Parameters.between(name, count, 0, MAX_SIZE))
        .boxed()
        .collect(ImmutableList.toImmutableList());
  }

  /** Returns a copy of the numbers, which must be so many, each from 0 up to the bound. */
  static int[] checked(String name, int[] numbers, int size, int bound) {
    checkArgument(numbers.length == size, "%s has %s numbers; give %s", name, numbers.length, size);
    for (int i = 0; i < size; i++) {
      checkArgument(
          numbers[i] >= 0 && numbers[i] < bound,
          "%s[%s] is %s; give 0 to %s",
          name,
          i,
          numbers[i],
          bound - 1);
    }
    return numbers.clone();
  }

  /** Returns where each of the picked items is among all, taking equal ones in turn. */
  static <T> int[] indexes(String name, Collection<? extends T> picked, List<T> all) {
    ListMultimap<T, Integer> free = ArrayListMultimap.create();
    for (int i = all.size() - 1; i >= 0; i--) {
      free.put(all.get(i), i);
    }
    int[] indexes = new int[picked.size()];
    int count = 0;
    for (T item : picked) {
      List<Integer> places = free.get(item);
      checkArgument(!places.isEmpty(), "%s has %s more often than the items do", name, item);
      indexes[count++] = places.remove(places.size() - 1);
    }
    return indexes;
  }

  /** Returns a random number below the bound that is not the given one. */
  static int other(int taken, int bound, RandomGenerator random) {
    int drawn = random.nextInt(bound - 1);
    return drawn < taken ? drawn : drawn + 1;
  }

  /** Returns a move of two positions with different values, or null if there are none. */
  static <M> @Nullable M unlikePair(
      int[] values, RandomGenerator random, Numbered.FromPair<M> move) {
    int size = values.length;
    if (size < 2) {
      return null;
    }
    int one = random.nextInt(size);
    int other = one;
    for (int tries = 0; values[other] == values[one]; tries++) {
      if (tries == BLIND_TRIES + size) {
        return null;
      }
      other = tries < BLIND_TRIES ? random.nextInt(size) : (other + 1) % size;
    }
    return move.of(Math.min(one, other), Math.max(one, other));
  }

  /** Returns a key for two positions in either order, which no single position has. */
  static long pairKey(int one, int other) {
    return (long) Math.max(one, other) << Integer.SIZE | Math.min(one, other);
  }

  static int[] onePoint(int[] first, int[] second, RandomGenerator random) {
    int[] child = first.clone();
    if (child.length > 1) {
      int cut = random.nextInt(1, child.length);
      System.arraycopy(second, cut, child, cut, child.length - cut);
    }
    return child;
  }

  static int[] uniform(int[] first, int[] second, RandomGenerator random) {
    int[] child = new int[first.length];
    long coins = 0;
    for (int i = 0; i < child.length; i++) {
      coins = i % Long.SIZE == 0 ? random.nextLong() : coins >>> 1;
      child[i] = first[i] + (int) (coins & 1) * (second[i] - first[i]);
    }
    return child;
  }

  /** Gives each position another value below the bound, with a chance of one in the length. */
  static void changeEach(int[] values, int bound, RandomGenerator random) {
    for (int i = 0; i < values.length && bound > 1; i++) {
      if (random.nextInt(values.length) == 0) {
        values[i] = other(values[i], bound, random);
      }
    }
  }

  /** Returns the codec of states that are so many numbers, which {@code state} must check. */
  static <S> StateCodec<S> codec(int size, Function<S, int[]> numbers, Function<int[], S> state) {
    return new StateCodec<>() {
      @Override
      public void write(S value, DataOutput out) throws IOException {
        for (int number : numbers.apply(value)) {
          out.writeInt(number);
        }
      }

      @Override
      public S read(DataInput in) throws IOException {
        int[] read = new int[size];
        for (int i = 0; i < size; i++) {
          read[i] = in.readInt();
        }
        try {
          return state.apply(read);
        } catch (IllegalArgumentException e) {
          throw new IOException(e.getMessage(), e);
        }
      }
    };
  }
}
