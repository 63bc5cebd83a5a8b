package org.cairnsearch.examples.grid;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A map of free and blocked cells. A diagonal move needs both cells beside it free. Immutable. */
public final class Grid {
  static final int MAX_SIDE = 8192;

  private static final Heading[] HEADINGS = Heading.values();

  /** The list for each set of headings, which is a bit for each. */
  private static final List<List<Heading>> LISTS =
      IntStream.range(0, 1 << HEADINGS.length)
          .mapToObj(set -> Arrays.stream(HEADINGS).filter(h -> (set & h.bit) != 0).toList())
          .toList();

  private final int width;
  private final int height;
  private final BitSet free;
  private final byte[] exits;

  /**
   * Creates a map of up to 8,192 cells a side.
   *
   * @param free has the bit {@code y * width + x} of each free cell
   */
  public Grid(int width, int height, BitSet free) {
    checkArgument(
        Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_SIDE,
        "the size is %s by %s; give 1 to %s a side",
        width,
        height,
        MAX_SIDE);
    this.width = width;
    this.height = height;
    this.free = free.get(0, width * height);
    this.exits = new byte[width * height];
    this.free.stream().forEach(cell -> exits[cell] = findExits(cell % width, cell / width));
  }

  private byte findExits(int x, int y) {
    int set = 0;
    for (Heading h : HEADINGS) {
      if (isFree(x + h.dx, y + h.dy) && isFree(x + h.dx, y) && isFree(x, y + h.dy)) {
        set |= h.bit;
      }
    }
    return (byte) set;
  }

  /** Returns the number of columns. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return height;
  }

  /** Returns whether the cell is on the map and not blocked. */
  public boolean isFree(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height && free.get(y * width + x);
  }

  List<Heading> exits(Position position) {
    return LISTS.get(Byte.toUnsignedInt(exits[position.y * width + position.x]));
  }
}
