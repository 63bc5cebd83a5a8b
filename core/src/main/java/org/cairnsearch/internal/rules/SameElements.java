package org.cairnsearch.internal.rules;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * The invariant of a permutation, learnt from a model that states none: the words and numbers in a
 * state's text are always the same ones, in some order.
 */
final class SameElements implements Predicate<Object> {
  private static final int STARTS = 16;
  private static final int MOVES_FROM_EACH = 16;
  private static final Splitter WORDS =
      Splitter.on(CharMatcher.forPredicate(Character::isLetterOrDigit).negate()).omitEmptyStrings();

  private final Multiset<String> elements;

  private SameElements(Object state) {
    this.elements = elementsOf(state);
  }

  /** Returns the invariant if starts and moves reorder the elements and never change them. */
  static <S, M extends Move<S>> @Nullable SameElements learn(LocalProblem<S, M> problem) {
    RandomGenerator random = new SeededRandom(0);
    S first = problem.copy(problem.start(random));
    SameElements invariant = new SameElements(first);
    String firstText = first.toString();
    boolean reordered = false;
    for (int i = 0; i < STARTS; i++) {
      S state = problem.start(random);
      for (int j = 0; j < MOVES_FROM_EACH; j++) {
        if (!invariant.test(state)) {
          return null;
        }
        reordered |= !state.toString().equals(firstText);
        M move = problem.randomMove(state, random);
        state = move == null ? state : move.apply(problem.copy(state));
      }
    }
    return reordered ? invariant : null;
  }

  @Override
  public boolean test(Object state) {
    return elementsOf(state).equals(elements);
  }

  private static Multiset<String> elementsOf(Object state) {
    return HashMultiset.create(WORDS.split(state.toString()));
  }
}
