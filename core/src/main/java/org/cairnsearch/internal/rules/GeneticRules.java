package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/** Crossover and mutation. */
final class GeneticRules<S, M extends Move<S>> {
  private final Model<S, M> model;
  private final GeneticProblem<S, M> problem;
  private final @Nullable Predicate<? super S> validChild;

  GeneticRules(
      Model<S, M> model, GeneticProblem<S, M> problem, @Nullable Predicate<? super S> validChild) {
    this.model = model;
    this.problem = problem;
    this.validChild = validChild;
  }

  /** Breeds copies of the parents, and returns the child before and after a mutation. */
  List<S> breed(S first, S second, long seed) {
    S mother = problem.copy(first);
    S father = problem.copy(second);
    Map<String, Object> motherLook = model.look(first);
    Map<String, Object> fatherLook = model.look(second);
    String crossover = "crossover with " + describe(second);

    S child = problem.crossover(mother, father, new SeededRandom(seed));
    Consumer<String> expectParentsUnchanged =
        cause -> {
          expectUnchanged(first, motherLook, mother, cause, "first");
          expectUnchanged(second, fatherLook, father, cause, "second");
        };
    expectParentsUnchanged.accept("After " + crossover);
    expectValid(first, child, "The " + crossover);
    S kept = problem.copy(child);
    S twin = problem.crossover(mother, father, new SeededRandom(seed));
    model.expectSameState("With one seed, " + crossover, first, kept, twin);

    S mutant = problem.mutate(child, new SeededRandom(seed));
    expectParentsUnchanged.accept("After mutating the child of " + crossover);
    expectValid(first, mutant, "Mutating the child " + describe(kept));
    S twinMutant = problem.mutate(problem.copy(kept), new SeededRandom(seed));
    model.expectSameState("With one seed, mutate", kept, mutant, twinMutant);
    return List.of(kept, mutant);
  }

  private void expectUnchanged(
      S parent, Map<String, Object> look, S used, String cause, String which) {
    String difference = model.difference(parent, look, used);
    if (difference != null) {
      throw new Breach(
          Rule.PARENTS_UNCHANGED,
          parent,
          cause + ", the " + which + " parent has changed: " + difference + ".",
          "Build the child in a new state. Copy a parent before changing or returning it.");
    }
    model.tally.pass(Rule.PARENTS_UNCHANGED);
  }

  private void expectValid(S parent, @Nullable S child, String cause) {
    if (child == null || (validChild != null && !validChild.test(child))) {
      throw new Breach(
          Rule.VALID_CHILDREN,
          parent,
          (cause + " gave " + (child == null ? null : describe(child)) + ", which is not valid")
              + (child != null && validChild instanceof SameElements
                  ? ": all starts and moves keep the same elements, but this child does not."
                  : "."),
          "Use an operator that suits the state, such as order crossover for a permutation, or"
              + " repair the child. If it is valid, say what is with ModelContract.withInvariant.");
    }
    model.tally.pass(Rule.VALID_CHILDREN);
  }
}
