package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Evaluator;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Neighborhood;
import org.cairnsearch.NeighborhoodProblem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/** The random moves of a local-search problem, and its best possible cost. */
final class LocalRules<S, M extends Move<S>> implements RuleSet<S, M> {
  private static final int DRAWS = 4;
  private static final int DESCENT_TRIES = 400;

  private final Model<S, M> model;
  private final LocalProblem<S, M> problem;
  private final Evaluator<S, M> evaluator;
  private final Evaluator<S, M> hardRules;
  private final double sign;
  private final boolean bounded;

  /** Each way in which a solver gets moves by chance, by name. */
  private final Map<String, BiFunction<S, RandomGenerator, List<M>>> sources =
      new LinkedHashMap<>();

  LocalRules(Model<S, M> model, LocalProblem<S, M> problem) {
    this.model = model;
    this.problem = problem;
    this.evaluator = problem.evaluator();
    this.hardRules = problem.hardRules().orElse(state -> 0);
    this.sign = problem.direction().sign();
    this.bounded = sign * problem.bestPossibleCost() != Double.NEGATIVE_INFINITY;
    if (bounded) {
      model.tally.expect(Rule.BEST_POSSIBLE_COST);
    }
    addDraws("randomMove", problem::randomMove);
    addList("candidateMoves", problem::candidateMoves);
    if (problem instanceof ConstraintProblem<S, M> constrained) {
      addList("repairMoves", constrained::repairMoves);
    }
    if (problem instanceof NeighborhoodProblem<S, M> varied) {
      for (Neighborhood<S, M> kind : varied.neighborhoods()) {
        addDraws("The neighbourhood " + kind.name(), kind::randomMove);
      }
    }
  }

  private void addList(String name, BiFunction<S, RandomGenerator, List<M>> list) {
    sources.put(name, (state, random) -> Model.sample(list.apply(state, random), DRAWS, random));
  }

  private void addDraws(String name, BiFunction<S, RandomGenerator, @Nullable M> draw) {
    sources.put(
        name,
        (state, random) -> {
          List<M> moves = new ArrayList<>();
          for (int i = 0; i < DRAWS; i++) {
            M last = moves.isEmpty() ? null : moves.get(moves.size() - 1);
            String before = last == null ? "" : describe(last);
            M move = draw.apply(state, random);
            if (last != null && !describe(last).equals(before)) {
              throw new Breach(
                  Rule.MOVE_EQUALITY,
                  state,
                  name + " gave " + before + ", which its next call changed to " + last + ".",
                  "Return a new move each time. A short-lived record costs next to nothing.");
            }
            if (move != null) {
              moves.add(move);
            }
          }
          return moves;
        });
  }

  @Override
  public void checkState(S state, long seed) {
    sources.forEach(
        (name, source) -> {
          Function<S, List<M>> draw = work -> source.apply(work, new SeededRandom(seed));
          model.expectSameMoves(
              name + ", with one seed,",
              state,
              model.ask(name, state, draw),
              model.ask(name, state, draw));
        });
    if (problem.randomMove(state, new SeededRandom(seed)) == null) {
      int count = problem.moves(state).size();
      if (count > 0) {
        throw new Breach(
            Rule.RANDOM_MOVE,
            state,
            "randomMove gave null, but moves gives " + count + ".",
            "Null ends the search. Draw again when a draw is of no use.");
      }
    }
    model.tally.pass(Rule.RANDOM_MOVE);
    expectPossible(new Reached<>(state));
  }

  @Override
  public void offerMoves(S state, RandomGenerator random, List<M> moves) {
    sources.values().forEach(source -> moves.addAll(source.apply(state, random)));
  }

  /** Goes downhill, since a random walk seldom comes near the best cost. */
  @Override
  public void checkAround(S state, long seed) {
    RandomGenerator random = new SeededRandom(seed);
    Reached<S, M> at = new Reached<>(state);
    double violation = hardRules.evaluate(state);
    double loss = sign * evaluator.evaluate(state);
    for (int i = 0; bounded && i < DESCENT_TRIES; i++) {
      M move = problem.randomMove(at.state(), random);
      if (move == null) {
        return;
      }
      S next = model.after(at.state(), move);
      double nextViolation = hardRules.evaluate(next);
      double nextLoss = sign * evaluator.evaluate(next);
      if (nextViolation == violation ? nextLoss <= loss : nextViolation < violation) {
        at = at.then(move, next);
        violation = nextViolation;
        loss = nextLoss;
        expectPossible(at);
      }
    }
  }

  private void expectPossible(Reached<S, M> node) {
    if (!bounded || hardRules.evaluate(node.state()) > 0) {
      return;
    }
    double cost = evaluator.evaluate(node.state());
    double best = problem.bestPossibleCost();
    if (Double.isNaN(best) || model.rounding.exceeds(sign * best, sign * cost)) {
      throw node.breach(
          Rule.BEST_POSSIBLE_COST,
          "The evaluation is " + cost + ", but bestPossibleCost is " + best + ".",
          "Give a cost that nothing can beat, in the problem's own sign and direction. For one"
              + " that is only good enough, use Budget.withTarget.");
    }
    model.tally.pass(Rule.BEST_POSSIBLE_COST);
  }
}
