package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/** Equality, hash codes and the invariant. */
final class StateRules<S, M extends Move<S>> implements RuleSet<S, M> {
  /** The states that are compared pair by pair, since their hash codes cannot be trusted. */
  private static final int NEARBY_STATES = 150;

  private static final int BRANCHES = 4;

  private final Model<S, M> model;
  private final @Nullable Predicate<? super S> invariant;

  StateRules(Model<S, M> model, @Nullable Predicate<? super S> invariant) {
    this.model = model;
    this.invariant = invariant;
  }

  @Override
  public void checkState(S state, long seed) {
    S copy = model.problem.copy(state);
    if (!state.equals(copy)) {
      String missing = Values.missingEquality(state);
      String found = "The state is not equal to its copy, " + describe(copy) + ".";
      throw missing != null
          ? new Breach(Rule.STATE_EQUALITY, state, found, missing)
          : new Breach(
              Rule.COPY, state, found, "Copy every field, and compare each by value in equals.");
    }
    model.tally.pass(Rule.STATE_EQUALITY);
    expectSameHash(new Reached<>(state), copy, "its copy");
    if (invariant != null) {
      if (!invariant.test(state)) {
        throw new Breach(
            Rule.INVARIANT,
            state,
            "The invariant is false.",
            "Mend the last move, or the start if there is none, or leave that move out of moves.");
      }
      model.tally.pass(Rule.INVARIANT);
    }
  }

  /** Compares the states that different routes lead to. */
  @Override
  public void checkAround(S state, long seed) {
    List<Reached<S, M>> nearby = new ArrayList<>();
    nearby.add(new Reached<>(state));
    for (int i = 0; i < nearby.size() && nearby.size() < NEARBY_STATES; i++) {
      Reached<S, M> from = nearby.get(i);
      // The same seed tends to pick the same moves, whose different orders then meet.
      for (M move : Model.sample(model.moves(from.state()), BRANCHES, new SeededRandom(seed))) {
        Reached<S, M> to = from.then(move, model.after(from.state(), move));
        List<Reached<S, M>> equal =
            nearby.stream().filter(earlier -> earlier.state().equals(to.state())).toList();
        equal.forEach(earlier -> expectAlike(earlier, to));
        // One twin goes on too, since a difference that equals misses may show only later.
        if (equal.size() < 2) {
          nearby.add(to);
        }
      }
    }
  }

  private void expectAlike(Reached<S, M> earlier, Reached<S, M> later) {
    String other = "the equal state " + describe(earlier.state()) + ", reached by another route";
    expectSameHash(later, earlier.state(), other);
    String difference =
        model.difference(
            model.lookInAnyOrder(earlier.state()), model.lookInAnyOrder(later.state()));
    if (difference != null) {
      throw later.breach(
          Rule.EQUAL_STATES,
          "Here " + difference + " as in " + other + ".",
          "Compare in equals every field that affects the search. If the value is kept up to date"
              + " move by move, mend that update.");
    }
    model.tally.pass(Rule.EQUAL_STATES);
  }

  private void expectSameHash(Reached<S, M> node, S equal, String other) {
    int hash = node.state().hashCode();
    if (hash != equal.hashCode()) {
      throw node.breach(
          Rule.HASH_CODE,
          "The hash code is " + hash + ", but " + equal.hashCode() + " for " + other + ".",
          "Work out hashCode from just the fields that equals compares, with Arrays.hashCode for"
              + " an array.");
    }
    model.tally.pass(Rule.HASH_CODE);
  }
}
