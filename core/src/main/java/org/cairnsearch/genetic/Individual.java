package org.cairnsearch.genetic;

import org.cairnsearch.LocalProblem;
import org.cairnsearch.internal.Costs;

/**
 * An evaluated state, which nothing changes.
 *
 * @param loss the cost times the problem's sign, so that lower is better
 */
record Individual<S>(S state, double loss, double violation) {
  /** Evaluates a state. This touches no run, so any thread may do it. */
  static <S> Individual<S> of(LocalProblem<S, ?> problem, S state) {
    double cost = Costs.check(problem.evaluator().evaluate(state), state);
    double violation =
        problem.hardRules().isPresent() ? problem.hardRules().get().evaluate(state) : 0;
    return new Individual<>(
        state, problem.direction().sign() * cost, Costs.checkViolation(violation, state));
  }

  boolean beats(Individual<S> other) {
    return violation == other.violation ? loss < other.loss : violation < other.violation;
  }

  /** Orders the best first. */
  int rank(Individual<S> other) {
    return beats(other) ? -1 : other.beats(this) ? 1 : 0;
  }
}
