package org.cairnsearch.problems.rubik;

import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** What is left of a cube after phase 1: the order of its corners, outer edges and middle edges. */
final class PhaseTwoState implements State<PhaseTwoState> {
  private int corners;
  private int edges;
  private int slice;

  /** Makes this the state of a cube that has finished phase 1, and returns it. */
  PhaseTwoState set(Cube cube) {
    corners = Coordinate.CORNER_ORDER.of(cube);
    edges = Coordinate.EDGE_ORDER.of(cube);
    slice = Coordinate.SLICE_ORDER.of(cube);
    return this;
  }

  /** Makes the turn that has this place in {@link Turn#PHASE_TWO}. */
  void turn(int turn) {
    corners = MoveTables.cornerOrder(corners, turn);
    edges = MoveTables.edgeOrder(edges, turn);
    slice = MoveTables.sliceOrder(slice, turn);
  }

  boolean isGoal() {
    return (corners | edges | slice) == 0;
  }

  int estimate(PruningTables tables) {
    return tables.phaseTwo(corners, edges, slice);
  }

  int estimateAfter(int turn, PruningTables tables) {
    return tables.phaseTwo(
        MoveTables.cornerOrder(corners, turn),
        MoveTables.edgeOrder(edges, turn),
        MoveTables.sliceOrder(slice, turn));
  }

  /** Returns those of a set of turns after which the estimate is at most {@code highest}. */
  int within(int turns, int highest, PruningTables tables) {
    return tables.phaseTwoWithin(corners, edges, slice, turns, highest);
  }

  @Override
  public PhaseTwoState copy() {
    var copy = new PhaseTwoState();
    copy.corners = corners;
    copy.edges = edges;
    copy.slice = slice;
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhaseTwoState that
        && corners == that.corners
        && edges == that.edges
        && slice == that.slice;
  }

  @Override
  public int hashCode() {
    return (slice * 40320 + edges) * 40320 + corners;
  }

  @Override
  public String toString() {
    return "corners " + corners + ", edges " + edges + ", slice " + slice;
  }
}
