package org.cairnsearch.problems.magiccube;

import java.util.Arrays;

/**
 * Tells the rare nodes of the tree that have many leaves below them for the work of finding those.
 *
 * <p>However the unused numbers are placed, the squares of their offsets have the same sum S, so
 * the placings lie on a sphere. Those that meet the equations lie where a flat space cuts it, in a
 * smaller sphere whose squared radius is R. A small S means that the extreme numbers are used up,
 * so that a line is likelier to come out right. A large R/S means that the lines left open need
 * little to balance them; below about a half they need more than the unused numbers can give.
 */
final class Promise {
  /** S and R at the root: the sum of the squares of 1 to 62. */
  static final int ALL_SQUARES = 62 * 63 * 125 / 6;

  /**
   * By level, the most S in thousands and the least R/S in hundredths that a choice may leave. Each
   * is about where the nodes stop yielding more leaves for their work than the search as a whole.
   * Tighter limits would be a little faster, but leave too small a tree for a long run.
   */
  private static final int[] MOST_SQUARES = {
    82, 82, 82, 76, 69, 67, 63, 59, 55, 48, 43, 37, 33, 30, 28
  };

  private static final int[] LEAST_SHARE = {
    0, 0, 82, 79, 74, 67, 57, 55, 50, 40, 34, 35, 28, 17, 8
  };

  /** Each level takes off R the square of this combination of the integers up to its own. */
  static final double[][] AXES = axes();

  private Promise() {}

  static int mostSquares(int level) {
    return level < MOST_SQUARES.length ? 1000 * MOST_SQUARES[level] : ALL_SQUARES;
  }

  static double leastShare(int level) {
    return level < LEAST_SHARE.length ? LEAST_SHARE[level] / 100.0 : 0;
  }

  /** Gram-Schmidt, from the last level to the first, since the later ones are still free. */
  private static double[][] axes() {
    int levels = Equations.LEVELS;
    double[][] products = new double[levels][levels];
    for (int[] factors : Equations.FACTORS) {
      for (int i = 0; i < levels; i++) {
        for (int j = 0; j < levels; j++) {
          products[i][j] += factors[i] * factors[j];
        }
      }
    }
    double[][] axes = new double[levels][];
    for (int level = levels - 1; level >= 0; level--) {
      double length = Math.sqrt(products[level][level]);
      double[] axis = Arrays.stream(products[level], 0, level + 1).map(p -> p / length).toArray();
      for (int i = 0; i < level; i++) {
        for (int j = 0; j < level; j++) {
          products[i][j] -= axis[i] * axis[j];
        }
      }
      axes[level] = axis;
    }
    return axes;
  }
}
