package org.cairnsearch.local;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import org.cairnsearch.internal.Parameters;

/**
 * A temperature schedule. A move that is worse by {@code d} is taken with probability {@code exp(-d
 * / temperature)}, so temperatures are in the units of the cost.
 */
@FunctionalInterface
public interface Cooling extends Serializable {
  /**
   * Returns the temperature, zero or more. While it changes slowly, a solver may keep one answer
   * for many steps.
   *
   * @param step the steps taken under this schedule
   * @param progress the share of the budget used, from 0 to 1. If the budget limits neither time
   *     nor steps, this runs from 0 to 1 again and again, each time twice as slowly.
   */
  double temperature(long step, double progress);

  /** Returns the schedule that multiplies the temperature by the factor at each step. */
  static Cooling geometric(double start, double factor) {
    checkArgument(
        factor > 0 && factor <= 1, "factor is %s; give a number above 0, at most 1", factor);
    return new Schedules.Geometric(Parameters.positive("temperature", start), factor);
  }

  /** Returns Lundy and Mees's schedule, which turns T into T / (1 + beta T) at each step. */
  static Cooling lundyMees(double start, double beta) {
    return new Schedules.LundyMees(
        Parameters.positive("temperature", start), Parameters.positive("beta", beta));
  }

  /** Returns the schedule that cools geometrically from start to end as the budget is used. */
  static Cooling overBudget(double start, double end) {
    Parameters.positive("temperature", start);
    Parameters.positive("final temperature", end);
    checkArgument(
        end <= start, "final temperature is %s; give at most the first, which is %s", end, start);
    return new Schedules.OverBudget(start, end);
  }
}
