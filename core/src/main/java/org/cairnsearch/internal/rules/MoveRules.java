package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;

/** Listing, making and taking back moves, and the copies that they are made on. */
final class MoveRules<S, M extends Move<S>> implements RuleSet<S, M> {
  private static final int COMPARED_MOVES = 32;
  private static final int NESTED_MOVES = 4;

  private final Model<S, M> model;
  private final Problem<S, M> problem;

  MoveRules(Model<S, M> model) {
    this.model = model;
    this.problem = model.problem;
    model.tally.expect(Rule.APPLY, Rule.UNDO);
  }

  @Override
  public void checkState(S state, long seed) {
    Function<S, List<M>> list =
        work -> Model.sample(model.moves(work), COMPARED_MOVES, new SeededRandom(seed));
    model.expectSameMoves(
        "moves", state, model.ask("moves", state, list), model.ask("moves", state, list));
    String difference = model.difference(state, model.look(state), problem.copy(state));
    if (difference != null) {
      throw new Breach(
          Rule.COPY,
          state,
          "In a copy, " + difference + ".",
          "Copy every field. If copy works a field out afresh, mend how moves keep it up to date.");
    }
  }

  /** Makes the move and takes it back, and returns a new state that it leads to. */
  S applyAndUndo(S state, Map<String, Object> look, M move) {
    S work = problem.copy(state);
    S next = move.apply(work);
    if (next == null) {
      throw badApply(state, move, "returned null", "Return the state that the move leads to.");
    }
    String leak = model.difference(look, model.look(state));
    if (leak != null) {
      move.undo(next);
      throw new Breach(
          Rule.COPY,
          state,
          "The move " + describe(move) + " on a copy changed the original: " + leak + ".",
          isSame(work, state)
              ? "copy returns the state itself, as for an immutable value, yet apply changes it."
                  + " Make apply build a new value, or implement State."
              : "Make copy clone every array and collection that moves change, at every level.");
    }
    model.tally.pass(Rule.COPY);
    if (!isSame(next, work) && !work.equals(state)) {
      throw badApply(
          state,
          move,
          "changed the state to " + describe(work) + " but returned another, " + describe(next),
          "Change the state in place and return it, or leave it alone and return a new one.");
    }
    S kept = problem.copy(next);
    move.undo(next);
    expectRestored(state, look, work, "the move " + describe(move));
    model.expectSameState("The move " + describe(move), state, kept, model.after(state, move));
    return kept;
  }

  /** Tests what shows only when moves follow one another, as in a depth-first search. */
  void checkLine(S state, Map<String, Object> look, RandomGenerator random) {
    S work = problem.copy(state);
    List<M> list = model.moves(work);
    List<M> listed = Model.sample(list, COMPARED_MOVES, new SeededRandom(0));
    if (listed.isEmpty()) {
      return;
    }
    expectUnshared(state, pick(listed, random), pick(listed, random));
    List<M> line = new ArrayList<>();
    List<S> reached = new ArrayList<>();
    S at = work;
    for (List<M> moves = listed; !moves.isEmpty() && line.size() < NESTED_MOVES; ) {
      M move = pick(moves, random);
      // A fault in a single move is best shown as that, in its own state.
      try {
        applyAndUndo(at, model.look(at), move);
      } catch (Breach breach) {
        throw breach.after(line);
      }
      at = move.apply(at);
      line.add(move);
      reached.add(at);
      moves = model.moves(at);
    }
    for (int i = line.size() - 1; i >= 0; i--) {
      line.get(i).undo(reached.get(i));
    }
    // Read the list before anything asks for this state's moves again, and so refills it.
    List<M> relisted =
        work.equals(state) ? Model.sample(list, COMPARED_MOVES, new SeededRandom(0)) : listed;
    expectRestored(state, look, work, "the moves " + describe(line) + " in turn");
    if (!relisted.equals(listed)) {
      throw new Breach(
          Rule.MOVE_LIST,
          state,
          ("The list held " + describe(listed) + ", but " + describe(relisted))
              + (" after " + describe(line) + " were made and taken back."),
          "Do not refill one list for every state. Return a new list, or keep one for each depth"
              + " in the state.");
    }
    model.tally.pass(Rule.MOVE_LIST);
  }

  private void expectUnshared(S state, M move, M other) {
    S first = model.after(state, move);
    S kept = problem.copy(first);
    int hash = first.hashCode();
    model.after(state, other);
    boolean overwritten = first.hashCode() != hash || !first.equals(kept);
    List<M> onward = overwritten ? List.of() : model.moves(first);
    if (!onward.isEmpty()) {
      // If the move hands out a state that it stores, this spoils its next answer.
      onward.get(0).apply(first);
      overwritten = !model.after(state, move).equals(kept);
    }
    if (overwritten) {
      throw badApply(
          state,
          move,
          "returned " + describe(kept) + ", which a later move changed to " + describe(first),
          "Return the state that was passed in, or a new one: never one that is kept for reuse.");
    }
    model.tally.pass(Rule.APPLY);
  }

  private void expectRestored(S state, Map<String, Object> look, S work, String moves) {
    String difference = model.difference(state, look, work);
    if (difference != null) {
      throw new Breach(
          Rule.UNDO,
          state,
          "After making and taking back " + moves + ", " + difference + ".",
          "Make undo reverse every change of apply, cached values too, in the opposite order. What"
              + " it must remember belongs in the move, or on a stack in the state.");
    }
    model.tally.pass(Rule.UNDO);
  }

  private Breach badApply(S state, M move, String found, String fix) {
    return new Breach(Rule.APPLY, state, "The move " + describe(move) + " " + found + ".", fix);
  }

  private M pick(List<M> moves, RandomGenerator random) {
    return moves.get(random.nextInt(moves.size()));
  }

  private boolean isSame(S one, S other) {
    return one == other;
  }
}
