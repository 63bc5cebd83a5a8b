package org.cairnsearch.problems.tiles;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * Numbers the ways to place a few tiles on a grid of at most 64 cells, where the other tiles are
 * alike and slide for free.
 *
 * <p>A <em>layout</em> is the set of cells that the tiles take, with the region of other cells in
 * which the blank is shut (Clausecker and Reinefeld, "Zero-Aware Pattern Databases with 1-Bit
 * Compression for Sliding Tile Puzzles", 2019). An <em>order</em> says which tile has which place
 * among those cells, in reading order. The index of both is {@code layout * orders + order}.
 */
final class PatternSpace {
  private static final int BLOCKED = -1;
  private static final int SHIFT_BITS = 6;

  private final Grid grid;
  private final int tiles;
  private final Orders orders;
  private final int[][] binomials;
  private final long leftEdge;

  /** By the rank of a set of cells, its first layout. The others of that set follow it. */
  private final int[] firstLayouts;

  /** By layout, the cells that the blank can reach. */
  private final long[] regions;

  /**
   * By layout, the moving tile's place and the blank's direction: the next layout, above {@code
   * SHIFT_BITS} bits for the {@linkplain Orders#shift shift} of places; or {@code BLOCKED}.
   */
  private final int[] steps;

  PatternSpace(Grid grid, int tiles) {
    this.grid = grid;
    this.tiles = tiles;
    orders = new Orders(tiles);
    binomials = new int[tiles + 1][grid.cells + 1];
    for (int k = 0; k <= tiles; k++) {
      for (int n = k; n <= grid.cells; n++) {
        binomials[k][n] = IntMath.binomial(n, k);
      }
    }
    long edge = 0;
    for (int row = 0; row < grid.rows; row++) {
      edge |= 1L << (row * grid.columns);
    }
    leftEdge = edge;

    long[] sets = new long[binomials[tiles][grid.cells]];
    firstLayouts = new int[sets.length + 1];
    var found = LongStream.builder();
    for (int rank = 0; rank < sets.length; rank++) {
      sets[rank] = rank == 0 ? (1L << tiles) - 1 : nextSet(sets[rank - 1]);
      firstLayouts[rank + 1] =
          firstLayouts[rank] + addRegions(~sets[rank] & (-1L >>> -grid.cells), found);
    }
    regions = found.build().toArray();
    steps = new int[regions.length * tiles * Grid.DIRECTIONS];
    Arrays.fill(steps, BLOCKED);
    for (int rank = 0; rank < sets.length; rank++) {
      for (int layout = firstLayouts[rank]; layout < firstLayouts[rank + 1]; layout++) {
        addSteps(sets[rank], layout);
      }
    }
  }

  long size() {
    return (long) regions.length * orders.count;
  }

  /** Returns the position with tile {@code i} in {@code cells[i]}: its layout above its order. */
  long position(int[] cells, int blank) {
    long set = 0;
    for (int cell : cells) {
      set |= 1L << cell;
    }
    int[] places = new int[tiles];
    for (int tile = 0; tile < tiles; tile++) {
      places[tile] = place(set, cells[tile]);
    }
    return (long) layout(set, blank) << Integer.SIZE | Orders.rank(places);
  }

  /** Returns the position after the blank has gone in {@code direction}, moving {@code tile}. */
  long after(long position, int tile, int direction) {
    int layout = (int) (position >>> Integer.SIZE);
    int order = (int) position;
    int step = steps[(layout * tiles + orders.place(order, tile)) * Grid.DIRECTIONS + direction];
    return (long) (step >>> SHIFT_BITS) << Integer.SIZE | orders.after(order, shiftOf(step));
  }

  long index(long position) {
    return (position >>> Integer.SIZE) * orders.count + (int) position;
  }

  void neighbors(long index, LongConsumer out) {
    int layout = (int) (index / orders.count);
    int order = (int) (index % orders.count);
    int width = tiles * Grid.DIRECTIONS;
    for (int i = layout * width; i < (layout + 1) * width; i++) {
      int step = steps[i];
      if (step != BLOCKED) {
        out.accept(
            (long) (step >>> SHIFT_BITS) * orders.count + orders.after(order, shiftOf(step)));
      }
    }
  }

  private static int shiftOf(int step) {
    return step & ((1 << SHIFT_BITS) - 1);
  }

  /** Hands out each connected region of the cells, and returns their number. */
  private int addRegions(long open, LongConsumer found) {
    int count = 0;
    for (long rest = open; rest != 0; count++) {
      long region = 0;
      for (long grown = Long.lowestOneBit(rest); grown != region; ) {
        region = grown;
        grown |= (region << grid.columns) | (region >>> grid.columns);
        grown |= ((region << 1) & ~leftEdge) | ((region & ~leftEdge) >>> 1);
        grown &= rest;
      }
      found.accept(region);
      rest &= ~region;
    }
    return count;
  }

  private void addSteps(long set, int layout) {
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int from = Long.numberOfTrailingZeros(rest);
      int place = place(set, from);
      for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
        int to = grid.neighbor(from, Grid.opposite(direction));
        if (to != Grid.OUTSIDE && (regions[layout] & (1L << to)) != 0) {
          long next = set ^ (1L << from) ^ (1L << to);
          steps[(layout * tiles + place) * Grid.DIRECTIONS + direction] =
              layout(next, from) << SHIFT_BITS | orders.shift(place, place(next, to));
        }
      }
    }
  }

  private int layout(long set, int blank) {
    int rank = 0; // In the combinatorial number system, which counts sets in numerical order.
    long rest = set;
    for (int k = 1; k <= tiles; k++, rest &= rest - 1) {
      rank += binomials[k][Long.numberOfTrailingZeros(rest)];
    }
    int layout = firstLayouts[rank];
    while ((regions[layout] & (1L << blank)) == 0) {
      layout++;
    }
    return layout;
  }

  private static int place(long set, int cell) {
    return Long.bitCount(set & ((1L << cell) - 1));
  }

  /** Returns the next larger number with as many bits (Gosper's hack). */
  private static long nextSet(long set) {
    long carried = set + Long.lowestOneBit(set);
    return carried | ((set ^ carried) >>> (2 + Long.numberOfTrailingZeros(set)));
  }
}
