package org.cairnsearch.internal;

import com.google.common.base.Ascii;
import java.util.Arrays;

/** Refuses the numbers that no model may give, and shows the state that gave them. */
public final class Costs {
  private static final int MAX_DESCRIPTION = 2000;

  private Costs() {}

  /** Returns the evaluation of the state, unless it is NaN. */
  public static double check(double cost, Object state) {
    if (Double.isNaN(cost)) {
      throw notANumber("for the state " + describe(state));
    }
    return cost;
  }

  /** Returns the evaluation of the state after the move, unless it is NaN. */
  public static double checkAfter(double cost, Object state, Object move) {
    if (Double.isNaN(cost)) {
      throw notANumber("for the move " + describe(move) + " in the state " + describe(state));
    }
    return cost;
  }

  /** Returns the cost of the move in the state, unless it is negative or NaN. */
  public static double checkStep(double cost, Object state, Object move) {
    if (!(cost >= 0)) {
      throw badStep(cost, state, move);
    }
    return cost;
  }

  /** Returns how far the state breaks the hard rules, unless that is negative or NaN. */
  public static double checkViolation(double violation, Object state) {
    if (!(violation >= 0)) {
      throw badViolation(violation, state);
    }
    return violation;
  }

  /**
   * Returns how far two sums of step costs near {@code cost} may differ by rounding alone. It stays
   * below a half, so that whole numbers never count as equal.
   */
  public static double rounding(double cost) {
    double relative = Math.abs(cost) * 1e-12;
    return relative < 0.25 ? relative : 0.25;
  }

  /** Returns a state or a move as text that fits in a message. */
  public static String describe(Object value) {
    String wrapped = Arrays.deepToString(new Object[] {value});
    return Ascii.truncate(wrapped.substring(1, wrapped.length() - 1), MAX_DESCRIPTION, "...");
  }

  private static IllegalStateException notANumber(String where) {
    return new IllegalStateException(
        "The evaluator gave NaN " + where + ". Look for 0.0 / 0 or for infinity minus infinity.");
  }

  private static IllegalStateException badStep(double cost, Object state, Object move) {
    return new IllegalStateException(
        "The step cost is "
            + cost
            + " for the move "
            + describe(move)
            + " in the state "
            + describe(state)
            + ". Step costs must be zero or more.");
  }

  private static IllegalStateException badViolation(double violation, Object state) {
    return new IllegalStateException(
        "The hard rules gave "
            + violation
            + " for the state "
            + describe(state)
            + ". Give zero when they are met, and more when they are not, as with Math.max(0, excess).");
  }
}
