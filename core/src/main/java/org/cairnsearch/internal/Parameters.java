package org.cairnsearch.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import org.cairnsearch.Budget;

/** Checks and describes the settings of solvers. */
public final class Parameters {
  /** What a local search or a genetic algorithm gets when the user gives no budget. */
  public static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(1));

  private Parameters() {}

  /** Returns the value, unless it is below the least. */
  public static long atLeast(String name, long value, long least) {
    checkArgument(value >= least, "%s is %s; give %s or more", name, value, least);
    return value;
  }

  /** Returns the value, unless it is outside the range. */
  public static int between(String name, int value, int least, int most) {
    checkArgument(
        value >= least && value <= most, "%s is %s; give %s to %s", name, value, least, most);
    return value;
  }

  /** Returns the value, unless it is zero, negative or not finite. */
  public static double positive(String name, double value) {
    checkArgument(
        value > 0 && Double.isFinite(value), "%s is %s; give a finite number above 0", name, value);
    return value;
  }

  /** Returns the value, unless it is outside 0 to 1. */
  public static double fraction(String name, double value) {
    checkArgument(value >= 0 && value <= 1, "%s is %s; give a number from 0 to 1", name, value);
    return value;
  }

  /** Describes a setting that users may implement, in words that are the same in every JVM. */
  public static String describe(Object setting) {
    String text = setting.toString();
    return text.startsWith(setting.getClass().getName() + "@") ? "custom" : text;
  }
}
