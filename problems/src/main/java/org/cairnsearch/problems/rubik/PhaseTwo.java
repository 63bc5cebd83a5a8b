package org.cairnsearch.problems.rubik;

import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;

/** Phase 2: solve a cube that has finished phase 1, with U, D, R2, L2, F2 and B2 alone. */
record PhaseTwo(Cube cube, PruningTables tables)
    implements PathProblem<PhaseTwoState, PhaseTwo.Step>, Evaluator<PhaseTwoState, PhaseTwo.Step> {
  private static final List<Step> FIRST = MoveList.of(Turn.PHASE_TWO, Step::of);
  private static final List<List<Step>> AFTER = MoveList.following(Turn.PHASE_TWO, Step::of);

  /** A turn, with its column in the move tables and that of its inverse. */
  record Step(Turn turn, int forward, int back) implements Move<PhaseTwoState> {
    static Step of(Turn turn) {
      return new Step(turn, Turn.PHASE_TWO.indexOf(turn), Turn.PHASE_TWO.indexOf(turn.inverse()));
    }

    @Override
    public PhaseTwoState apply(PhaseTwoState state) {
      state.turn(forward);
      return state;
    }

    @Override
    public void undo(PhaseTwoState state) {
      state.turn(back);
    }
  }

  @Override
  public PhaseTwoState start() {
    return new PhaseTwoState().set(cube);
  }

  @Override
  public boolean isGoal(PhaseTwoState state) {
    return state.isGoal();
  }

  @Override
  public List<Step> moves(PhaseTwoState state) {
    return FIRST;
  }

  @Override
  public List<Step> movesAfter(PhaseTwoState state, Step previous) {
    return AFTER.get(previous.turn().index());
  }

  @Override
  public long prunableMoves(
      PhaseTwoState state, List<Step> moves, double estimate, double ceiling) {
    return moves instanceof MoveList<Step> list
        ? list.placesOutside(state.within(list.turns(), MoveList.highestEstimate(ceiling), tables))
        : 0;
  }

  @Override
  public boolean detectRepeats() {
    return false;
  }

  @Override
  public Evaluator<PhaseTwoState, Step> evaluator() {
    return this;
  }

  @Override
  public double evaluate(PhaseTwoState state) {
    return state.estimate(tables);
  }

  @Override
  public double evaluateAfter(PhaseTwoState state, Step step, double current) {
    return state.estimateAfter(step.forward(), tables);
  }
}
