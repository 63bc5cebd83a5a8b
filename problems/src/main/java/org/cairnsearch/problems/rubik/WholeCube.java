package org.cairnsearch.problems.rubik;

import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;

/**
 * Solve a cube in one phase, which gives shortest solutions and proofs. A solution finishes phase 1
 * about all three axes, so the furthest of the three is a lower bound (Reid, 1997).
 */
record WholeCube(Cube cube, PruningTables tables)
    implements PathProblem<WholeCubeState, WholeCube.Step>,
        Evaluator<WholeCubeState, WholeCube.Step> {
  private static final List<Step> FIRST = MoveList.of(Turn.ALL, Step::of);
  private static final List<List<Step>> AFTER = MoveList.following(Turn.ALL, Step::of);

  /** A turn, with its column in the move tables and that of its inverse. */
  record Step(Turn turn, int forward, int back) implements Move<WholeCubeState> {
    static Step of(Turn turn) {
      return new Step(turn, Turn.ALL.indexOf(turn), Turn.ALL.indexOf(turn.inverse()));
    }

    @Override
    public WholeCubeState apply(WholeCubeState state) {
      state.turn(forward);
      return state;
    }

    @Override
    public void undo(WholeCubeState state) {
      state.turn(back);
    }
  }

  @Override
  public WholeCubeState start() {
    return new WholeCubeState(cube);
  }

  @Override
  public boolean isGoal(WholeCubeState state) {
    return state.cube().isSolved();
  }

  @Override
  public List<Step> moves(WholeCubeState state) {
    return FIRST;
  }

  @Override
  public List<Step> movesAfter(WholeCubeState state, Step previous) {
    return AFTER.get(previous.turn().index());
  }

  @Override
  public long prunableMoves(
      WholeCubeState state, List<Step> moves, double estimate, double ceiling) {
    return moves instanceof MoveList<Step> list
        ? list.placesOutside(state.within(list.turns(), MoveList.highestEstimate(ceiling), tables))
        : 0;
  }

  @Override
  public boolean detectRepeats() {
    return false;
  }

  @Override
  public Evaluator<WholeCubeState, Step> evaluator() {
    return this;
  }

  @Override
  public double evaluate(WholeCubeState state) {
    int estimate =
        combine(state.estimate(0, tables), state.estimate(1, tables), state.estimate(2, tables));
    return estimate == 1 && isGoal(state) ? 0 : estimate;
  }

  @Override
  public double evaluateAfter(WholeCubeState state, Step step, double current) {
    int estimate =
        combine(
            state.estimateAfter(step.forward(), 0, (int) current, tables),
            state.estimateAfter(step.forward(), 1, (int) current, tables),
            state.estimateAfter(step.forward(), 2, (int) current, tables));
    return estimate == 1 && step.turn().apply(state.cube()).isSolved() ? 0 : estimate;
  }

  /**
   * Bounds the distance of a cube that is not solved. Its solution's last turn is one of phase 2
   * about its own axis, so on that axis phase 1 ends a turn early.
   */
  private static int combine(int a, int b, int c) {
    return Math.max(Math.max(a, Math.max(b, c)), 1 + Math.min(a, Math.min(b, c)));
  }
}
