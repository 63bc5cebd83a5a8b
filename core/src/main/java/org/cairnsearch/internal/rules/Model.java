package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/** The problem under test, with the ways of handling and comparing states that all rules share. */
final class Model<S, M extends Move<S>> {
  static final String TAKE_CHANCE_FROM_THE_GENERATOR =
      "Take all chance from the generator that is passed in, keep nothing that changes in the"
          + " problem, and depend on no clock and on the order of no hash table.";

  /** A list with more moves than this may be costly to make, so it is asked for less often. */
  private static final int MANY_MOVES = 2000;

  private static final int LISTED_MOVES = 8;
  private static final String MOVE_ORDER = "the list of moves";

  final Problem<S, M> problem;
  final Tally tally = new Tally();
  final Rounding rounding = new Rounding();

  /** Filled in once, before any test. */
  final List<RuleSet<S, M>> ruleSets = new ArrayList<>();

  private volatile boolean manyMoves;

  Model(Problem<S, M> problem) {
    this.problem = problem;
  }

  /** Returns the state after the move, which is made on a copy. */
  S after(S state, M move) {
    return move.apply(problem.copy(state));
  }

  boolean isOver(S state) {
    for (RuleSet<S, M> rules : ruleSets) {
      if (rules.isOver(state)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the moves that a solver could make. The list may be a live view. */
  List<M> moves(S state) {
    List<M> moves = isOver(state) ? List.of() : problem.moves(state);
    if (moves.size() > MANY_MOVES) {
      manyMoves = true;
    }
    return moves;
  }

  /** Returns a new list of all the elements, or of the first, the last and a random few. */
  static <T> List<T> sample(List<T> list, int most, RandomGenerator random) {
    int size = list.size();
    List<T> sample = new ArrayList<>();
    for (int i = 0; i < Math.min(size, most); i++) {
      sample.add(list.get(size <= most || i == 0 ? i : i == 1 ? size - 1 : random.nextInt(size)));
    }
    return sample;
  }

  /** Asks a question of a copy of the state, and makes sure that this changes nothing. */
  <T extends @Nullable Object> T ask(String question, S state, Function<S, T> ask) {
    S work = problem.copy(state);
    int hash = work.hashCode();
    T answer = ask.apply(work);
    if (work.hashCode() != hash || !work.equals(state)) {
      throw new Breach(
          Rule.READ_ONLY,
          state,
          question + " changed the state to " + describe(work) + ".",
          "Take back every change before returning, or work on scratch space that equals ignores.");
    }
    tally.pass(Rule.READ_ONLY);
    return answer;
  }

  /** Makes sure that two answers to the same question, each a state, are equal. */
  void expectSameState(String question, S state, S first, S second) {
    if (!first.equals(second)) {
      String found = question + " gave " + describe(first) + ", and then " + describe(second);
      String missing = Values.missingEquality(first, second);
      throw missing != null
          ? new Breach(Rule.STATE_EQUALITY, state, found + ", which is not equal to it.", missing)
          : new Breach(Rule.REPEATABLE, state, found + ".", TAKE_CHANCE_FROM_THE_GENERATOR);
    }
    tally.pass(Rule.REPEATABLE);
  }

  /** Makes sure that two answers to the same question, each a list of moves, are equal. */
  void expectSameMoves(String question, S state, List<M> first, List<M> second) {
    for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
      M one = first.get(i);
      M other = second.get(i);
      String missing = one.equals(other) ? null : Values.missingEquality(one, other);
      if (missing != null || (one.equals(other) && one.hashCode() != other.hashCode())) {
        throw new Breach(
            Rule.MOVE_EQUALITY,
            state,
            (question + " gave " + describe(one) + ", and then " + describe(other))
                + (missing != null ? ", which is not equal to it." : " with another hash code."),
            missing != null
                ? missing
                : "Define the move's hashCode from what its equals compares.");
      }
      tally.pass(Rule.MOVE_EQUALITY);
    }
    if (!first.equals(second)) {
      // A move may hold the state that it leads to, and be unequal only because that is.
      String missing = Values.missingEquality(state);
      if (missing != null) {
        throw new Breach(
            Rule.STATE_EQUALITY,
            state,
            question + " gave " + describe(first) + ", and then " + describe(second) + ".",
            missing);
      }
      throw new Breach(
          Rule.REPEATABLE,
          state,
          question + " gave " + describe(first) + ", and then " + describe(second) + ".",
          TAKE_CHANCE_FROM_THE_GENERATOR);
    }
    tally.pass(Rule.REPEATABLE);
  }

  /** Returns what a solver can learn of a state. It shows changes that {@code equals} misses. */
  Map<String, Object> look(S state) {
    Map<String, Object> facts = new LinkedHashMap<>();
    ruleSets.forEach(rules -> rules.observe(state, facts));
    if (!manyMoves) {
      List<M> moves = moves(state);
      facts.put("the number of moves", moves.size());
      facts.put(MOVE_ORDER, sample(moves, LISTED_MOVES, new SeededRandom(0)));
    }
    facts.put("the hash code", state.hashCode());
    return facts;
  }

  /** As {@link #look}, but for the order of the moves, which may depend on a state's history. */
  Map<String, Object> lookInAnyOrder(S state) {
    Map<String, Object> facts = look(state);
    facts.remove(MOVE_ORDER);
    return facts;
  }

  /** Returns the first way in which a state is not as expected, or null if there is none. */
  @Nullable String difference(S expected, Map<String, Object> expectedLook, S actual) {
    return actual.equals(expected)
        ? difference(expectedLook, look(actual))
        : "the state is " + describe(actual) + ", not " + describe(expected);
  }

  /** Returns the first fact that both looks have and differ in, or null if there is none. */
  @Nullable String difference(Map<String, Object> expected, Map<String, Object> actual) {
    for (Map.Entry<String, Object> fact : expected.entrySet()) {
      Object wanted = fact.getValue();
      Object found = actual.getOrDefault(fact.getKey(), wanted);
      if (!wanted.equals(found)
          && !(wanted instanceof Double a && found instanceof Double b && rounding.same(a, b))) {
        return fact.getKey() + " is " + describe(found) + ", not " + describe(wanted);
      }
    }
    return null;
  }
}
