package org.cairnsearch.problems.tiles;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.cairnsearch.table.DistanceTable;
import org.cairnsearch.table.TableCache;

/**
 * Additive pattern databases (Korf and Felner, 2002). Each table counts the moves of its own tiles
 * only, so their distances add up. A square board is also looked up reflected about its diagonal,
 * and the greater sum counts. A half turn makes the same tables serve the goal with the blank last.
 *
 * <p>The tables hold distances modulo 3, so each board carries its own in a {@link PatternCursor}.
 */
final class PatternDatabases extends TileEvaluator {
  /** The board as it is, and reflected. A board that is not square has the same view twice. */
  static final int VIEWS = 2;

  /**
   * How one view sees one tile.
   *
   * @param slot the number of its pattern, among those of both views
   * @param member its number within the pattern
   * @param turn what to XOR a direction with to get the direction in this view
   */
  record Role(PatternSpace space, DistanceTable table, int slot, int member, int turn) {}

  /** At {@code tile * VIEWS + view}. */
  final Role[] roles;

  final int slots;

  /** By view, the cell in which each cell of the board is seen. */
  private final int[][] seenAt;

  PatternDatabases(Grid grid, Goal goal, TableCache cache) {
    super(grid, goal);
    checkArgument(
        grid.cells <= Pattern.MAX_CELLS,
        "pattern databases serve boards of up to %s cells, but this one is %s; use linear conflict",
        Pattern.MAX_CELLS,
        grid);
    boolean turned = goal == Goal.BLANK_LAST;
    boolean square = grid.rows == grid.columns;
    seenAt = new int[VIEWS][grid.cells];
    for (int cell = 0; cell < grid.cells; cell++) {
      int seen = turned ? grid.cells - 1 - cell : cell;
      seenAt[0][cell] = seen;
      seenAt[1][cell] = square ? grid.column(seen) * grid.columns + grid.row(seen) : seen;
    }
    // With UP, LEFT, RIGHT, DOWN as 0 to 3, a half turn is XOR 3 and the reflection is XOR 1.
    int[] turns = {turned ? 3 : 0, (turned ? 3 : 0) ^ (square ? 1 : 0)};
    short[] solved = goal.board(grid).tiles;
    int[][] groups = Pattern.partition(grid);
    slots = VIEWS * groups.length;
    roles = new Role[VIEWS * grid.cells];
    for (int group = 0; group < groups.length; group++) {
      var pattern = new Pattern(grid, groups[group]);
      DistanceTable table = cache.get(Pattern.tableName(grid, pattern.tiles), pattern);
      for (int view = 0; view < VIEWS; view++) {
        for (int member = 0; member < pattern.tiles.length; member++) {
          int tile = solved[seenAt[view][pattern.tiles[member]]]; // Each view is its own inverse.
          roles[tile * VIEWS + view] =
              new Role(pattern.space, table, group * VIEWS + view, member, turns[view]);
        }
      }
    }
  }

  static boolean areIn(TableCache cache, Grid grid) {
    return Arrays.stream(Pattern.partition(grid))
        .allMatch(tiles -> cache.contains(Pattern.tableName(grid, tiles)));
  }

  @Override
  int estimate(Board board) {
    return cursorOf(board).estimate();
  }

  @Override
  public double evaluateAfter(Board board, Slide slide, double current) {
    if (current == Double.POSITIVE_INFINITY) {
      return current;
    }
    return cursorOf(board).estimateAfter(board.tiles[slide.from], slide.way);
  }

  private PatternCursor cursorOf(Board board) {
    PatternCursor cursor = board.cursor;
    if (cursor == null || cursor.databases != this) {
      cursor = locate(board);
      board.cursor = cursor;
    }
    return cursor;
  }

  private PatternCursor locate(Board board) {
    int[][] cells = new int[slots][0];
    Role[] bySlot = new Role[slots];
    for (int cell = 0; cell < grid.cells; cell++) {
      for (int view = 0; view < VIEWS && cell != board.blank; view++) {
        Role role = roles[board.tiles[cell] * VIEWS + view];
        int slot = role.slot();
        bySlot[slot] = role;
        cells[slot] = Ints.ensureCapacity(cells[slot], role.member() + 1, 0);
        cells[slot][role.member()] = seenAt[view][cell];
      }
    }
    long[] entries = new long[slots];
    for (int slot = 0; slot < slots; slot++) {
      PatternSpace space = bySlot[slot].space();
      long position = space.position(cells[slot], seenAt[slot % VIEWS][board.blank]);
      entries[slot] =
          PatternCursor.entry(position, bySlot[slot].table().distance(space.index(position)));
    }
    return new PatternCursor(this, entries);
  }
}
