package org.cairnsearch.check;

import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Packing;
import org.cairnsearch.PathProblem;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TreeProblem;

/**
 * What solvers take for granted about a model. Later releases may add rules, so a switch needs a
 * default.
 */
public enum Rule {
  /** The model throws nothing in a state that its own moves reach. */
  NO_EXCEPTION("the model throws nothing in a state that its own moves reach"),
  /** Every state meets the invariant that the test gives. */
  INVARIANT("every state meets the invariant"),
  /** States are equal by value. */
  STATE_EQUALITY("states are equal by value"),
  /** Equal states have equal hash codes. */
  HASH_CODE("equal states have equal hash codes"),
  /** Equal states have the same evaluation, keys and number of moves, however they were reached. */
  EQUAL_STATES("equal states behave alike"),
  /** A copy is like its original, and later moves on one do not affect the other. */
  COPY("a copy is complete and independent"),
  /** Moves are immutable and equal by value. */
  MOVE_EQUALITY("moves are immutable and equal by value"),
  /** A move returns the state that it changed in place, or a new one that nothing else holds. */
  APPLY("a move returns the state that it leads to, and shares it with nothing"),
  /** Undo restores the state, also several moves deep. */
  UNDO("undo restores the state"),
  /** A list of moves holds whenever the state is back at the position that it was asked for. */
  MOVE_LIST("a list of moves holds while the state is at its position"),
  /** Evaluating a state, or asking anything else about it, leaves it unchanged. */
  READ_ONLY("asking about a state leaves it unchanged"),
  /** The same state and the same seed give the same start, moves, children and evaluations. */
  REPEATABLE("the same state and seed give the same answer"),
  /** No number is NaN, and no step cost or violation is negative. */
  VALID_NUMBERS("no number is NaN, and no step cost or violation is negative"),
  /** {@link Evaluator#evaluateAfter} equals a full evaluation after the move, but for rounding. */
  INCREMENTAL_COST("an incremental cost equals a full evaluation"),
  /** The same holds for the {@link LocalProblem#hardRules}. */
  INCREMENTAL_VIOLATION("the hard rules' incremental violation equals a full evaluation"),
  /** A {@link StateCodec} reads back exactly the bytes and the state that it wrote. */
  CODEC("a codec reads back what it wrote"),
  /** A {@link Packing} gives equal states the same key, and the state back from its key. */
  PACKING("a packing gives the state back from its key"),
  /** {@link LocalProblem#randomMove} gives null only where there is no move. */
  RANDOM_MOVE("a state that has moves has a random move"),
  /** No solution beats {@link LocalProblem#bestPossibleCost}. */
  BEST_POSSIBLE_COST("no solution beats the best possible cost"),
  /** {@link ConstraintProblem#weightedChange} equals the change in the weighted violations. */
  WEIGHTED_CHANGE("a weighted change equals the change in the weighted violations"),
  /** Crossover leaves the parents unchanged, and a child shares nothing mutable with them. */
  PARENTS_UNCHANGED("breeding leaves the parents alone"),
  /** Crossover and mutation give valid states. */
  VALID_CHILDREN("crossover and mutation give valid children"),
  /** A heuristic never overestimates the cost of reaching a goal. */
  ADMISSIBLE("the heuristic never overestimates"),
  /** A heuristic that {@link PathProblem#isConsistent} drops by no more than a move costs. */
  CONSISTENT("a consistent heuristic drops by no more than a move costs"),
  /** {@link PathProblem#movesAfter} gives only legal moves, and leaves a cheapest path. */
  MOVES_AFTER("movesAfter hides no cheapest path"),
  /**
   * {@link PathProblem#prunableMoves} masks only those whose cost plus estimate reaches the
   * ceiling.
   */
  PRUNABLE_MOVES("only moves that reach the ceiling are prunable"),
  /**
   * No solution reached from a state beats its {@link TreeProblem#bound}, and no game ends beyond
   * its bounds under best play.
   */
  BOUND("a bound never cuts off a better solution"),
  /** Of two states with the same {@link TreeProblem#dominanceKey}, the better one ends better. */
  DOMINANCE("dominance never cuts off a better solution"),
  /** What one side of a game wins, the other loses: every evaluation is for the same side. */
  ZERO_SUM("a game is zero-sum"),
  /** A game has a move unless it is over. */
  GAME_HAS_MOVE("a game has a move unless it is over"),
  /** {@link Game#candidateMoves} and forcing moves are legal, and a best move is a candidate. */
  CANDIDATE_MOVES("candidate and forcing moves are legal, and a best move is a candidate"),
  /** Positions with the same {@link Game#key} have the same value, but for their banked scores. */
  TABLE_KEY("a table key never joins positions of different value");

  private final String statement;

  Rule(String statement) {
    this.statement = statement;
  }

  /** Returns the rule in a few words. */
  public String statement() {
    return statement;
  }
}
