package org.cairnsearch.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.cairnsearch.internal.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Tests that a model keeps every {@link Rule} of whatever kinds of problem it is. One call works in
 * any test framework; {@link ModelProperties} gives the same as jqwik properties.
 *
 * <pre>{@code
 * ModelContract.of(problem).verify();
 * }</pre>
 *
 * <p>It takes random walks from the problem's start, and tests each state on the way, its moves,
 * and small searches around it. A failure is shrunk to the shortest sequence of moves that a
 * bounded search can find. Instances are immutable, and the same contract gives the same verdict.
 *
 * @param <S> the type of state
 */
public final class ModelContract<S> {
  private static final int DEFAULT_WALKS = 20;

  private final Problem<S, ?> problem;
  private final @Nullable Predicate<? super S> invariant;
  private final @Nullable UnaryOperator<S> swapSides;
  private final List<S> states;
  private final Set<Rule> excused;
  private final int walks;
  private final long seed;

  private ModelContract(
      Problem<S, ?> problem,
      @Nullable Predicate<? super S> invariant,
      @Nullable UnaryOperator<S> swapSides,
      List<S> states,
      Set<Rule> excused,
      int walks,
      long seed) {
    this.problem = problem;
    this.invariant = invariant;
    this.swapSides = swapSides;
    this.states = states;
    this.excused = excused;
    this.walks = walks;
    this.seed = seed;
  }

  /** Returns the contract of the problem. Small instances are tested best. */
  public static <S> ModelContract<S> of(Problem<S, ?> problem) {
    return new ModelContract<>(
        requireNonNull(problem, "problem"), null, null, List.of(), Set.of(), DEFAULT_WALKS, 0);
  }

  /**
   * Returns this contract with a test of which states are valid: every start, every state that a
   * move leads to and every child must pass it.
   *
   * <p>Without one, a child is valid if it keeps the other rules and, where starts and moves only
   * ever reorder the elements that a state prints, if it has those same elements.
   */
  public ModelContract<S> withInvariant(Predicate<? super S> invariant) {
    requireNonNull(invariant, "invariant");
    return new ModelContract<>(problem, invariant, swapSides, states, excused, walks, seed);
  }

  /**
   * Returns this contract with states to walk from, besides the problem's start. Give those that
   * random moves would not find: a goal or states near one, an endgame, a known solution.
   */
  public ModelContract<S> withStates(Iterable<? extends S> states) {
    List<S> copies = new ArrayList<>();
    states.forEach(state -> copies.add(problem.copy(state)));
    return new ModelContract<>(
        problem, invariant, swapSides, List.copyOf(copies), excused, walks, seed);
  }

  /**
   * Returns this contract with a way to exchange the sides' roles in a game: their pieces, their
   * scores and the turn. {@link Rule#ZERO_SUM} then holds every evaluation to the opposite of its
   * counterpart's. Without this, it can only see that each side wins some games.
   */
  public ModelContract<S> withSidesSwapped(UnaryOperator<S> swapSides) {
    checkArgument(problem instanceof Game<S, ?>, "The problem is no Game, so it has no sides");
    requireNonNull(swapSides, "swapSides");
    return new ModelContract<>(problem, invariant, swapSides, states, excused, walks, seed);
  }

  /** Returns this contract with a number of random walks; 20 by default. */
  public ModelContract<S> withWalks(int walks) {
    checkArgument(walks > 0, "walks is %s; give 1 or more", walks);
    return new ModelContract<>(problem, invariant, swapSides, states, excused, walks, seed);
  }

  /** Returns this contract with a seed for its walks; 0 by default. */
  public ModelContract<S> withSeed(long seed) {
    return new ModelContract<>(problem, invariant, swapSides, states, excused, walks, seed);
  }

  /** Returns this contract passing even if these rules find nothing to test. They must not fail. */
  public ModelContract<S> withUntested(Rule... rules) {
    Set<Rule> allowed = ImmutableSet.<Rule>builder().addAll(excused).add(rules).build();
    return new ModelContract<>(problem, invariant, swapSides, states, allowed, walks, seed);
  }

  /**
   * Tests the model, and returns how often each rule that applies to it was tested.
   *
   * @throws AssertionError if a rule is broken, or applies but could not be tested
   */
  public Map<Rule, Long> verify() {
    Walker<S, ?> walker = walker(problem);
    RandomGenerator random = new SeededRandom(seed);
    for (int i = 0; i < Math.max(walks, states.size() + 1); i++) {
      walk(walker, i, random.nextLong());
    }
    Map<Rule, Long> counts = walker.counts();
    StringBuilder untested = new StringBuilder();
    counts.forEach(
        (rule, count) -> {
          if (count == 0 && !excused.contains(rule)) {
            untested.append("The rule " + rule + " could not be tested: " + rule.statement() + ".");
            untested.append("\n  Likely fix: " + advice(rule));
            untested.append(" To do without, add withUntested(Rule." + rule + ").\n");
          }
        });
    if (!untested.isEmpty()) {
      throw new AssertionError(untested + "No rule was broken. Tests made: " + counts);
    }
    return Collections.unmodifiableMap(counts);
  }

  /** Takes one walk, from a start or a given state that the seed picks. */
  void verifyOneWalk(long walkSeed) {
    walk(walker(problem), new SeededRandom(walkSeed).nextInt(states.size() + 1), walkSeed);
  }

  private <M extends Move<S>> Walker<S, M> walker(Problem<S, M> typed) {
    return new Walker<>(typed, new Rules<>(typed, invariant, swapSides), invariant);
  }

  private void walk(Walker<S, ?> walker, int index, long walkSeed) {
    int origin = index % (states.size() + 1);
    walker.walk(origin == 0 ? null : states.get(origin - 1), walkSeed);
  }

  private static String advice(Rule rule) {
    return switch (rule) {
      case ADMISSIBLE, MOVES_AFTER ->
          "No path of several moves to a goal was found. Give a goal, or states a few moves from"
              + " one, to withStates.";
      case BEST_POSSIBLE_COST -> "No state met the hard rules. Give one that does to withStates.";
      case ZERO_SUM ->
          "The same side won every game, whoever moved last. Evaluate for Side.MAX, not for the"
              + " side to move. If you do, give the other side's win to withStates, or use"
              + " withSidesSwapped.";
      case APPLY, UNDO -> "No state had a move. Give one that has to withStates.";
      default -> "No search reached the end. Give states near it to withStates.";
    };
  }
}
