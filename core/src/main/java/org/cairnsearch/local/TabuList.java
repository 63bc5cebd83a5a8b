package org.cairnsearch.local;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import org.cairnsearch.Archive;

/** The keys of recent moves, each with the iteration at which it is allowed again. */
final class TabuList {
  private final Long2LongOpenHashMap expiries = new Long2LongOpenHashMap();
  private int purgeAt = 64;

  boolean forbids(long key, long iteration) {
    return expiries.get(key) > iteration;
  }

  void add(long key, long iteration, long tenure) {
    expiries.put(key, iteration + 1 + tenure);
    if (expiries.size() >= purgeAt) {
      expiries.long2LongEntrySet().removeIf(entry -> entry.getLongValue() <= iteration);
      purgeAt = 64 + 2 * expiries.size();
    }
  }

  void sync(Archive<?> archive) {
    long[] held = expiries.keySet().toLongArray();
    Arrays.sort(held);
    for (long key : archive.sync(held)) {
      expiries.put(key, archive.sync(expiries.get(key)));
    }
  }
}
