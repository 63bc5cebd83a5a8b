package org.cairnsearch.problems.rubik;

import java.util.function.LongConsumer;

/**
 * A Bloom filter of the million positions of phase 1 that are at most one turn beyond {@link
 * NearGoal}. It prunes far more than tables of two coordinates do, and is quicker to make.
 */
final class NearFilter {
  static final int RADIUS = NearGoal.RADIUS + 1;

  /** 2 MB, with which under one in a hundred of the other positions pass for near. */
  private static final int WORD_BITS = 18;

  private final long[] words = new long[1 << WORD_BITS];

  NearFilter(NearGoal nearGoal) {
    var space = new PhaseOneSpace();
    LongConsumer add = index -> words[word(hash(index))] |= bits(hash(index));
    LongConsumer addWithAliases =
        index -> {
          add.accept(index);
          space.aliases(index, add);
        };
    nearGoal.forEachIndex(index -> space.neighbors(index, addWithAliases));
  }

  /** Returns one more than the radius if the index is surely outside it, and else zero. */
  int lowerBound(int index) {
    long hash = hash(index);
    long missing = bits(hash) & ~words[word(hash)];
    return (int) ((missing | -missing) >> 63) & (RADIUS + 1);
  }

  private static long hash(long index) {
    return (index + 1) * 0x9E3779B97F4A7C15L;
  }

  private static int word(long hash) {
    return (int) (hash >>> -WORD_BITS);
  }

  /** A position's four bits share a word, and so a cache miss. A shift reads six bits. */
  private static long bits(long hash) {
    return 1L << (hash >>> 40) | 1L << (hash >>> 34) | 1L << (hash >>> 28) | 1L << (hash >>> 22);
  }
}
