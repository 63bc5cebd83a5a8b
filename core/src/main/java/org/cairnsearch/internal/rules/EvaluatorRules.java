package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.check.Rule;

/** One of a model's evaluators: its cost, hard rules, heuristic, bound or guide. */
final class EvaluatorRules<S, M extends Move<S>> implements RuleSet<S, M> {
  private final Model<S, M> model;
  private final String name;
  private final Evaluator<S, M> evaluator;
  private final Rule incremental;
  private final Predicate<S> accepts;

  /**
   * Creates the rules.
   *
   * @param name the problem's method that gives the evaluator
   * @param incremental the rule that a wrong {@code evaluateAfter} breaks
   * @param accepts the states that a solver may give the evaluator
   */
  EvaluatorRules(
      Model<S, M> model,
      String name,
      Evaluator<S, M> evaluator,
      Rule incremental,
      Predicate<S> accepts) {
    this.model = model;
    this.name = name + "()";
    this.evaluator = evaluator;
    this.incremental = incremental;
    this.accepts = accepts;
  }

  @Override
  public void checkState(S state, long seed) {
    if (!accepts.test(state)) {
      return;
    }
    double first = evaluate(state);
    double second = evaluate(state);
    if (!model.rounding.same(first, second)) {
      throw new Breach(
          Rule.REPEATABLE,
          state,
          name + ".evaluate gave " + first + ", and then " + second + ".",
          Model.TAKE_CHANCE_FROM_THE_GENERATOR);
    }
  }

  @Override
  public void observe(S state, Map<String, Object> facts) {
    if (accepts.test(state)) {
      facts.put("the value of " + name, model.rounding.note(evaluator.evaluate(state)));
    }
  }

  @Override
  public void checkMove(S state, M move, S next) {
    if (!accepts.test(state) || !accepts.test(next)) {
      return;
    }
    double current = evaluate(state);
    double full;
    try {
      full = evaluate(next);
    } catch (Breach breach) {
      throw breach.after(List.of(move));
    }
    String call = name + ".evaluateAfter";
    double quick = model.ask(call, state, work -> evaluator.evaluateAfter(work, move, current));
    if (!model.rounding.same(quick, full, current)) {
      throw new Breach(
          incremental,
          state,
          ("For the move " + describe(move) + ", " + call + " gave " + quick)
              + (", but evaluate gives " + full + " after the move, and " + current + " before."),
          fix(current, quick, full));
    }
    model.tally.pass(incremental);
  }

  private double evaluate(S state) {
    double value = model.ask(name + ".evaluate", state, evaluator::evaluate);
    if (Double.isNaN(value) || (incremental == Rule.INCREMENTAL_VIOLATION && value < 0)) {
      throw new Breach(
          Rule.VALID_NUMBERS,
          state,
          name + ".evaluate gave " + value + ".",
          value < 0
              ? "Give zero when the hard rules are met, as with Math.max(0, excess)."
              : "Look for 0.0 / 0, the root of a negative number, or infinity minus infinity.");
    }
    model.tally.pass(Rule.VALID_NUMBERS);
    return model.rounding.note(value);
  }

  private String fix(double current, double quick, double full) {
    if (Double.isInfinite(current)) {
      return "No change can be added to an infinite cost. Evaluate in full when current is"
          + " infinite.";
    }
    if (model.rounding.same(current + quick, full, current)) {
      return "evaluateAfter returned the change alone. Add it to current.";
    }
    if (model.rounding.same(current - quick, full - current, current)) {
      return "The change has the wrong sign. Add the new terms, and subtract the old.";
    }
    return "Count every term that this move touches, once. Look at moves whose parts coincide, are"
        + " adjacent or wrap round.";
  }
}
