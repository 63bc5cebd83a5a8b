package org.cairnsearch;

/** Why a search ended. Later releases may add reasons, so a switch needs a default. */
public enum StopReason {
  /** It proved its solution optimal, or that there is none. */
  PROVED,
  /** It found a solution, and the solver does not look for a better one. */
  SOLUTION_FOUND,
  /** The solution is as close to the proved bound as was asked. */
  GAP_REACHED,
  /** The solution is as good as the budget's target. */
  TARGET_REACHED,
  /** The budget's time ran out. */
  TIME_LIMIT,
  /** The budget's steps ran out. */
  STEP_LIMIT,
  /** It could not store another node, within the budget's cap or the heap. */
  NODE_LIMIT,
  /** It went without improving for as many steps as the budget allows. */
  STAGNATION,
  /** It reached one of the solver's own limits, such as on generations, restarts or depth. */
  ITERATION_LIMIT,
  /** No move improves the state. */
  LOCAL_OPTIMUM,
  /** No move was left to try, though that proves nothing. */
  NO_MOVES,
  /** Its token was cancelled, or its thread interrupted. The interrupt stays set. */
  CANCELLED
}
