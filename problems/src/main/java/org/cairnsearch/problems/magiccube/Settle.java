package org.cairnsearch.problems.magiccube;

import org.cairnsearch.Move;

/**
 * The move of the {@link CubeTree}: chooses the next free integer, which settles some cells.
 *
 * @param integer the choice
 * @param pairs has bit v set if one of those cells takes 63 - v or 63 + v
 */
public record Settle(int integer, long pairs) implements Move<PartialCube> {
  @Override
  public PartialCube apply(PartialCube cube) {
    cube.integers[cube.level++] = integer;
    cube.unused ^= pairs;
    return cube;
  }

  @Override
  public void undo(PartialCube cube) {
    cube.integers[--cube.level] = 0;
    cube.unused ^= pairs;
  }
}
