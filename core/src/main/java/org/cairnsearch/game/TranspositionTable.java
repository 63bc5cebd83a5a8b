package org.cairnsearch.game;

import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.function.BooleanSupplier;

/**
 * What searches have found out about positions. It starts small and grows up to a fixed size, so
 * that a small search does not pay for a large table.
 *
 * <p>Entries come in pairs: the first keeps what took the most work, the second the newest. Each is
 * three longs: the key, the score, and from the lowest bit up 2 bits of what the score bounds at
 * its depth, 2 of what is proved, 24 of move, 24 of depth, 6 of work (a logarithm) and 6 of age.
 */
final class TranspositionTable {
  static final int MAX_ENTRIES = 1 << 29;

  private static final int FIRST_ENTRIES = 256;
  private static final int MAX_POSITIONS = 1 << 18;
  private static final int WIDTH = 3;
  private static final int FIELD = (1 << 24) - 1;
  private static final long MOVE_BITS = (long) FIELD << 4;

  private final int maxEntries;
  private long[] words;

  /**
   * Keys for positions that have none. They are numbered as they are met, so that what the table
   * keeps does not depend on hash codes, which may differ from run to run.
   */
  private final Object2LongOpenHashMap<Object> numbers = new Object2LongOpenHashMap<>();

  private long lastNumber = 0x2545f4914f6cdd1dL;

  private int entries;
  private int filled;
  private long storedThisSearch;
  private long age;
  private BooleanSupplier mayGrow = () -> true;

  /** Creates a table of at most this many entries, but no fewer than one pair. */
  TranspositionTable(int limit) {
    maxEntries = Math.max(2, Integer.highestOneBit(limit));
    entries = Math.min(maxEntries, FIRST_ENTRIES);
    words = new long[entries * WIDTH];
  }

  /** Lets the entries of earlier searches give way to new ones. */
  void beginSearch(BooleanSupplier mayGrow) {
    this.mayGrow = mayGrow;
    age = (age + 1) & 63;
    storedThisSearch = 0;
  }

  /** Returns a key for an immutable position that no unequal one has had. */
  long keyOf(Object position) {
    long key = numbers.getLong(position);
    if (key == 0) {
      if (numbers.size() >= Math.min(maxEntries, MAX_POSITIONS)) {
        numbers.clear();
      }
      key = ++lastNumber;
      numbers.put(position, key);
    }
    return key;
  }

  /** Returns the entry for a well-mixed key, or -1. */
  int find(long key) {
    int first = pair(key);
    return holds(first, key) ? first : holds(first + 1, key) ? first + 1 : -1;
  }

  double score(int entry) {
    return Double.longBitsToDouble(words[entry * WIDTH + 1]);
  }

  int move(int entry) {
    return (int) (facts(entry) >>> 4) & FIELD;
  }

  int proof(int entry) {
    return (int) facts(entry) >> 2 & Searcher.EXACT;
  }

  /** Returns the ways in which the score bounds that of a search to the depth. */
  int bounds(int entry, int depth) {
    return proof(entry) | (depth(entry) >= depth ? (int) facts(entry) & Searcher.EXACT : 0);
  }

  void store(Frame<?, ?> frame, int bounds, int proof, long work) {
    double score = frame.best - frame.banked;
    long effort = 64L - Long.numberOfLeadingZeros(work);
    long facts = bounds | proof << 2 | (long) frame.bestIndex << 4 | (long) frame.depth << 28;
    int entry = find(frame.key);
    if (entry >= 0) {
      if ((bounds & Searcher.AT_LEAST) == 0) {
        // No move stood out this time, so the earlier one is the better guess.
        facts = (facts & ~MOVE_BITS) | (facts(entry) & MOVE_BITS);
      }
      if (score(entry) == score) {
        facts |= proof(entry) << 2;
      }
      effort = Math.max(effort, effort(facts(entry)));
      write(entry, frame.key, score, facts | effort << 52 | age << 58);
      return;
    }
    // Growing takes time in proportion to the size, which only a search of that size may spend.
    if (++storedThisSearch > entries / 4
        && filled > entries / 2
        && entries < maxEntries
        && mayGrow.getAsBoolean()) {
      grow();
    }
    insert(frame.key, score, facts | effort << 52 | age << 58);
  }

  private void insert(long key, double score, long facts) {
    int first = pair(key);
    long held = facts(first);
    filled += facts(first + 1) == 0 ? 1 : 0;
    if (held >>> 58 == age && effort(held) > effort(facts)) {
      write(first + 1, key, score, facts);
    } else {
      write(first + 1, words[first * WIDTH], score(first), held);
      write(first, key, score, facts);
    }
  }

  private void write(int entry, long key, double score, long facts) {
    words[entry * WIDTH] = key;
    words[entry * WIDTH + 1] = Double.doubleToRawLongBits(score);
    words[entry * WIDTH + 2] = facts;
  }

  private void grow() {
    long[] old = words;
    entries *= entries <= maxEntries / 4 ? 4 : 2;
    words = new long[entries * WIDTH];
    filled = 0;
    for (int at = 0; at < old.length; at += WIDTH) {
      if (old[at + 2] != 0) {
        insert(old[at], Double.longBitsToDouble(old[at + 1]), old[at + 2]);
      }
    }
  }

  private boolean holds(int entry, long key) {
    return words[entry * WIDTH] == key && facts(entry) != 0;
  }

  private int pair(long key) {
    return (int) key & (entries - 2);
  }

  private long facts(int entry) {
    return words[entry * WIDTH + 2];
  }

  private int depth(int entry) {
    return (int) (facts(entry) >>> 28) & FIELD;
  }

  private static long effort(long facts) {
    return facts >>> 52 & 63;
  }
}
