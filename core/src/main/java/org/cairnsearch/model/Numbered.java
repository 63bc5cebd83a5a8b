package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.cairnsearch.SeededRandom;

/** Moves that are made only when they are asked for by number, as there may be billions. */
record Numbered<M>(long size, LongFunction<M> get) {
  /** Makes a move from two positions. */
  interface FromPair<M> {
    M of(int first, int second);
  }

  /** Returns a move for each two different positions below the size, the lower first. */
  static <M> Numbered<M> pairs(int size, FromPair<M> move) {
    // Going round a circle, each pair is some position and another at most half-way ahead.
    return new Numbered<>(
        (long) size * (size - 1) / 2,
        number -> {
          int one = (int) (number % size);
          int other = (int) ((one + 1 + number / size) % size);
          return move.of(Math.min(one, other), Math.max(one, other));
        });
  }

  /** Returns a move for each two positions that hold different values, the lower position first. */
  static <M> Numbered<M> unlikePairs(int[] values, FromPair<M> move) {
    int size = values.length;
    long[] sorted = new long[size];
    Arrays.setAll(sorted, i -> (long) values[i] << Integer.SIZE | i);
    Arrays.sort(sorted);
    // In order of value, each position pairs with all that come before the first of its value.
    long[] before = new long[size + 1];
    for (int i = 0, first = 0; i < size; i++) {
      first = values[(int) sorted[i]] == values[(int) sorted[first]] ? first : i;
      before[i + 1] = before[i] + first;
    }
    int skipped = (int) Arrays.stream(before).filter(count -> count == 0).count() - 1;
    return new Numbered<>(
        before[size],
        number -> {
          int found = Arrays.binarySearch(before, skipped, size + 1, number);
          int rank = found >= 0 ? found : -found - 2;
          int one = (int) sorted[rank];
          int other = (int) sorted[(int) (number - before[rank])];
          return move.of(Math.min(one, other), Math.max(one, other));
        });
  }

  /** Returns the moves of all the parts, in order. */
  static <M> Numbered<M> concat(List<Numbered<M>> parts) {
    return new Numbered<>(
        parts.stream().mapToLong(Numbered::size).sum(),
        number -> {
          int part = 0;
          long rest = number;
          while (rest >= parts.get(part).size) {
            rest -= parts.get(part++).size;
          }
          return parts.get(part).get.apply(rest);
        });
  }

  /** Returns so many random draws, of which each number always gives the same one. */
  static <M> Numbered<M> sample(int size, long seed, Function<RandomGenerator, M> draw) {
    return new Numbered<>(size, number -> draw.apply(new SeededRandom(seed + number)));
  }

  List<M> asList() {
    checkArgument(
        size <= Integer.MAX_VALUE,
        "The state has %s moves, more than a list holds; use randomMove or candidateMoves",
        size);
    return new AbstractList<>() {
      @Override
      public M get(int index) {
        return get.apply(Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return (int) size;
      }
    };
  }
}
