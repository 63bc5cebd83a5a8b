package org.cairnsearch.testing;

import static org.cairnsearch.internal.Costs.describe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.cairnsearch.Game;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.check.Rule;
import org.cairnsearch.internal.rules.Breach;
import org.cairnsearch.internal.rules.Reached;
import org.cairnsearch.internal.rules.Rules;
import org.jspecify.annotations.Nullable;

/** Takes random walks through a model, testing as it goes, and reports the first broken rule. */
final class Walker<S, M extends Move<S>> {
  /** The listed moves tested in each state. */
  private static final int WIDTH = 16;

  /** Every state is tested up to this depth, where a walk ends unless it has an end of its own. */
  private static final int LENGTH = 24;

  private static final int LONGEST_WALK_TO_AN_END = 5000;

  private final Problem<S, M> problem;
  private final Rules<S, M> rules;
  private final @Nullable Predicate<? super S> invariant;
  private final boolean hasEnds;
  private final Set<S> searchedAround = new HashSet<>();

  /** Kept apart, since a faulty {@code equals} may take the end of a walk for its origin. */
  private final Set<S> origins = new HashSet<>();

  Walker(Problem<S, M> problem, Rules<S, M> rules, @Nullable Predicate<? super S> invariant) {
    this.problem = problem;
    this.rules = rules;
    this.invariant = invariant;
    this.hasEnds = problem instanceof TreeProblem<S, M> || problem instanceof Game<S, M>;
  }

  Map<Rule, Long> counts() {
    return rules.tally().counts();
  }

  /** Walks from the given state, or else from the problem's start. */
  void walk(@Nullable S given, long seed) {
    RandomGenerator random = new SeededRandom(seed);
    S origin = given != null ? problem.copy(given) : start(random.nextLong());
    String from = given != null ? "the given state" : "the start";
    List<Reached<S, M>> trail = new ArrayList<>();
    for (Reached<S, M> at = new Reached<>(origin); at != null; at = step(at, random)) {
      trail.add(at);
      if (at.depth() <= LENGTH || Integer.bitCount(at.depth()) == 1) {
        check(from, origin, at, false, random.nextLong());
      }
    }
    int end = trail.size() - 1;
    // Near the end, a small search sees all that is left.
    for (int back = 0; back < end && (hasEnds || back == 0); back = 2 * back + 1) {
      Reached<S, M> at = trail.get(end - back);
      check(from, origin, at, searchedAround.add(at.state()), random.nextLong());
    }
    if (origins.add(origin)) {
      check(from, origin, trail.get(0), true, random.nextLong());
    }
    if (problem instanceof GeneticProblem<S, M>) {
      breed(trail, random);
    }
  }

  private S start(long seed) {
    try {
      return rules.checkStart(seed);
    } catch (RuntimeException e) {
      throw failure(Shrinker.breachOf(e, "none yet, while making the start"), "");
    }
  }

  private @Nullable Reached<S, M> step(Reached<S, M> at, RandomGenerator random) {
    if (at.depth() >= (hasEnds ? LONGEST_WALK_TO_AN_END : LENGTH)) {
      return null;
    }
    try {
      List<M> moves = rules.someMoves(at.state(), WIDTH, random);
      if (moves.isEmpty()) {
        return null;
      }
      M move = moves.get(random.nextInt(moves.size()));
      return at.then(move, move.apply(problem.copy(at.state())));
    } catch (RuntimeException e) {
      throw failure(Shrinker.breachOf(e, at.state()), "\n  Reached by: " + describe(at.moves()));
    }
  }

  private void check(String from, S origin, Reached<S, M> at, boolean around, long seed) {
    Shrinker<S, M> shrinker = new Shrinker<>(problem, rules, origin, around, seed);
    Shrinker.Failure<M> found = shrinker.probe(at, WIDTH);
    if (found != null) {
      Shrinker.Failure<M> least = shrinker.shrink(found);
      int count = least.moves().size();
      throw failure(
          least.breach(),
          count == 0
              ? "\n  Reached by no move: it is " + from + "."
              : ("\n  Reached by " + count + (count == 1 ? " move, " : " moves, "))
                  + (describe(least.moves()) + ", from " + from + " " + describe(origin)));
    }
  }

  private void breed(List<Reached<S, M>> trail, RandomGenerator random) {
    S stranger = start(random.nextLong());
    Predicate<? super S> valid = invariant != null ? invariant : rules.guessValidChild();
    for (int i = 0; i < trail.size(); i += 4) {
      S first = trail.get(i).state();
      // Late in a run, parents are often alike or the same.
      for (S second : List.of(stranger, trail.get(i / 2).state())) {
        List<S> children;
        try {
          children = rules.checkBreeding(first, second, valid, random.nextLong());
        } catch (RuntimeException e) {
          throw failure(Shrinker.breachOf(e, first), "\n  Bred with: " + describe(second));
        }
        String parents = "a child of " + describe(first) + " and " + describe(second);
        children.forEach(child -> checkChild(child, parents, random.nextLong()));
      }
    }
  }

  private void checkChild(S child, String parents, long seed) {
    try {
      rules.checkState(child, 1, seed);
    } catch (Breach breach) {
      throw failure(breach, "\n  Reached from: " + describe(child) + ", " + parents);
    } catch (RuntimeException e) {
      Breach breach =
          new Breach(
              Rule.VALID_CHILDREN,
              child,
              "The model threw " + e + " on " + parents + ".",
              "Keep every gene within its range, or repair the child before returning it.");
      breach.initCause(e);
      throw failure(breach, "");
    }
  }

  private static AssertionError failure(Breach breach, String history) {
    return new AssertionError(breach.report(history), breach.getCause());
  }
}
