package org.cairnsearch.table;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Objects;

/**
 * The fewest moves from each index of an {@link Abstraction} to a goal. Immutable, and safe to
 * share between threads.
 *
 * <p>An entry takes 4, 8 or 16 bits, the fewest that hold the greatest distance (at most 65,534),
 * or 2 bits if the abstraction is {@linkplain Abstraction#compact compact}. Building takes 3 more
 * bits an entry while it lasts.
 */
public final class DistanceTable {
  /** The distance of an index from which no goal can be reached. */
  public static final int UNREACHABLE = Integer.MAX_VALUE;

  static final long MAX_SIZE = 1L << 34;
  static final int COMPACT_BITS = 2;
  static final int PLAIN_BITS = 4;
  static final int MAX_BITS = 16;

  private final Abstraction abstraction;
  private final long size;
  private final long[] sortedGoals;

  // Entries fill each word from its low end. An entry of all ones is unreachable.
  private final long[] words;
  private final int log2Bits;
  private final int mask;

  DistanceTable(Abstraction abstraction, int bits, long[] words) {
    this.abstraction = abstraction;
    this.size = abstraction.size();
    this.words = words;
    this.log2Bits = Integer.numberOfTrailingZeros(bits);
    this.mask = (1 << bits) - 1;
    this.sortedGoals = abstraction.goals().clone();
    Arrays.sort(sortedGoals);
  }

  /**
   * Builds a table on this thread, breadth first from the goals. {@link TableCache} adds storage,
   * more threads and progress reports.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
   */
  public static DistanceTable build(Abstraction abstraction) {
    return new TableBuild(abstraction, 1, fraction -> {}).run();
  }

  /**
   * Returns the distance of {@code index}, or {@link #UNREACHABLE}. This is one look-up, except in
   * a compact table, which has to walk to a goal: there, call it for the start of a search and use
   * {@link #distanceNear} from then on.
   */
  public int distance(long index) {
    int entry = entry(Objects.checkIndex(index, size));
    if (entry == mask) {
      return UNREACHABLE;
    }
    return bits() == COMPACT_BITS ? walkToGoal(index) : entry;
  }

  /**
   * Returns the distance of {@code index} in one look-up, given that of an index at most one move
   * away. For speed, neither argument is checked, and both indices must be reachable.
   */
  public int distanceNear(long index, int neighborDistance) {
    if (mask != 3) {
      return entry(index);
    }
    // Of the distances one less, equal and one more, only one has the stored remainder.
    int remainder = (int) (words[(int) (index >>> 5)] >>> (index << 1)) & 3;
    return neighborDistance + 1 - (neighborDistance + 4 - remainder) % 3;
  }

  /** Returns the number of entries. */
  public long size() {
    return size;
  }

  /** Returns the bytes that the entries take, in memory and on disk. */
  public long bytes() {
    return (long) Long.BYTES * words.length;
  }

  @Override
  public String toString() {
    return "DistanceTable[" + size + " entries of " + bits() + " bits]";
  }

  int bits() {
    return 1 << log2Bits;
  }

  long[] words() {
    return words;
  }

  int entry(long index) {
    long bit = index << log2Bits;
    return (int) (words[(int) (bit >>> 6)] >>> bit) & mask;
  }

  private int walkToGoal(long start) {
    var buffer = new IndexBuffer(size);
    int steps = 0;
    for (long index = start; !isGoal(index, buffer); steps++) {
      int closer = (entry(index) + 2) % 3;
      int i = buffer.loadNeighbors(abstraction, index) - 1;
      while (i >= 0 && entry(buffer.get(i)) != closer) {
        i--;
      }
      if (i < 0 || steps >= Math.min(size, UNREACHABLE)) {
        throw new IllegalStateException(
            "No move leads closer to a goal from index "
                + index
                + ". Check that every move of the abstraction can be reversed.");
      }
      index = buffer.get(i);
    }
    return steps;
  }

  private boolean isGoal(long index, IndexBuffer buffer) {
    if (entry(index) != 0) {
      return false;
    }
    boolean found = Arrays.binarySearch(sortedGoals, index) >= 0;
    for (int i = buffer.loadAliases(abstraction, index) - 1; i >= 0 && !found; i--) {
      found = Arrays.binarySearch(sortedGoals, buffer.get(i)) >= 0;
    }
    return found;
  }

  static int wordCount(long size, int bits) {
    long count = (size * bits + 63) >>> 6;
    checkArgument(
        count < Integer.MAX_VALUE - 8,
        "A table of %s entries of %s bits is too large. Use a smaller or a compact abstraction.",
        size,
        bits);
    return (int) count;
  }

  static void checkUsable(Abstraction abstraction) {
    long size = abstraction.size();
    checkArgument(
        size >= 1 && size <= MAX_SIZE,
        "The abstraction's size() is %s, but must be from 1 to %s.",
        size,
        MAX_SIZE);
    checkArgument(
        abstraction.goals().length > 0, "The abstraction's goals() is empty. Give at least one.");
    checkArgument(
        abstraction.reversible() || !abstraction.compact(),
        "A compact() abstraction must be reversible(). Override both, or neither.");
  }
}
