package org.cairnsearch.problems.magicsquare;

/**
 * Finds two of many possible changes that together cancel an error, in linear time. A single change
 * rarely hits an error of the size of n², but among n² pairs one often does.
 */
final class CancelingPair {
  /** What each change would take off the error; zero for one that cannot be made. */
  final long[] losses;

  int first;
  int second;

  /**
   * A change by the low bits of its loss. It is never cleared and forgets collisions, because each
   * hit is checked and a miss only costs another round.
   */
  private final int[] table;

  CancelingPair(int changes) {
    losses = new long[changes];
    table = new int[4 * Integer.highestOneBit(changes)];
  }

  /** Returns whether it found a pair, which is then {@link #first} and {@link #second}. */
  boolean find(long error) {
    int mask = table.length - 1;
    for (int change = 0; change < losses.length; change++) {
      long rest = error - losses[change];
      int other = table[(int) rest & mask];
      if (losses[other] == rest && other != change) {
        first = other;
        second = change;
        return true;
      }
      table[(int) losses[change] & mask] = change;
    }
    return false;
  }
}
