package org.cairnsearch.internal;

import org.jspecify.annotations.Nullable;

/**
 * Finds nodes by small keys that lie close together, such as the cells of a map, without hashing.
 * Each of a key's three bytes indexes one level, and only the pages that are touched exist.
 */
final class DenseIndex {
  private static final int PAGE = 256;
  private static final int FREE_PAGES = 2048;

  /** Holds each node's number plus one. */
  private final int[] @Nullable [] @Nullable [] directory = new int[PAGE][][];

  private int pages;

  /** Returns the node with the key, or -1. */
  int find(long key) {
    int[] @Nullable [] shelf = key >>> 24 == 0 ? directory[(int) key >>> 16] : null;
    int[] page = shelf == null ? null : shelf[(int) key >>> 8 & 0xff];
    return page == null ? -1 : page[(int) key & 0xff] - 1;
  }

  /**
   * Sets the key's node, or removes it with -1. Returns false instead if the key is too large, or
   * the keys are so scattered that hashing would take less memory.
   */
  boolean put(long key, int node) {
    if (key >>> 24 != 0) {
      return false;
    }
    int[] @Nullable [] shelf = directory[(int) key >>> 16];
    if (shelf == null) {
      shelf = new int[PAGE][];
      directory[(int) key >>> 16] = shelf;
    }
    int[] page = shelf[(int) key >>> 8 & 0xff];
    if (page == null) {
      if (pages++ > FREE_PAGES + node / (PAGE / 4)) {
        return false;
      }
      page = new int[PAGE];
      shelf[(int) key >>> 8 & 0xff] = page;
    }
    page[(int) key & 0xff] = node + 1;
    return true;
  }
}
