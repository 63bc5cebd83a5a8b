package org.cairnsearch.problems.rubik;

import java.util.Arrays;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** A cube's pieces, and what phase 1 sees of them with each of the three axes upright. */
final class WholeCubeState implements State<WholeCubeState> {
  static final int AXES = 3;

  /** At {@code axis * Turn.COUNT + turn}, what the turn becomes when that axis is upright. */
  private static final int[] TURNS_BY_AXIS =
      Symmetry.DIAGONAL.stream()
          .flatMapToInt(tilt -> Turn.ALL.stream().mapToInt(turn -> tilt.apply(turn).index()))
          .toArray();

  private final PhaseOneState[] axes = new PhaseOneState[AXES];
  private long corners;
  private long edges;

  WholeCubeState(Cube cube) {
    corners = cube.corners;
    edges = cube.edges;
    Arrays.setAll(axes, axis -> new PhaseOneState().set(Symmetry.DIAGONAL.get(axis).apply(cube)));
  }

  void turn(int turn) {
    corners = PieceTurns.corners(corners, turn);
    edges = PieceTurns.edges(edges, turn);
    for (int axis = 0; axis < AXES; axis++) {
      axes[axis].turn(TURNS_BY_AXIS[axis * Turn.COUNT + turn]);
    }
  }

  Cube cube() {
    return new Cube(corners, edges);
  }

  int estimate(int axis, PruningTables tables) {
    return axes[axis].estimate(tables);
  }

  int estimateAfter(int turn, int axis, int current, PruningTables tables) {
    return axes[axis].estimateAfter(TURNS_BY_AXIS[axis * Turn.COUNT + turn], current, tables);
  }

  /** Returns those of a set of turns after which no axis has an estimate over {@code highest}. */
  int within(int turns, int highest, PruningTables tables) {
    int kept = turns;
    for (int axis = 0; axis < AXES && kept != 0; axis++) {
      kept = tilt(axes[axis].within(kept, highest, tables));
    }
    return kept;
  }

  /** Returns what a set of turns becomes when the next axis is upright. Three tilts restore it. */
  private static int tilt(int turns) {
    int onUAndD = 0b000_000_111_000_000_111;
    return (turns & ~onUAndD) >>> 3 | (turns & onUAndD) << 6;
  }

  @Override
  public WholeCubeState copy() {
    return new WholeCubeState(cube());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WholeCubeState that && corners == that.corners && edges == that.edges;
  }

  @Override
  public int hashCode() {
    return cube().hashCode();
  }

  @Override
  public String toString() {
    return cube().toString();
  }
}
