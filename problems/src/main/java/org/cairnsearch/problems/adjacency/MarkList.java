package org.cairnsearch.problems.adjacency;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** The moves at a set of cells, in reading order. A search reuses one list for each ply. */
final class MarkList extends AbstractList<Mark> implements RandomAccess {
  private final byte[] order = new byte[Cells.COUNT];
  private long cells;
  private int size;

  /** Sibling positions differ in two cells, so only the entries between those are written anew. */
  MarkList showing(long next) {
    long changed = cells ^ next;
    if (changed != 0) {
      int count = Long.bitCount(next);
      long before = Long.lowestOneBit(changed) - 1;
      long through = count == size ? -1L >>> Long.numberOfLeadingZeros(changed) : -1L;
      int at = Long.bitCount(next & before);
      for (long rest = next & ~before & through; rest != 0; rest &= rest - 1) {
        order[at++] = (byte) Long.numberOfTrailingZeros(rest);
      }
      cells = next;
      size = count;
    }
    return this;
  }

  @Override
  public Mark get(int index) {
    return Mark.of(order[Objects.checkIndex(index, size)]);
  }

  @Override
  public int size() {
    return size;
  }
}
