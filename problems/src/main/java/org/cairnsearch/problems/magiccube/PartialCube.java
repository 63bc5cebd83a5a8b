package org.cairnsearch.problems.magiccube;

import java.util.Arrays;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** The state of the {@link CubeTree}: a paired cube of order 5 with some of its cells settled. */
public final class PartialCube implements State<PartialCube> {
  /** Bit v is set for each pair 63 - v and 63 + v, with v from 1 to 62. */
  private static final long ALL_PAIRS = (1L << 63) - 2;

  /** The integer chosen at each level, and zero at those still to come. */
  final int[] integers = new int[Equations.LEVELS];

  int level;

  /** The pairs that no settled cell holds. */
  long unused = ALL_PAIRS;

  /** The S of the {@link Promise}, and its R before each level up to this one. */
  int squares = Promise.ALL_SQUARES;

  final double[] radii = new double[Equations.LEVELS + 1];

  PartialCube() {
    radii[0] = Promise.ALL_SQUARES;
  }

  /** Returns a cell's offset from 63, as far as the levels that are decided make it up. */
  int offset(int cell) {
    int[] factors = Equations.FACTORS[cell];
    int offset = 0;
    for (int i = 0; i < level; i++) {
      offset += factors[i] * integers[i];
    }
    return offset;
  }

  /** Returns a whole cube: the settled cells, and the unused numbers in the others. */
  public Cube toCube() {
    int[] offsets = new int[Pairing.CENTER];
    long rest = unused;
    for (int i = 0; i < Equations.LEVELS; i++) {
      for (int cell : Equations.SETTLED[i]) {
        offsets[cell] = i < level ? offset(cell) : Long.numberOfTrailingZeros(rest);
        rest &= ~(1L << Math.abs(offsets[cell]));
      }
    }
    return Pairing.cube(offsets);
  }

  @Override
  public PartialCube copy() {
    PartialCube copy = new PartialCube();
    System.arraycopy(integers, 0, copy.integers, 0, level);
    System.arraycopy(radii, 0, copy.radii, 0, level + 1);
    copy.level = level;
    copy.unused = unused;
    copy.squares = squares;
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartialCube that
        && level == that.level
        && Arrays.equals(integers, that.integers);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(integers) + level;
  }

  /** Returns the {@linkplain #toCube whole cube} as text. */
  @Override
  public String toString() {
    return toCube().toString();
  }
}
