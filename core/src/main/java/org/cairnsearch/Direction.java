package org.cairnsearch;

/** Whether lower or higher evaluations are better. Results keep the problem's own sign. */
public enum Direction {
  /** Lower is better. */
  MINIMIZE,
  /** Higher is better. */
  MAXIMIZE;

  /** Returns 1 or -1: the factor that turns an evaluation into a number to minimise, and back. */
  public double sign() {
    return this == MINIMIZE ? 1 : -1;
  }
}
