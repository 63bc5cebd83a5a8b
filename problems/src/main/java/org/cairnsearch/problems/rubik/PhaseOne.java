package org.cairnsearch.problems.rubik;

import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;

/** Phase 1: bring a cube into the group that U, D, R2, L2, F2 and B2 generate. */
record PhaseOne(Cube cube, PruningTables tables)
    implements PathProblem<PhaseOneState, PhaseOne.Step>, Evaluator<PhaseOneState, PhaseOne.Step> {
  private static final List<Step> FIRST = MoveList.of(Turn.ALL, Step::of);
  private static final List<List<Step>> AFTER = MoveList.following(Turn.ALL, Step::of);

  /** A turn, with its column in the move tables and that of its inverse. */
  record Step(Turn turn, int forward, int back) implements Move<PhaseOneState> {
    static Step of(Turn turn) {
      return new Step(turn, Turn.ALL.indexOf(turn), Turn.ALL.indexOf(turn.inverse()));
    }

    @Override
    public PhaseOneState apply(PhaseOneState state) {
      state.turn(forward);
      return state;
    }

    @Override
    public void undo(PhaseOneState state) {
      state.turn(back);
    }
  }

  @Override
  public PhaseOneState start() {
    return new PhaseOneState().set(cube);
  }

  @Override
  public boolean isGoal(PhaseOneState state) {
    return state.isGoal();
  }

  @Override
  public List<Step> moves(PhaseOneState state) {
    return state.isGoal() ? List.of() : FIRST;
  }

  /** A path ends where it enters the group, so its last turn is never one of phase 2. */
  @Override
  public List<Step> movesAfter(PhaseOneState state, Step previous) {
    return state.isGoal() ? List.of() : AFTER.get(previous.turn().index());
  }

  @Override
  public long prunableMoves(
      PhaseOneState state, List<Step> moves, double estimate, double ceiling) {
    return moves instanceof MoveList<Step> list
        ? list.placesOutside(state.within(list.turns(), MoveList.highestEstimate(ceiling), tables))
        : 0;
  }

  @Override
  public boolean detectRepeats() {
    return false;
  }

  @Override
  public Evaluator<PhaseOneState, Step> evaluator() {
    return this;
  }

  @Override
  public double evaluate(PhaseOneState state) {
    return state.estimate(tables);
  }

  @Override
  public double evaluateAfter(PhaseOneState state, Step step, double current) {
    return state.estimateAfter(step.forward(), (int) current, tables);
  }
}
