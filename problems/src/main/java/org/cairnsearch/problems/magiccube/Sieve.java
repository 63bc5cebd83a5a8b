package org.cairnsearch.problems.magiccube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the integers for one level of the tree that repeat no number, and have enough promise. */
final class Sieve {
  private static final int MAX_OFFSET = 62;
  private static final long EVEN_BITS = 0x5555_5555_5555_5555L;

  private static final double ROUNDING = 0.001;

  private static final int[] TRIPLE_CROSSING = Equations.tripleCrossing();

  private final int level;
  private final boolean checksCrossing;
  private final int mostSquares;
  private final double leastShare;

  /** The size of the integer's multiple in each cell. */
  private final int[] steps;

  /** The multiples of the earlier integers in each cell, with the sign that makes its step rise. */
  private final int[][] factors;

  Sieve(int level, boolean magicOnly) {
    int[] cells = Equations.SETTLED[level];
    this.level = level;
    this.mostSquares = Promise.mostSquares(level);
    this.leastShare = Promise.leastShare(level);
    this.checksCrossing = magicOnly && level == Equations.CROSSING_LEVEL;
    this.steps = new int[cells.length];
    this.factors = new int[cells.length][level];
    for (int i = 0; i < cells.length; i++) {
      int[] own = Equations.FACTORS[cells[i]];
      steps[i] = Math.abs(own[level]);
      Arrays.setAll(factors[i], earlier -> own[earlier] * Integer.signum(own[level]));
    }
  }

  List<Settle> choices(PartialCube cube) {
    // With the integer t, cell i is starts[i] + steps[i] * t away from 63, one way or the other.
    int[] starts = new int[steps.length];
    int low = Integer.MIN_VALUE;
    int high = Integer.MAX_VALUE;
    for (int i = 0; i < steps.length; i++) {
      int start = Equations.dot(factors[i], cube.integers);
      starts[i] = start;
      low = Math.max(low, -floorDiv(MAX_OFFSET + start, steps[i]));
      high = Math.min(high, floorDiv(MAX_OFFSET - start, steps[i]));
    }
    double[] axis = Promise.AXES[level];
    double along = 0;
    for (int i = 0; i < level; i++) {
      along += axis[i] * cube.integers[i];
    }
    int crossing = checksCrossing ? Equations.dot(TRIPLE_CROSSING, cube.integers) : 0;
    List<Settle> choices = new ArrayList<>();
    for (int first = low; first <= high; first += Long.SIZE) {
      // Sieve 64 integers at once: bit b stands for first + b.
      long candidates = -1L >>> Math.max(0, first + Long.SIZE - 1 - high);
      if (level == Equations.ODD_LEVEL) {
        candidates &= EVEN_BITS << (~first & 1);
      }
      for (int i = 0; i < steps.length; i++) {
        candidates &= steps[i] == 1 ? unusedFrom(cube.unused, starts[i] + first) : -1L;
      }
      for (; candidates != 0; candidates &= candidates - 1) {
        int integer = first + Long.numberOfTrailingZeros(candidates);
        long pairs = 0;
        int squares = cube.squares;
        for (int i = 0; i < steps.length; i++) {
          int offset = starts[i] + steps[i] * integer;
          pairs |= 1L << Math.abs(offset);
          squares -= offset * offset;
        }
        if (squares <= mostSquares && Long.bitCount(pairs & cube.unused) == steps.length) {
          double length = along + axis[level] * integer;
          double radius = cube.radii[level] - length * length;
          if (radius >= leastShare * squares - ROUNDING
              && (!checksCrossing
                  || hasThird(cube.unused ^ pairs, crossing + TRIPLE_CROSSING[level] * integer))) {
            choices.add(new Settle(integer, pairs, cube.squares - squares, radius));
          }
        }
      }
    }
    return choices;
  }

  private static boolean hasThird(long unused, int triple) {
    int offset = Math.abs(triple) / 3;
    return triple % 3 == 0 && offset <= MAX_OFFSET && (unused >>> offset & 1) != 0;
  }

  /** Most steps are 1 or 2, and division is slow. */
  private static int floorDiv(int value, int step) {
    return step <= 2 ? value >> (step - 1) : Math.floorDiv(value, step);
  }

  /** Returns bit b set if the offset {@code first + b} is unused; {@code first} is in range. */
  private static long unusedFrom(long unused, int first) {
    return first >= 0 ? unused >>> first : unused << -first | Long.reverse(unused) >>> (63 + first);
  }
}
