package org.cairnsearch.problems.magiccube;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of the paired cube as linear equations, solved once in whole numbers. The unknowns are
 * the offsets from 63 of the 62 cells below the centre. Each comes out as a sum of multiples of a
 * few free integers, one for each level of the tree, and is settled by the last that it uses.
 *
 * <p>All the lines would leave 19 integers. The diagonals of the two outer layers are left to
 * chance, which makes it 21: leaves are then far more common, and each has 105 lines or more.
 */
final class Equations {
  /**
   * The cell that each level chooses, from the centre outwards: in the inner 3×3×3, the ring of the
   * second layer, the ring of the middle one, and the outer layer. This order settles the other
   * cells early, so that a clash is found high in the tree.
   */
  private static final int[] CHOSEN = {
    31, 33, 41, 32, 36, 25, 26, 27, 28, 30, 51, 50, 0, 10, 5, 2, 1, 6, 7, 11, 12
  };

  static final int LEVELS = CHOSEN.length;

  /**
   * This level's integer must be odd. The offsets add up to an odd number, as 1 to 62 do, and every
   * other integer adds an even amount to that sum.
   */
  static final int ODD_LEVEL = 1;

  /** After this level, the two diagonals of an outer layer fix the number where they cross. */
  static final int CROSSING_LEVEL = 15;

  private static final int CROSSING = 12;
  private static final int UNKNOWNS = Pairing.CENTER;

  /** The multiple of each level's integer in each cell's offset, by cell and level. */
  static final int[][] FACTORS = new int[UNKNOWNS][LEVELS];

  /** The cells that each level settles. */
  static final int[][] SETTLED = new int[LEVELS][];

  /** How many lines may still be wrong once so many levels are decided. */
  static final int[] OPEN_LINES = new int[LEVELS + 1];

  static {
    // A basis of the whole-number solutions of the equations so far.
    List<int[]> basis = new ArrayList<>();
    for (int cell = 0; cell < UNKNOWNS; cell++) {
      basis.add(sumOf(cell));
    }
    for (int[] line : Pairing.LINES.cells) {
      if (!isOuterDiagonal(line)) {
        extract(basis, sumOf(line));
      }
    }
    int[] levelOf = new int[UNKNOWNS];
    for (int level = 0; level < LEVELS; level++) {
      int[] factors = requireNonNull(extract(basis, sumOf(CHOSEN[level])));
      for (int cell = 0; cell < UNKNOWNS; cell++) {
        FACTORS[cell][level] = factors[cell];
        levelOf[cell] = factors[cell] != 0 ? level : levelOf[cell];
      }
    }
    Arrays.setAll(
        SETTLED, level -> IntStream.range(0, UNKNOWNS).filter(c -> levelOf[c] == level).toArray());
    for (int[] line : Pairing.LINES.cells) {
      int[] sum = sumOf(line);
      int last = isOuterDiagonal(line) ? LEVELS : -1;
      for (int cell = 0; cell < UNKNOWNS; cell++) {
        last = sum[cell] != 0 ? Math.max(last, levelOf[cell]) : last;
      }
      for (int decided = 0; decided <= last; decided++) {
        OPEN_LINES[decided]++;
      }
    }
  }

  private Equations() {}

  /**
   * Returns by level the multiples in three times the offset that the crossing of the outer
   * diagonals must have, if they are both to be magic. The later levels cancel out.
   */
  static int[] tripleCrossing() {
    int[] multiples = new int[LEVELS];
    for (int level = 0; level < LEVELS; level++) {
      multiples[level] = 3 * FACTORS[CROSSING][level];
      for (int i = 0; i < Pairing.ORDER; i++) {
        multiples[level] -= FACTORS[6 * i][level] + FACTORS[4 * i + 4][level];
      }
    }
    return multiples;
  }

  private static boolean isOuterDiagonal(int[] line) {
    int stride = line[1] - line[0];
    return (stride == 4 || stride == 6) && (line[0] < 25 || line[0] >= 100);
  }

  /** Returns the sum of some cells' offsets, as a multiple of each unknown. */
  private static int[] sumOf(int... cells) {
    int[] sum = new int[UNKNOWNS];
    for (int cell : cells) {
      if (cell != Pairing.CENTER) {
        sum[Math.min(cell, Pairing.mate(cell))] += cell < Pairing.CENTER ? 1 : -1;
      }
    }
    return sum;
  }

  /**
   * Runs Euclid's algorithm on the basis until only one vector changes the sum, and takes that one
   * out. Returns it, or null if none changes the sum.
   */
  private static int @Nullable [] extract(List<int[]> basis, int[] sum) {
    int[] changes = basis.stream().mapToInt(vector -> dot(vector, sum)).toArray();
    while (true) {
      int least = -1;
      int changing = 0;
      for (int i = 0; i < changes.length; i++) {
        if (changes[i] != 0) {
          changing++;
          least = least < 0 || Math.abs(changes[i]) < Math.abs(changes[least]) ? i : least;
        }
      }
      if (changing <= 1) {
        return changing == 0 ? null : basis.remove(least);
      }
      for (int i = 0; i < changes.length; i++) {
        int times = i == least ? 0 : changes[i] / changes[least];
        changes[i] -= times * changes[least];
        for (int cell = 0; cell < UNKNOWNS && times != 0; cell++) {
          basis.get(i)[cell] -= times * basis.get(least)[cell];
        }
      }
    }
  }

  /** Returns the dot product, over the length of the first. */
  static int dot(int[] first, int[] second) {
    int dot = 0;
    for (int i = 0; i < first.length; i++) {
      dot += first[i] * second[i];
    }
    return dot;
  }
}
