package org.cairnsearch.internal;

import java.util.Arrays;

/**
 * A four-way heap of items, each under a pair of keys, lowest pair first. It lives in pages, so
 * growth never copies much. No key is negative, so the sign of a difference compares two.
 */
final class PagedHeap {
  private static final int PAGE_BITS = 9;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int FIRST_ROOM = 32;

  /** An entry is its two keys and its item. */
  private static final int STRIDE = 3;

  /** With the root here, the four children of an entry begin at a multiple of four: in one page. */
  private static final int ROOT = 3;

  /**
   * The first key of every free place after the root, so that an entry always has four children.
   */
  private static final long VACANT = Long.MAX_VALUE;

  private long[][] pages = {vacant(new long[0], FIRST_ROOM)};
  private int end = ROOT;

  int size() {
    return end - ROOT;
  }

  /** Returns the first key of an entry. Entry 0 is the lowest, and the rest are in no order. */
  long major(int entry) {
    return pages[(ROOT + entry) >>> PAGE_BITS][at(ROOT + entry)];
  }

  long minor(int entry) {
    return pages[(ROOT + entry) >>> PAGE_BITS][at(ROOT + entry) + 1];
  }

  int firstItem() {
    return (int) pages[0][STRIDE * ROOT + 2];
  }

  /** Adds an item. The major key must be below the greatest {@code long}. */
  void add(long major, long minor, int item) {
    int hole = end++;
    if (hole % FIRST_ROOM == 0) {
      makeRoom(hole);
    }
    siftUp(hole, major, minor, item);
  }

  /** Moves the hole down to a leaf and fills it from there, which has the fewest branches. */
  void removeFirst() {
    long[] last = pages[--end >>> PAGE_BITS];
    long major = last[at(end)];
    long minor = last[at(end) + 1];
    long item = last[at(end) + 2];
    last[at(end)] = VACANT;
    int hole = ROOT;
    long[] page = pages[0];
    while (4L * (hole - 2) < end) {
      int child = 4 * (hole - 2);
      long[] below = pages[child >>> PAGE_BITS];
      int first = at(child);
      int left = precedes(below, first + STRIDE, first);
      int right = 2 + precedes(below, first + 3 * STRIDE, first + 2 * STRIDE);
      int best =
          left + ((right - left) & -precedes(below, first + STRIDE * right, first + STRIDE * left));
      int from = first + STRIDE * best;
      write(page, at(hole), below[from], below[from + 1], below[from + 2]);
      hole = child + best;
      page = below;
    }
    if (end > ROOT) {
      siftUp(hole, major, minor, item);
    }
  }

  private void siftUp(int start, long major, long minor, long item) {
    int hole = start;
    long[] page = pages[hole >>> PAGE_BITS];
    while (hole > ROOT) {
      int parent = (hole >>> 2) + 2;
      long[] above = pages[parent >>> PAGE_BITS];
      int from = at(parent);
      if (above[from] < major || (above[from] == major && above[from + 1] < minor)) {
        break;
      }
      write(page, at(hole), above[from], above[from + 1], above[from + 2]);
      hole = parent;
      page = above;
    }
    write(page, at(hole), major, minor, item);
  }

  /** The first page starts short, since most searches are small. */
  private void makeRoom(int entry) {
    int page = entry >>> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (pages[page] == null) {
      pages[page] = vacant(new long[0], PAGE);
    } else if (at(entry) == pages[page].length) {
      pages[page] = vacant(pages[page], 4 * entry);
    }
  }

  private static long[] vacant(long[] page, int entries) {
    long[] grown = Arrays.copyOf(page, STRIDE * entries);
    Arrays.fill(grown, page.length, grown.length, VACANT);
    return grown;
  }

  /** Returns 1 if the first entry has the lower pair, and else 0: a branch here is a coin toss. */
  private static int precedes(long[] page, int a, int b) {
    return (int) ((page[a] - page[b] + ((page[a + 1] - page[b + 1]) >> 63)) >>> 63);
  }

  private static int at(int entry) {
    return STRIDE * (entry & (PAGE - 1));
  }

  private static void write(long[] page, int at, long major, long minor, long item) {
    page[at] = major;
    page[at + 1] = minor;
    page[at + 2] = item;
  }
}
