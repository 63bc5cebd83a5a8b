package org.cairnsearch;

/** One of the two sides of a {@link Game}. Either may move first. */
public enum Side {
  /** The side that wants the evaluation high. */
  MAX,
  /** The side that wants the evaluation low. */
  MIN;

  /** Returns the other side. */
  public Side opponent() {
    return this == MAX ? MIN : MAX;
  }

  /** Turns an evaluation into its value for this side, or such a value into an evaluation. */
  public double signed(double evaluation) {
    return this == MAX ? evaluation : 0 - evaluation;
  }
}
