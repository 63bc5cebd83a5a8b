package org.cairnsearch.local;

import java.util.random.RandomGenerator;
import org.cairnsearch.internal.Parameters;

/** The acceptance rules that come with the library. */
final class Acceptances {
  private Acceptances() {}

  enum Greedy implements Acceptance {
    IMPROVING,
    NOT_WORSE;

    @Override
    public boolean accepts(double worsening, long step, double progress, RandomGenerator random) {
      return this == NOT_WORSE && worsening == 0;
    }
  }

  record Annealed(Cooling cooling) implements Acceptance {
    @Override
    public boolean accepts(double worsening, long step, double progress, RandomGenerator random) {
      double temperature = Schedules.checkedTemperature(cooling, step, progress);
      return worsening <= temperature * Exponential.next(random);
    }

    @Override
    public String toString() {
      return "annealing by " + Parameters.describe(cooling);
    }
  }
}
