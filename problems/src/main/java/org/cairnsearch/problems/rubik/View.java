package org.cairnsearch.problems.rubik;

import java.util.ArrayList;
import java.util.List;

/**
 * One of six ways to look at a cube: with any axis upright, as it is or inverted. Each has the same
 * solutions, but splits them into phases differently, so it is another chance of an early find.
 *
 * @param cube the cube as it is seen
 * @param symmetries the set of those known to {@linkplain Symmetry#fixing(Cube) fix} it
 */
record View(Cube cube, Symmetry tilt, boolean inverted, int symmetries) {
  static List<View> of(Cube cube) {
    List<View> views = new ArrayList<>();
    Cube inverse = cube.inverse();
    for (Symmetry tilt : Symmetry.DIAGONAL) {
      views.add(new View(tilt.apply(cube), tilt, false, 0));
      views.add(new View(tilt.apply(inverse), tilt, true, 0));
    }
    return views;
  }

  /** Finds each view's symmetries, and drops those that are upright images of an earlier one. */
  static List<View> reduced(List<View> views) {
    List<View> kept = new ArrayList<>();
    List<Cube> images = new ArrayList<>();
    for (View view : views) {
      if (!images.contains(view.cube)) {
        kept.add(new View(view.cube, view.tilt, view.inverted, Symmetry.fixing(view.cube)));
        Symmetry.UPRIGHT.forEach(symmetry -> images.add(symmetry.apply(view.cube)));
      }
    }
    return kept;
  }

  /** Turns a solution of the cube as it is seen into one of the cube itself. */
  List<Turn> restore(List<Turn> solution) {
    List<Turn> upright = solution.stream().map(tilt::preimage).toList();
    return inverted ? Turn.undoing(upright) : upright;
  }
}
