package org.cairnsearch.local;

import org.cairnsearch.Run;

/** The cooling schedules that come with the library. */
final class Schedules {
  /** The steps in the first cycle of a schedule that has no budget to fit. */
  static final long FIRST_CYCLE = 10_000;

  private Schedules() {}

  /** Returns how far the step lies in its cycle, from 0 to 1, when each is twice the last. */
  static double cyclePosition(long step, long firstCycle) {
    double cycles = 1 + (double) step / (double) firstCycle;
    return Math.scalb(cycles, -Math.getExponent(cycles)) - 1;
  }

  /** Returns the share of the budget used, or else the position in a cycle. */
  static double progress(Run<?> run) {
    double used = run.budgetUsed();
    return Double.isNaN(used) ? cyclePosition(run.steps(), FIRST_CYCLE) : used;
  }

  static double checkedTemperature(Cooling cooling, long step, double progress) {
    double temperature = cooling.temperature(step, progress);
    if (!(temperature >= 0 && Double.isFinite(temperature))) {
      throw new IllegalStateException(
          "The cooling gave %s at step %s. A temperature must be finite, and zero or more."
              .formatted(temperature, step));
    }
    return temperature;
  }

  record Geometric(double start, double factor) implements Cooling {
    @Override
    public double temperature(long step, double progress) {
      return start * StrictMath.pow(factor, (double) step);
    }
  }

  record LundyMees(double start, double beta) implements Cooling {
    @Override
    public double temperature(long step, double progress) {
      return start / (1 + beta * start * (double) step);
    }
  }

  record OverBudget(double start, double end) implements Cooling {
    @Override
    public double temperature(long step, double progress) {
      return start * StrictMath.pow(end / start, progress);
    }
  }
}
