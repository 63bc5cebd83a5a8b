package org.cairnsearch.problems.rubik;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The positions of phase 1 within a few turns of its goal, each with the set of turns that lead
 * closer. Half of a search's nodes are among them, and here each takes one look-up, not fifteen.
 */
final class NearGoal {
  static final int RADIUS = 5;

  /** The entry of a position that is further away. */
  static final int ABSENT = -1;

  /** An entry has the set of turns in its low 18 bits, and the distance above them. */
  private final Int2IntOpenHashMap entries = new Int2IntOpenHashMap();

  NearGoal() {
    entries.defaultReturnValue(ABSENT);
    entries.put(0, 0);
    IntArrayList frontier = IntArrayList.of(0);
    for (int distance = 1; distance <= RADIUS; distance++) {
      var next = new IntArrayList();
      for (int i = 0; i < frontier.size(); i++) {
        expand(frontier.getInt(i), distance, next);
      }
      frontier = next;
    }
  }

  int entry(int twist, int flip, int slice) {
    return entries.get(key(twist, flip, slice));
  }

  /** Returns an entry's distance, or -1 if it is {@link #ABSENT}. */
  static int distance(int entry) {
    return entry >> Turn.COUNT;
  }

  private void expand(int key, int distance, IntArrayList next) {
    for (Turn turn : Turn.ALL) {
      int t = turn.index();
      int child =
          key(
              MoveTables.twist(key >>> 20, t),
              MoveTables.flip(key >>> 9 & 2047, t),
              MoveTables.slice(key & 511, t));
      int entry = entries.get(child);
      if (entry == ABSENT) {
        next.add(child);
        entry = distance << Turn.COUNT;
      }
      if (distance(entry) == distance) {
        entries.put(child, entry | 1 << turn.inverse().index());
      }
    }
  }

  private static int key(int twist, int flip, int slice) {
    return twist << 20 | flip << 9 | slice;
  }
}
