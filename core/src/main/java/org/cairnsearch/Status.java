package org.cairnsearch;

/** What a search found and proved. */
public enum Status {
  /** A solution, with proof that none is better. */
  OPTIMAL,
  /** A solution; there may be a better one. */
  FEASIBLE,
  /** Proof that there is no solution. */
  INFEASIBLE,
  /** No solution yet, and no proof that there is none. */
  UNKNOWN
}
