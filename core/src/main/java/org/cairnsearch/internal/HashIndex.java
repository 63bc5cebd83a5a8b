package org.cairnsearch.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Finds nodes by a 64-bit hash, at about 14 bytes a node.
 *
 * <p>The top bits of the hash choose one of many small open-addressed segments. These start at
 * different sizes and so double at different moments: memory grows smoothly, and no insertion takes
 * long. A slot holds the low half of the hash above the node's number plus one, so that neither a
 * miss nor a rehash has to read the nodes.
 */
final class HashIndex {
  private static final int SEGMENT_BITS = 10;

  private final long[] @Nullable [] segments = new long[1 << SEGMENT_BITS][];
  private final int[] sizes = new int[1 << SEGMENT_BITS];

  /** Not private, so that the compiler must keep the load. */
  long fetched;

  /** Returns the first node with this hash that the store accepts as the one sought, or -1. */
  <K> int find(long hash, NodeStore<K> store, long key, K value) {
    long[] slots = segments[segment(hash)];
    if (slots == null) {
      return -1;
    }
    for (int at = home((int) hash, slots); slots[at] != 0; at = following(at, slots)) {
      if (tag(slots[at]) == (int) hash && store.holds(node(slots[at]), key, value)) {
        return node(slots[at]);
      }
    }
    return -1;
  }

  /** Loads the hash's slot, and nothing waits for it: the nearest that Java has to a prefetch. */
  void fetch(long hash) {
    long[] slots = segments[segment(hash)];
    if (slots != null) {
      fetched = slots[home((int) hash, slots)];
    }
  }

  void add(long hash, int node) {
    int segment = segment(hash);
    long[] slots = segments[segment];
    int size = ++sizes[segment];
    if (slots == null || 5L * size > 4L * slots.length) {
      long[] grown = new long[slots == null ? 8 + segment % 8 : 2 * slots.length];
      for (int at = 0; slots != null && at < slots.length; at++) {
        if (slots[at] != 0) {
          place(slots[at], grown);
        }
      }
      slots = grown;
      segments[segment] = grown;
    }
    place(hash << 32 | (node + 1), slots);
  }

  /** Removes a node, and places afresh those whose probes may have passed over it. */
  void remove(long hash, int node) {
    long[] slots = requireNonNull(segments[segment(hash)]);
    int at = home((int) hash, slots);
    while (node(slots[at]) != node) {
      at = following(at, slots);
    }
    slots[at] = 0;
    sizes[segment(hash)]--;
    for (at = following(at, slots); slots[at] != 0; at = following(at, slots)) {
      long slot = slots[at];
      slots[at] = 0;
      place(slot, slots);
    }
  }

  private static void place(long slot, long[] slots) {
    int at = home(tag(slot), slots);
    while (slots[at] != 0) {
      at = following(at, slots);
    }
    slots[at] = slot;
  }

  private static int segment(long hash) {
    return (int) (hash >>> (Long.SIZE - SEGMENT_BITS));
  }

  /** Scales the tag, read as a fraction of 2^32, to the length. */
  private static int home(int tag, long[] slots) {
    return (int) ((Integer.toUnsignedLong(tag) * slots.length) >>> 32);
  }

  private static int following(int at, long[] slots) {
    return at + 1 == slots.length ? 0 : at + 1;
  }

  private static int tag(long slot) {
    return (int) (slot >>> 32);
  }

  private static int node(long slot) {
    return (int) slot - 1;
  }
}
