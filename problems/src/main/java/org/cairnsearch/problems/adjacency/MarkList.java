package org.cairnsearch.problems.adjacency;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/** The moves at a set of cells, in reading order. A search reuses one list for each ply. */
final class MarkList extends AbstractList<Mark> implements RandomAccess {
  private long cells;

  /** The cells of {@link #indexed} in order. Only {@link #get} needs them; iterating does not. */
  private final byte[] order = new byte[Cells.COUNT];

  private long indexed;

  MarkList showing(long next) {
    cells = next;
    return this;
  }

  @Override
  public Mark get(int index) {
    if (indexed != cells) {
      reindex();
    }
    return Mark.of(order[Objects.checkIndex(index, size())]);
  }

  /** Sibling positions differ in two cells, so only the entries between those are written anew. */
  private void reindex() {
    long changed = indexed ^ cells;
    long before = Long.lowestOneBit(changed) - 1;
    long through =
        size() == Long.bitCount(indexed) ? -1L >>> Long.numberOfLeadingZeros(changed) : -1L;
    int at = Long.bitCount(cells & before);
    for (long rest = cells & ~before & through; rest != 0; rest &= rest - 1) {
      order[at++] = (byte) Long.numberOfTrailingZeros(rest);
    }
    indexed = cells;
  }

  @Override
  public int size() {
    return Long.bitCount(cells);
  }

  @Override
  public Iterator<Mark> iterator() {
    return new Marks(cells);
  }

  private static final class Marks implements Iterator<Mark> {
    private long rest;

    Marks(long cells) {
      rest = cells;
    }

    @Override
    public boolean hasNext() {
      return rest != 0;
    }

    @Override
    public Mark next() {
      if (rest == 0) {
        throw new NoSuchElementException();
      }
      Mark mark = Mark.first(rest);
      rest &= rest - 1;
      return mark;
    }
  }
}
