package org.cairnsearch.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Problem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/**
 * All the rules that apply to one problem, of whatever kinds it is. Each check throws a {@link
 * Breach} or returns. It changes only copies, and takes chance only from its own seed, so a search
 * can make checks without changing its course. Safe for many threads.
 *
 * <p>Rules are tested in an order in which each relies only on those before it, so that a fault is
 * reported as its own rule and not as one of its effects.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public final class Rules<S, M extends Move<S>> {
  private final Model<S, M> model;
  private final List<RuleSet<S, M>> ruleSets;
  private final StateRules<S, M> stateRules;
  private final MoveRules<S, M> moveRules;
  private final StorageRules<S, M> storageRules;

  /**
   * Creates the rules.
   *
   * @param invariant tells the valid states, if that is known
   * @param swapSides gives a game's position with the sides' roles exchanged, if that is known
   */
  public Rules(
      Problem<S, M> problem,
      @Nullable Predicate<? super S> invariant,
      @Nullable UnaryOperator<S> swapSides) {
    model = new Model<>(problem);
    moveRules = new MoveRules<>(model);
    storageRules = new StorageRules<>(model);
    ruleSets = model.ruleSets;
    stateRules = new StateRules<>(model, invariant);
    ruleSets.add(stateRules);
    Predicate<S> evaluable = state -> true;
    if (problem instanceof TreeProblem<S, M> tree) {
      if (!(problem instanceof LocalProblem<S, M> || problem instanceof PathProblem<S, M>)) {
        evaluable = state -> tree.isComplete(state) || tree.dominanceKey(state) != null;
      }
      addEvaluator("bound", tree.bound(), Rule.INCREMENTAL_COST);
      tree.guide().ifPresent(guide -> addEvaluator("guide", guide, Rule.INCREMENTAL_COST));
    }
    ruleSets.add(
        new EvaluatorRules<>(
            model, "evaluator", problem.evaluator(), Rule.INCREMENTAL_COST, evaluable));
    if (problem instanceof LocalProblem<S, M> local) {
      local
          .hardRules()
          .ifPresent(hard -> addEvaluator("hardRules", hard, Rule.INCREMENTAL_VIOLATION));
    }
    ruleSets.add(moveRules);
    if (problem instanceof LocalProblem<S, M> local) {
      ruleSets.add(new LocalRules<>(model, local));
    }
    if (problem instanceof ConstraintProblem<S, M> constrained) {
      ruleSets.add(new ConstraintRules<>(model, constrained));
    }
    if (problem instanceof PathProblem<S, M> path) {
      ruleSets.add(new PathRules<>(model, path));
    }
    if (problem instanceof TreeProblem<S, M> tree) {
      ruleSets.add(new TreeRules<>(model, tree));
    }
    if (problem instanceof Game<S, M> game) {
      ruleSets.add(new GameRules<>(model, game, swapSides));
    }
  }

  private void addEvaluator(String name, Evaluator<S, M> evaluator, Rule incremental) {
    model.ruleSets.add(new EvaluatorRules<>(model, name, evaluator, incremental, state -> true));
  }

  /** Returns what has been tested so far. */
  public Tally tally() {
    return model.tally;
  }

  /** Returns the moves that a solver could make in the state. The list may be a live view. */
  public List<M> moves(S state) {
    return model.moves(state);
  }

  /** Returns up to {@code width} of the state's listed moves, and a few from each other source. */
  public List<M> someMoves(S state, int width, RandomGenerator random) {
    List<M> moves = Model.sample(model.moves(state), width, random);
    ruleSets.forEach(rules -> rules.offerMoves(state, random, moves));
    return new ArrayList<>(new LinkedHashSet<>(moves));
  }

  /** Returns a copy of the problem's start for the seed, having tested that it repeats. */
  public S checkStart(long seed) {
    Problem<S, M> problem = model.problem;
    S start = problem.copy(problem.start(new SeededRandom(seed)));
    stateRules.checkState(start, seed);
    model.expectSameState(
        "start, with one seed,", start, start, problem.start(new SeededRandom(seed)));
    return start;
  }

  /** Tests a state, and {@link #someMoves} of it. */
  public void checkState(S state, int width, long seed) {
    ruleSets.forEach(rules -> rules.checkState(state, seed));
    RandomGenerator random = new SeededRandom(seed);
    Map<String, Object> look = model.look(state);
    List<M> moves = someMoves(state, width, random);
    List<S> neighbors = new ArrayList<>();
    for (M move : moves) {
      neighbors.add(moveRules.applyAndUndo(state, look, move));
    }
    moveRules.checkLine(state, look, random);
    for (int i = 0; i < moves.size(); i++) {
      checkMove(state, moves.get(i), neighbors.get(i));
    }
    storageRules.check(state, look, neighbors.isEmpty() ? state : neighbors.get(0));
  }

  /** Tests one move of a state. */
  public void checkMove(S state, M move) {
    S next = moveRules.applyAndUndo(state, model.look(state), move);
    checkMove(state, move, next);
    // A solver that packs the next state may never show it whole.
    storageRules.checkPacking(next, state);
  }

  /** Tests one evaluation of a state, by the evaluator that the problem's named method gives. */
  public void checkEvaluation(String name, Evaluator<S, M> evaluator, S state) {
    stateRules.checkState(state, 0);
    new EvaluatorRules<>(model, name, evaluator, Rule.INCREMENTAL_COST, any -> true)
        .checkState(state, 0);
  }

  private void checkMove(S state, M move, S next) {
    ruleSets.forEach(rules -> rules.checkMove(state, move, next));
  }

  /** Tests the rules that take a search of a few thousand nodes, from a state already checked. */
  public void checkAround(S state, long seed) {
    ruleSets.forEach(rules -> rules.checkAround(state, seed));
  }

  /**
   * Tests crossover and mutation, if the problem has them, and returns the children.
   *
   * @param validChild tells the valid children, if that is known
   */
  public List<S> checkBreeding(
      S first, S second, @Nullable Predicate<? super S> validChild, long seed) {
    return model.problem instanceof GeneticProblem<S, M> genetic
        ? new GeneticRules<>(model, genetic, validChild).breed(first, second, seed)
        : List.of();
  }

  /** Returns a test of children that the problem's own starts and moves suggest, if they do. */
  public @Nullable Predicate<Object> guessValidChild() {
    return model.problem instanceof GeneticProblem<S, M> genetic
        ? SameElements.learn(genetic)
        : null;
  }
}
