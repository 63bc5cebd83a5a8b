package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.Side;
import org.cairnsearch.check.Rule;

/** One small minimax search, which holds a game's bounds, candidates and keys to its values. */
final class GameProbe<S, M extends Move<S>> {
  private static final int NODES = 2000;
  private static final int MAX_DEPTH = 200;
  private static final Range UNKNOWN =
      new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** What is known of the result of best play, for MAX. */
  private record Range(double low, double high) {
    boolean isExact() {
      return low == high;
    }

    Range minus(double amount) {
      return new Range(low - amount, high - amount);
    }

    Range orBetter(Range other, Side side) {
      return side == Side.MAX
          ? new Range(Math.max(low, other.low), Math.max(high, other.high))
          : new Range(Math.min(low, other.low), Math.min(high, other.high));
    }

    @Override
    public String toString() {
      return isExact() ? String.valueOf(low) : "from " + low + " to " + high;
    }
  }

  private record Slot(long key, Side side) {}

  /** What positions in one slot must share. Both numbers leave out the banked score. */
  private record Future<S>(S state, Range value, double estimate, int moves) {}

  private final Model<S, M> model;
  private final Game<S, M> game;
  private final Evaluator<S, M> evaluator;
  private final Consumer<Reached<S, M>> atEnd;
  private final Map<S, Range> values = new HashMap<>();
  private final Map<Slot, Future<S>> table = new HashMap<>();
  private int nodesLeft = NODES;

  GameProbe(Model<S, M> model, Game<S, M> game, Consumer<Reached<S, M>> atEnd) {
    this.model = model;
    this.game = game;
    this.evaluator = game.evaluator();
    this.atEnd = atEnd;
  }

  void search(S root) {
    valueOf(new Reached<>(root));
  }

  private Range valueOf(Reached<S, M> node) {
    S state = node.state();
    // A position that is still being searched is unknown, which cuts cycles.
    Range value = values.putIfAbsent(state, UNKNOWN);
    if (value != null) {
      return value;
    }
    if (game.isOver(state)) {
      atEnd.accept(node);
      double result = evaluator.evaluate(state);
      value = new Range(result, result);
    } else {
      List<M> moves = GameRules.legalMoves(game, node);
      boolean open = nodesLeft > 0 && node.depth() < MAX_DEPTH && moves.size() <= NODES;
      value = open ? bestOf(node, moves) : UNKNOWN;
      expectBounded(node, value);
      expectOwnKey(node, value, moves.size());
    }
    values.put(state, value);
    return value;
  }

  private Range bestOf(Reached<S, M> node, List<M> moves) {
    S state = node.state();
    Side side = game.sideToMove(state);
    List<M> candidates = List.copyOf(game.candidateMoves(state));
    nodesLeft -= moves.size();
    Map<M, Range> outcomes = new LinkedHashMap<>();
    for (M move : moves) {
      outcomes.put(move, valueOf(node.then(move, model.after(state, move))));
    }
    Range best = bestAmong(moves, outcomes, side);
    Range kept = bestAmong(candidates, outcomes, side);
    if (areApart(best, kept)) {
      throw node.breach(
          Rule.CANDIDATE_MOVES,
          ("Best play gives " + best + ", but the candidates " + describe(candidates))
              + (" give " + kept + ". The moves are worth " + describe(outcomes) + "."),
          "Leave a move out only if one that stays is at least as good. To search a doubtful move"
              + " last, give it a low priority.");
    }
    if (best.isExact() && candidates.size() < moves.size()) {
      model.tally.pass(Rule.CANDIDATE_MOVES);
    }
    return best;
  }

  private Range bestAmong(List<M> moves, Map<M, Range> outcomes, Side side) {
    return moves.stream()
        .map(move -> outcomes.getOrDefault(move, UNKNOWN))
        .reduce((one, other) -> one.orBetter(other, side))
        .orElse(UNKNOWN);
  }

  private void expectBounded(Reached<S, M> node, Range value) {
    Range promised = new Range(game.lowerBound(node.state()), game.upperBound(node.state()));
    if (areApart(promised, value)) {
      throw node.breach(
          Rule.BOUND,
          ("lowerBound is " + promised.low() + " and upperBound is " + promised.high())
              + (", but best play gives " + value + "."),
          "Give both bounds for Side.MAX whoever is to move, and count the banked score in them.");
    }
    if (value.isExact() && !promised.equals(UNKNOWN)) {
      model.tally.pass(Rule.BOUND);
    }
  }

  private void expectOwnKey(Reached<S, M> node, Range value, int moves) {
    S state = node.state();
    long key = game.key(state);
    if (key == 0) {
      return;
    }
    double banked = game.bankedScore(state);
    Future<S> own =
        new Future<>(state, value.minus(banked), evaluator.evaluate(state) - banked, moves);
    Future<S> other = table.putIfAbsent(new Slot(key, game.sideToMove(state)), own);
    if (other != null) {
      if (areApart(own.value(), other.value())) {
        throw joined(node, other, "the value less the banked score", own.value(), other.value());
      }
      if (!model.rounding.same(own.estimate(), other.estimate(), banked)) {
        throw joined(
            node, other, "the estimate less the banked score", own.estimate(), other.estimate());
      }
      if (moves != other.moves()) {
        throw joined(node, other, "the number of moves", moves, other.moves());
      }
    }
    if (value.isExact()) {
      model.tally.pass(Rule.TABLE_KEY);
    }
  }

  private Breach joined(
      Reached<S, M> node, Future<S> other, String what, Object here, Object there) {
    return node.breach(
        Rule.TABLE_KEY,
        ("The key " + game.key(node.state()) + " is also that of " + describe(other.state()))
            + (", but " + what + " is " + here + " here and " + there + " there."),
        "Put into the key all that affects the rest of the game, such as who owns each piece. If"
            + " only the score so far differs, give that as bankedScore.");
  }

  private boolean areApart(Range one, Range other) {
    return model.rounding.exceeds(one.low(), other.high())
        || model.rounding.exceeds(other.low(), one.high());
  }
}
