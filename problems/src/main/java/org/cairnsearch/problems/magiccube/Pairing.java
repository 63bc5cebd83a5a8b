package org.cairnsearch.problems.magiccube;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cairnsearch.problems.magic.Arrangements;

/**
 * The paired form of order 5: 63 in the centre, and every other cell with a mate, the two summing
 * to 126. That makes many lines magic for nothing, and halves the unknowns.
 *
 * <p>With coordinates from -2 to 2, the mate of (x, y, z) is (-x, -y, -z), except that in the two
 * outer layers a y or z smaller than 2 in size keeps its sign.
 */
final class Pairing {
  static final int ORDER = 5;
  static final int CELLS = 125;

  /** The centre cell; also the number of pairs, whose first cells are those below it. */
  static final int CENTER = 62;

  static final int CENTER_VALUE = 63;
  static final Lines LINES = new Lines(ORDER);

  private static final int[] MATES = new int[CELLS];

  static {
    Arrays.setAll(
        MATES,
        cell -> {
          int x = cell / 25 - 2;
          return CENTER - 25 * x + 5 * mirror(x, cell / 5 % 5 - 2) + mirror(x, cell % 5 - 2);
        });
  }

  private Pairing() {}

  private static int mirror(int x, int other) {
    return Math.abs(x) == 2 && Math.abs(other) < 2 ? other : -other;
  }

  static int mate(int cell) {
    return MATES[cell];
  }

  /** Refuses a cube that does not have the form, which no move could then give it. */
  static void check(Cube cube) {
    for (int cell = CENTER; cell >= 0; cell--) {
      int sum = cube.cells[cell] + cube.cells[mate(cell)];
      checkArgument(
          sum == 2 * CENTER_VALUE,
          "The cube is not paired: it needs 63 in the centre, and mates that sum to 126, but cell %s holds %s",
          cell,
          cube.cells[cell]);
    }
  }

  /** Returns the paired cube whose cells below the centre are 63 plus the offsets. */
  static Cube cube(int[] offsets) {
    int[] cells = new int[CELLS];
    cells[CENTER] = CENTER_VALUE;
    for (int cell = 0; cell < CENTER; cell++) {
      cells[cell] = CENTER_VALUE + offsets[cell];
      cells[mate(cell)] = CENTER_VALUE - offsets[cell];
    }
    return new Cube(LINES, cells);
  }

  static Cube randomCube(RandomGenerator random) {
    int[] offsets = Arrangements.shuffled(CENTER, random);
    Arrays.setAll(offsets, cell -> random.nextBoolean() ? offsets[cell] : -offsets[cell]);
    return cube(offsets);
  }
}
