package org.cairnsearch.table;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * Collects the indices that an abstraction gives out, and checks their range. It is the only
 * consumer that an abstraction ever meets, so the compiler can inline it there.
 */
final class IndexBuffer implements LongConsumer {
  private final long limit;
  private long[] indices = new long[32];
  private int count;

  IndexBuffer(long limit) {
    this.limit = limit;
  }

  @Override
  public void accept(long index) {
    if (index < 0 || index >= limit) {
      throw new IllegalArgumentException(
          "The abstraction gave index " + index + ", but its size() allows 0 to " + (limit - 1));
    }
    if (count == indices.length) {
      indices = Arrays.copyOf(indices, 2 * count);
    }
    indices[count++] = index;
  }

  /** Replaces the contents with the neighbours of {@code index}, and returns their number. */
  int loadNeighbors(Abstraction abstraction, long index) {
    count = 0;
    abstraction.neighbors(index, this);
    return count;
  }

  /** Replaces the contents with the aliases of {@code index}, and returns their number. */
  int loadAliases(Abstraction abstraction, long index) {
    count = 0;
    abstraction.aliases(index, this);
    return count;
  }

  /** Replaces the contents with the goals, and returns their number. */
  int loadGoals(Abstraction abstraction) {
    count = 0;
    for (long goal : abstraction.goals()) {
      accept(goal);
    }
    return count;
  }

  long get(int i) {
    return indices[i];
  }
}
