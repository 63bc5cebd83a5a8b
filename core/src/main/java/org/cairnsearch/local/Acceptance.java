package org.cairnsearch.local;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** Decides whether a search goes on from a candidate that is no better than its present state. */
@FunctionalInterface
public interface Acceptance extends Serializable {
  /**
   * Returns whether to take the candidate.
   *
   * @param worsening how much worse it is, zero or more, in the units of the cost; this includes a
   *     price for breaking the hard rules
   * @param step how many candidates this rule has judged before
   * @param progress as for {@link Cooling#temperature}
   */
  boolean accepts(double worsening, long step, double progress, RandomGenerator random);

  /** Returns the rule that takes only improvements. */
  static Acceptance improving() {
    return Acceptances.Greedy.IMPROVING;
  }

  /** Returns the rule that also takes a candidate of the same cost. */
  static Acceptance notWorse() {
    return Acceptances.Greedy.NOT_WORSE;
  }

  /** Returns annealing's rule. The schedule takes a step for each candidate that is no better. */
  static Acceptance annealing(Cooling cooling) {
    return new Acceptances.Annealed(requireNonNull(cooling, "cooling"));
  }
}
