package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.internal.Costs;

/** What makes one answer better than another: all that the quick local problems have in common. */
record Objective<S, M extends Move<S>>(
    Direction direction,
    Evaluator<S, M> evaluator,
    Optional<Evaluator<S, M>> hardRules,
    double bestPossibleCost) {

  static <S, M extends Move<S>> Objective<S, M> of(Direction direction, Evaluator<S, M> evaluator) {
    return new Objective<>(
        direction,
        requireNonNull(evaluator, "evaluator"),
        Optional.empty(),
        direction.sign() * Double.NEGATIVE_INFINITY);
  }

  Objective<S, M> subjectTo(Evaluator<S, M> rule) {
    requireNonNull(rule, "violation");
    Evaluator<S, M> all = hardRules.map(earlier -> sum(earlier, rule)).orElse(rule);
    return new Objective<>(direction, evaluator, Optional.of(all), bestPossibleCost);
  }

  /** Each part is checked, so that a negative one cannot hide another's violation. */
  private Evaluator<S, M> sum(Evaluator<S, M> first, Evaluator<S, M> second) {
    return state ->
        Costs.checkViolation(first.evaluate(state), state)
            + Costs.checkViolation(second.evaluate(state), state);
  }

  Objective<S, M> withBestPossibleCost(double cost) {
    checkArgument(!Double.isNaN(cost), "bestPossibleCost is NaN; give a cost that nothing beats");
    return new Objective<>(direction, evaluator, hardRules, cost);
  }
}
