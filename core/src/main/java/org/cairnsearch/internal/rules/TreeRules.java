package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/** The bound and the dominance of a tree problem, against a small exhaustive search. */
final class TreeRules<S, M extends Move<S>> implements RuleSet<S, M> {
  /** The children that one search may make. */
  private static final int NODES = 2000;

  private static final int MAX_DEPTH = 200;

  /**
   * The best solution found below a state.
   *
   * @param loss its cost times the sign, or infinity if there is none
   * @param exact whether everything below the state was searched
   */
  private record Outcome<S, M>(double loss, @Nullable Reached<S, M> solution, boolean exact) {}

  private record Keyed<S, M>(Reached<S, M> node, double loss, Outcome<S, M> outcome) {}

  private record Child<S, M>(Reached<S, M> node, double promise) {}

  private final Model<S, M> model;
  private final TreeProblem<S, M> problem;
  private final Evaluator<S, M> evaluator;
  private final Evaluator<S, M> bound;
  private final Evaluator<S, M> guide;
  private final double sign;

  TreeRules(Model<S, M> model, TreeProblem<S, M> problem) {
    this.model = model;
    this.problem = problem;
    this.evaluator = problem.evaluator();
    this.bound = problem.bound();
    this.guide = problem.guide().orElse(bound);
    this.sign = problem.direction().sign();
  }

  @Override
  public boolean isOver(S state) {
    return problem.isComplete(state);
  }

  @Override
  public void observe(S state, Map<String, Object> facts) {
    facts.put("isComplete", problem.isComplete(state));
  }

  @Override
  public void checkState(S state, long seed) {
    model.ask("isComplete", state, problem::isComplete);
    if (sign * bound.evaluate(state) > Double.NEGATIVE_INFINITY) {
      model.tally.expect(Rule.BOUND);
    }
    Object key = model.ask("dominanceKey", state, problem::dominanceKey);
    Object again = problem.dominanceKey(problem.copy(state));
    if (!Objects.equals(key, again) || Objects.hashCode(key) != Objects.hashCode(again)) {
      throw new Breach(
          Rule.DOMINANCE,
          state,
          "Two copies have the keys " + key + " and " + again + ", unequal or hashed apart.",
          "Return an immutable key that is equal by value, such as a record or a List.");
    }
  }

  @Override
  public void checkAround(S state, long seed) {
    new Probe(seed).below(new Reached<>(state));
  }

  /** One depth-first search, most promising child first, that prunes nothing. */
  private final class Probe {
    private final RandomGenerator random;
    private final Map<Object, List<Keyed<S, M>>> keyed = new HashMap<>();
    private int nodesLeft = NODES;

    Probe(long seed) {
      this.random = new SeededRandom(seed);
    }

    Outcome<S, M> below(Reached<S, M> node) {
      S state = node.state();
      Outcome<S, M> outcome =
          problem.isComplete(state)
              ? new Outcome<>(sign * evaluator.evaluate(state), node, true)
              : bestChild(node);
      expectBounded(node, outcome);
      Object key = problem.dominanceKey(state);
      if (key != null) {
        Keyed<S, M> entry = new Keyed<>(node, sign * evaluator.evaluate(state), outcome);
        List<Keyed<S, M>> rivals = keyed.computeIfAbsent(key, unused -> new ArrayList<>());
        for (Keyed<S, M> rival : Model.sample(rivals, 8, random)) {
          expectDominance(key, rival, entry);
          expectDominance(key, entry, rival);
        }
        rivals.add(entry);
      }
      return outcome;
    }

    private Outcome<S, M> bestChild(Reached<S, M> node) {
      if (nodesLeft <= 0 || node.depth() >= MAX_DEPTH) {
        return new Outcome<>(Double.POSITIVE_INFINITY, null, false);
      }
      List<M> moves = problem.moves(node.state());
      boolean exact = moves.size() <= NODES;
      List<Child<S, M>> children = new ArrayList<>();
      for (M move : Model.sample(moves, NODES, random)) {
        S next = model.after(node.state(), move);
        children.add(new Child<>(node.then(move, next), sign * guide.evaluate(next)));
      }
      if (children.isEmpty()) {
        checkDeadEnd(node);
      }
      nodesLeft -= children.size();
      children.sort(Comparator.comparingDouble(Child::promise));
      Outcome<S, M> best = new Outcome<>(Double.POSITIVE_INFINITY, null, true);
      for (Child<S, M> child : children) {
        Outcome<S, M> outcome = below(child.node());
        exact &= outcome.exact();
        best = outcome.loss() < best.loss() ? outcome : best;
      }
      return new Outcome<>(best.loss(), best.solution(), exact);
    }
  }

  /** A completion need not lie below its dead end, so only the root's bound covers it. */
  private void checkDeadEnd(Reached<S, M> node) {
    double worst = sign * Double.POSITIVE_INFINITY;
    S made;
    try {
      made = model.ask("completeDeadEnd", node.state(), end -> problem.completeDeadEnd(end, worst));
    } catch (Breach breach) {
      throw breach.after(node.moves());
    }
    if (made != null) {
      double cost = evaluator.evaluate(made);
      double promised = bound.evaluate(problem.start());
      if (model.rounding.exceeds(sign * promised, sign * cost)) {
        throw node.breach(
            Rule.BOUND,
            ("completeDeadEnd gave " + describe(made) + " with the evaluation " + cost)
                + (", but the root's bound is " + promised + "."),
            "Make the root's bound cover the solutions that completeDeadEnd gives.");
      }
      model.tally.pass(Rule.BOUND);
    }
  }

  private void expectBounded(Reached<S, M> node, Outcome<S, M> outcome) {
    Reached<S, M> solution = outcome.solution();
    double promised = bound.evaluate(node.state());
    if (solution != null && model.rounding.exceeds(sign * promised, outcome.loss())) {
      List<M> onward = solution.moves().subList(node.depth(), solution.depth());
      throw node.breach(
          Rule.BOUND,
          ("The bound is " + promised + ", but the moves " + describe(onward))
              + (" lead to a solution with the evaluation " + sign * outcome.loss() + "."),
          "Make the bound optimistic: "
              + (sign > 0 ? "never above" : "never below")
              + " the best solution from the state, counting what is decided already. An estimate"
              + " that may err either way belongs in guide().");
    }
    if (outcome.exact() || solution != null) {
      model.tally.pass(Rule.BOUND);
    }
  }

  private void expectDominance(Object key, Keyed<S, M> kept, Keyed<S, M> dropped) {
    if (!(kept.loss() <= dropped.loss())) {
      return;
    }
    model.tally.expect(Rule.DOMINANCE);
    if (!kept.outcome().exact()) {
      return;
    }
    if (model.rounding.exceeds(kept.outcome().loss(), dropped.outcome().loss())) {
      throw dropped
          .node()
          .breach(
              Rule.DOMINANCE,
              ("This state can end at "
                      + sign * dropped.outcome().loss()
                      + ", but would be dropped")
                  + (" for " + describe(kept.node().state()) + ", which has the same key " + key)
                  + (" and ends at " + sign * kept.outcome().loss() + " at best."),
              "Put into the key everything that limits or prices the decisions still to come.");
    }
    model.tally.pass(Rule.DOMINANCE);
  }
}
