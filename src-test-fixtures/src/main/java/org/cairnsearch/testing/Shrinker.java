package org.cairnsearch.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.cairnsearch.internal.rules.Breach;
import org.cairnsearch.internal.rules.Reached;
import org.cairnsearch.internal.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Shortens the moves that lead to a broken rule: first by deleting some, then by a breadth-first
 * search, which finds the very shortest if it gets that far.
 */
final class Shrinker<S, M extends Move<S>> {
  /** A broken rule, and the moves from the origin to the state at fault. */
  record Failure<M>(Breach breach, List<M> moves) {}

  private static final int WIDTH = 64;

  /** The work that each of the two stages may do, in moves tested. */
  private static final int WORK = 20_000;

  private static final int WORK_OF_A_SEARCH_AROUND = 200;
  private static final int MOST_STATES = 20_000;
  private static final int LONGEST_LIST = 100_000;

  private final Problem<S, M> problem;
  private final Rules<S, M> rules;
  private final S origin;
  private final boolean around;
  private final long seed;
  private int workLeft;

  /** Creates a shrinker that tests states with one seed, and searches around them if asked to. */
  Shrinker(Problem<S, M> problem, Rules<S, M> rules, S origin, boolean around, long seed) {
    this.problem = problem;
    this.rules = rules;
    this.origin = origin;
    this.around = around;
    this.seed = seed;
  }

  static Breach breachOf(RuntimeException thrown, Object state) {
    if (thrown instanceof Breach breach) {
      return breach;
    }
    Breach breach =
        new Breach(
            Rule.NO_EXCEPTION,
            state,
            "The model threw " + thrown + ", here or a few moves on.",
            "Follow the cause's stack trace. Often moves offers a move that cannot be made.");
    breach.initCause(thrown);
    return breach;
  }

  /** Tests a state, and returns its failure if it has one. */
  @Nullable Failure<M> probe(Reached<S, M> at, int width) {
    try {
      rules.checkState(at.state(), width, seed);
      if (around) {
        rules.checkAround(at.state(), seed);
      }
      return null;
    } catch (RuntimeException e) {
      Breach breach = breachOf(e, at.state());
      @SuppressWarnings("unchecked") // The lead is made of this problem's moves.
      List<M> lead = (List<M>) breach.lead();
      List<M> moves = at.moves();
      moves.addAll(lead);
      return new Failure<>(breach, moves);
    }
  }

  Failure<M> shrink(Failure<M> failure) {
    // These faults spoil the states that a replay would start from.
    Rule rule = failure.breach().rule();
    if (rule == Rule.COPY || rule == Rule.APPLY) {
      return failure;
    }
    Failure<M> best = failure;
    try {
      best = delete(best);
      return search(best);
    } catch (RuntimeException otherFault) {
      return best; // A second fault must not hide the first.
    }
  }

  private Failure<M> delete(Failure<M> failure) {
    Failure<M> best = failure;
    workLeft = WORK;
    for (int run = best.moves().size(); run > 0; run = run > 8 ? run / 2 : run - 1) {
      for (int from = 0; from + run <= best.moves().size() && workLeft > 0; ) {
        List<M> moves = new ArrayList<>(best.moves());
        moves.subList(from, from + run).clear();
        Reached<S, M> at = replay(moves);
        int before = best.moves().size();
        best = at == null ? best : shorter(best, at);
        from += best.moves().size() < before ? 0 : 1;
      }
    }
    return best;
  }

  private Failure<M> search(Failure<M> failure) {
    Failure<M> best = failure;
    workLeft = WORK;
    S atFault = origin;
    for (M move : best.moves()) {
      atFault = move.apply(problem.copy(atFault));
    }
    Queue<Reached<S, M>> frontier = new ArrayDeque<>(List.of(new Reached<>(origin)));
    Set<S> seen = new HashSet<>(List.of(origin));
    while (!frontier.isEmpty() && frontier.element().depth() < best.moves().size()) {
      Reached<S, M> at = frontier.remove();
      // Once the work is spent, look only for a shorter way to the state that is known to fail.
      if (workLeft > 0 || at.state().equals(atFault)) {
        best = shorter(best, at);
      }
      if (seen.size() < MOST_STATES) {
        for (M move : rules.someMoves(at.state(), WIDTH, new SeededRandom(seed))) {
          S next = move.apply(problem.copy(at.state()));
          if (seen.add(next)) {
            frontier.add(at.then(move, next));
          }
        }
      }
    }
    return best;
  }

  private Failure<M> shorter(Failure<M> best, Reached<S, M> at) {
    workLeft -=
        around ? WORK_OF_A_SEARCH_AROUND : 4 + Math.min(WIDTH, rules.moves(at.state()).size());
    Failure<M> found = probe(at, WIDTH);
    return found != null
            && found.breach().rule() == best.breach().rule()
            && found.moves().size() < best.moves().size()
        ? found
        : best;
  }

  /** Makes the moves from the origin, or returns null if one is not known to be legal. */
  private @Nullable Reached<S, M> replay(List<M> moves) {
    Reached<S, M> at = new Reached<>(origin);
    for (M move : moves) {
      workLeft--;
      List<M> legal = rules.moves(at.state());
      if (legal.size() > LONGEST_LIST || !legal.contains(move)) {
        return null;
      }
      at = at.then(move, move.apply(problem.copy(at.state())));
    }
    return at;
  }
}
