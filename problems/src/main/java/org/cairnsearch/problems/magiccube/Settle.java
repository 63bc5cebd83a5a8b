package org.cairnsearch.problems.magiccube;

import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/** The move of the {@link CubeTree}: chooses the next free integer, which settles some cells. */
public final class Settle implements Move<PartialCube> {
  final int integer;

  /** Bit v is set if one of those cells takes 63 - v or 63 + v. */
  private final long pairs;

  /** What this takes off the S of the {@link Promise}, and the R that it leaves. */
  final int squares;

  final double radius;

  Settle(int integer, long pairs, int squares, double radius) {
    this.integer = integer;
    this.pairs = pairs;
    this.squares = squares;
    this.radius = radius;
  }

  @Override
  public PartialCube apply(PartialCube cube) {
    cube.integers[cube.level++] = integer;
    cube.unused ^= pairs;
    cube.squares -= squares;
    cube.radii[cube.level] = radius;
    return cube;
  }

  @Override
  public void undo(PartialCube cube) {
    cube.integers[--cube.level] = 0;
    cube.unused ^= pairs;
    cube.squares += squares;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settle that && integer == that.integer && pairs == that.pairs;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(pairs) + integer;
  }

  @Override
  public String toString() {
    return "Settle[" + integer + "]";
  }
}
