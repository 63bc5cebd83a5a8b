package org.cairnsearch.testing;

/** What every solver promises, as {@link SolverContract} tests it. Later releases may add more. */
public enum SolverPromise {
  /**
   * The status, cost and bound are true, and the solution is the best one met, on awkward problems
   * and wherever the budget cuts in. A wrong incremental cost does not reach the result.
   */
  TRUE_RESULT,
  /** Given no budget, an exact solver proves its answer. See {@link SolverContract#exact}. */
  PROOF,
  /** The start is never changed, and a result holds a state of its own. */
  OWN_STATES,
  /**
   * A seed and a budget of steps fix the result, also on reuse and from several threads at once.
   * Only a search of paths or trees may vary with {@code Search.threads}.
   */
  REPEATABLE,
  /** A copy made by Java serialization gives the same results. */
  SERIALIZABLE,
  /** A limit on steps holds. */
  WORK_BUDGET,
  /** Stagnation, or a target that is reached, ends the run at that very step. */
  EARLY_STOP,
  /** A run ends within 20 ms and one step of its deadline, however slow the evaluator. */
  TIME_BUDGET,
  /** With no budget left at the start, it returns at once, with the start if that is a solution. */
  ZERO_BUDGET,
  /** Given no budget, a local or genetic search ends by itself. */
  DEFAULT_BUDGET,
  /** With no move from the start, it ends by itself, and says why. */
  NO_MOVES,
  /** A token or an interrupt stops a run, before or during it. The interrupt stays set. */
  CANCELLATION,
  /** Listeners hear of the result's solution, and neither they nor a trace change it. */
  OBSERVATION,
  /** What a listener or the model throws reaches the caller, and leaves no thread running. */
  EXCEPTIONS,
  /** A NaN, or a negative step cost, is refused with the state that gave it. */
  BAD_NUMBERS,
  /** A local or genetic search does as well on costs scaled by 10<sup>±9</sup>, or below zero. */
  ANY_SCALE,
  /** A solution very many moves deep does not overflow the stack. */
  DEPTH
}
