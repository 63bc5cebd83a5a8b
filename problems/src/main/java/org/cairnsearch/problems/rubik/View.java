package org.cairnsearch.problems.rubik;

import java.util.ArrayList;
import java.util.List;

/**
 * One of six ways to look at a cube: with any axis upright, as it is or inverted. Each has the same
 * solutions, but splits them into phases differently, so it is another chance of an early find.
 *
 * @param cube the cube as it is seen
 * @param symmetries the set of those known to {@linkplain Symmetry#fixing(Cube) fix} it
 * @param commuting the set of turns known to give the same cube before it as after it
 */
record View(Cube cube, Symmetry tilt, boolean inverted, int symmetries, int commuting) {
  static List<View> of(Cube cube) {
    List<View> views = new ArrayList<>();
    Cube inverse = cube.inverse();
    for (Symmetry tilt : Symmetry.DIAGONAL) {
      views.add(new View(tilt.apply(cube), tilt, false, 0, 0));
      views.add(new View(tilt.apply(inverse), tilt, true, 0, 0));
    }
    return views;
  }

  /** Finds each view's symmetries, and drops those that are upright images of an earlier one. */
  static List<View> reduced(List<View> views) {
    List<View> kept = new ArrayList<>();
    List<Cube> images = new ArrayList<>();
    for (View view : views) {
      if (!images.contains(view.cube)) {
        kept.add(
            new View(
                view.cube,
                view.tilt,
                view.inverted,
                Symmetry.fixing(view.cube),
                commuting(view.cube)));
        Symmetry.UPRIGHT.forEach(symmetry -> images.add(symmetry.apply(view.cube)));
      }
    }
    return kept;
  }

  boolean commutes(Turn turn) {
    return (commuting >> turn.index() & 1) != 0;
  }

  private static int commuting(Cube cube) {
    int turns = 0;
    for (Turn turn : Turn.ALL) {
      turns |= cube.behind(turn).equals(turn.apply(cube)) ? 1 << turn.index() : 0;
    }
    return turns;
  }

  /** Turns a solution of the cube as it is seen into one of the cube itself. */
  List<Turn> restore(List<Turn> solution) {
    List<Turn> upright = solution.stream().map(tilt::preimage).toList();
    return inverted ? Turn.undoing(upright) : upright;
  }
}
