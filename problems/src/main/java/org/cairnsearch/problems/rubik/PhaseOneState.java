package org.cairnsearch.problems.rubik;

import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** What phase 1 sees of a cube: how its pieces are oriented, and where the middle edges are. */
final class PhaseOneState implements State<PhaseOneState> {
  private final int[] scratch = new int[Turn.COUNT];
  private int twist;
  private int flip;
  private int slice;

  /** Makes this the state of the cube, and returns it. */
  PhaseOneState set(Cube cube) {
    twist = Coordinate.TWIST.of(cube);
    flip = Coordinate.FLIP.of(cube);
    slice = Coordinate.SLICE.of(cube);
    return this;
  }

  /** Makes the turn that has this {@link Turn#index}. */
  void turn(int turn) {
    twist = MoveTables.twist(twist, turn);
    flip = MoveTables.flip(flip, turn);
    slice = MoveTables.slice(slice, turn);
  }

  boolean isGoal() {
    return (twist | flip | slice) == 0;
  }

  int estimate(PruningTables tables) {
    return tables.phaseOne().estimate(PhaseOneSpace.index(twist, flip, slice));
  }

  /** The current estimate only tells the tables where to look first, so a higher one will do. */
  int estimateAfter(int turn, int current, PruningTables tables) {
    return tables
        .phaseOne()
        .estimateBeside(PhaseOneSpace.indexAfter(twist, flip, slice, turn), current);
  }

  /** Returns those of a set of turns after which the estimate is at most {@code highest}. */
  int within(int turns, int highest, PruningTables tables) {
    return tables.phaseOne().within(twist, flip, slice, turns, highest, scratch);
  }

  @Override
  public PhaseOneState copy() {
    var copy = new PhaseOneState();
    copy.twist = twist;
    copy.flip = flip;
    copy.slice = slice;
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhaseOneState that
        && twist == that.twist
        && flip == that.flip
        && slice == that.slice;
  }

  @Override
  public int hashCode() {
    return (slice * 2048 + flip) * 2187 + twist;
  }

  @Override
  public String toString() {
    return "twist " + twist + ", flip " + flip + ", slice " + slice;
  }
}
