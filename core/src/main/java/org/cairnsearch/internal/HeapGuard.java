package org.cairnsearch.internal;

/**
 * Says when a search must stop storing nodes: at its cap, or before the heap runs out.
 *
 * <p>The size of a user's state is unknown, so this watches the heap itself. A high reading may be
 * garbage, which only a collection can tell. One is asked for only when the heap is nearly full and
 * this search has allocated a fair share of it, and then not again until the nodes have grown.
 */
public final class HeapGuard {
  /** Nodes are numbered with an {@code int}. */
  private static final long MAX_NODES = Integer.MAX_VALUE - 8;

  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final double SUSPECT = 0.8 * HEAP;
  private static final double FULL = 0.7 * HEAP;
  private static final double FAIR_SHARE = 0.05 * HEAP;
  private static final double BETWEEN_READINGS = 0.005 * HEAP;
  private static final long MAX_STRIDE = 1024;

  private long cap;
  private long nextReading;
  private long stride = 1;
  private long lastUsed = Long.MAX_VALUE;
  private long allocated;
  private long nextCollection;

  /** Creates a guard that allows at most {@code cap} nodes. */
  public HeapGuard(long cap) {
    this.cap = Math.min(cap, MAX_NODES);
  }

  /** Returns whether there is room for one more node beside those that are stored. */
  public boolean admits(long stored) {
    if (stored >= nextReading && stored < cap) {
      read(stored);
    }
    return stored < cap;
  }

  /**
   * Rethrows the error unless the heap is in fact crowded. Other threads, or one huge state, can
   * exhaust it between two readings; a search that catches that can still drop its nodes.
   */
  public static void rethrowUnlessCrowded(OutOfMemoryError error) {
    if (used() < HEAP / 2) {
      throw error;
    }
  }

  private void read(long stored) {
    long used = used();
    long growth = Math.max(0, used - lastUsed);
    allocated += growth;
    stride = growth > BETWEEN_READINGS ? Math.max(1, stride / 2) : Math.min(2 * stride, MAX_STRIDE);
    // A reading that spans a collection shows no growth, so the count of nodes limits it too.
    nextReading = stored + Math.min(stride, 1 + stored / 32);
    if (used > SUSPECT && allocated > FAIR_SHARE && stored >= nextCollection) {
      System.gc();
      used = used();
      allocated = 0;
      nextCollection = (long) (stored * (1 + (SUSPECT - used) / (2 * used)));
      if (used > FULL) {
        cap = stored;
      }
    }
    lastUsed = used;
  }

  private static long used() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
