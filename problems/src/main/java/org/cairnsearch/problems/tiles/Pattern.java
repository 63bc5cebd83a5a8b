package org.cairnsearch.problems.tiles;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.cairnsearch.table.Abstraction;

/**
 * A group of tiles whose moves one table counts. Patterns are laid out for the goal with the blank
 * first, where each tile's number is also its home.
 */
final class Pattern implements Abstraction {
  static final int MAX_CELLS = Long.SIZE;

  private static final int MAX_TILES = 6;
  private static final int MAX_CELL_SETS = 400_000;

  /** On random boards this needs a third of the nodes of the usual 6-6-3 partition. */
  private static final int[][] FIFTEEN = {{1, 2, 3, 4, 5, 6}, {7, 11, 15}, {8, 9, 10, 12, 13, 14}};

  /** From Korf and Felner, "Disjoint Pattern Database Heuristics", 2002. */
  private static final int[][] TWENTY_FOUR = {
    {1, 2, 5, 6, 7, 12}, {3, 4, 8, 9, 13, 14}, {10, 11, 15, 16, 20, 21}, {17, 18, 19, 22, 23, 24}
  };

  // Guava's cache takes longer to load than the 15-puzzle's tables do.
  private static final Map<List<Integer>, SoftReference<PatternSpace>> SPACES = new HashMap<>();

  final PatternSpace space;
  final int[] tiles;

  Pattern(Grid grid, int[] tiles) {
    this.tiles = tiles;
    this.space = spaceOf(grid, tiles.length);
  }

  private static synchronized PatternSpace spaceOf(Grid grid, int tiles) {
    List<Integer> key = List.of(grid.rows, grid.columns, tiles);
    SoftReference<PatternSpace> held = SPACES.get(key);
    PatternSpace space = held == null ? null : held.get();
    if (space == null) {
      space = new PatternSpace(grid, tiles);
      SPACES.put(key, new SoftReference<>(space));
    }
    return space;
  }

  /** Splits the tiles into groups of near neighbours, as large as tables of modest size allow. */
  static int[][] partition(Grid grid) {
    if (grid.rows == grid.columns && (grid.rows == 4 || grid.rows == 5)) {
      return grid.rows == 4 ? FIFTEEN : TWENTY_FOUR;
    }
    int most = Math.min(MAX_TILES, grid.cells - 1);
    while (LongMath.binomial(grid.cells, most) > MAX_CELL_SETS) {
      most--;
    }
    List<Integer> path = snake(grid);
    int[][] groups = new int[(path.size() + most - 1) / most][];
    for (int i = 0; i < groups.length; i++) {
      groups[i] =
          Ints.toArray(
              path.subList(i * path.size() / groups.length, (i + 1) * path.size() / groups.length));
    }
    return groups;
  }

  /** Lists the tiles along bands of two rows, or three at the end, turning at each edge. */
  private static List<Integer> snake(Grid grid) {
    List<Integer> path = new ArrayList<>();
    for (int top = 0; top + 1 < grid.rows; top += 2) {
      int height = top + 3 == grid.rows ? 3 : 2;
      for (int i = 0; i < height * grid.columns; i++) {
        int column = top % 4 == 0 ? i / height : grid.columns - 1 - i / height;
        path.add((top + i % height) * grid.columns + column);
      }
    }
    return path.subList(1, path.size());
  }

  static String tableName(Grid grid, int[] tiles) {
    return "tiles-v1-" + grid + "-" + Ints.join(".", tiles);
  }

  @Override
  public long size() {
    return space.size();
  }

  @Override
  public long[] goals() {
    return new long[] {space.index(space.position(tiles, 0))};
  }

  @Override
  public void neighbors(long index, LongConsumer out) {
    space.neighbors(index, out);
  }

  @Override
  public boolean reversible() {
    return true;
  }

  @Override
  public boolean compact() {
    return true;
  }
}
