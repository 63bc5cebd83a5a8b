package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.Side;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/** The turns, the lists of moves and the sign of a game. {@link GameProbe} tests its values. */
final class GameRules<S, M extends Move<S>> implements RuleSet<S, M> {
  private static final String EVALUATE_FOR_MAX =
      "Evaluate for Side.MAX whoever is to move: MAX's score less MIN's, with no change of sign.";

  private record Win(Side winner, Side toMove) {}

  private final Model<S, M> model;
  private final Game<S, M> game;
  private final Evaluator<S, M> evaluator;
  private final @Nullable UnaryOperator<S> swapSides;
  private final Set<Win> wins = ConcurrentHashMap.newKeySet();

  GameRules(Model<S, M> model, Game<S, M> game, @Nullable UnaryOperator<S> swapSides) {
    this.model = model;
    this.game = game;
    this.evaluator = game.evaluator();
    this.swapSides = swapSides;
  }

  /** Returns a new list of the moves of a position that is not over. */
  static <S, M extends Move<S>> List<M> legalMoves(Game<S, M> game, Reached<S, M> node) {
    List<M> moves = List.copyOf(game.moves(node.state()));
    if (moves.isEmpty()) {
      throw node.breach(
          Rule.GAME_HAS_MOVE,
          "isOver is false, but moves is empty.",
          "Let isOver cover a full board or a stalemate. If the side must pass, give a move that"
              + " only changes the turn.");
    }
    return moves;
  }

  @Override
  public boolean isOver(S state) {
    return game.isOver(state);
  }

  @Override
  public void observe(S state, Map<String, Object> facts) {
    boolean over = game.isOver(state);
    facts.put("isOver", over);
    facts.put("the side to move", game.sideToMove(state));
    if (!over) {
      facts.put("the table key", game.key(state));
      facts.put("the banked score", game.bankedScore(state));
    }
  }

  @Override
  public void checkState(S state, long seed) {
    if (game.direction() != Direction.MAXIMIZE) {
      throw new Breach(
          Rule.ZERO_SUM,
          state,
          "The game's direction is MINIMIZE.",
          "Do not override direction. " + EVALUATE_FOR_MAX);
    }
    model.ask("sideToMove", state, game::sideToMove);
    if (!model.ask("isOver", state, game::isOver)) {
      checkUnfinished(state);
    }
    checkSign(new Reached<>(state));
  }

  @Override
  public void checkAround(S state, long seed) {
    new GameProbe<>(model, game, this::checkSign).search(state);
  }

  private void checkUnfinished(S state) {
    List<M> legal = legalMoves(game, new Reached<>(state));
    model.tally.pass(Rule.GAME_HAS_MOVE);
    List<M> candidates =
        model.ask("candidateMoves", state, work -> List.copyOf(game.candidateMoves(work)));
    expectLegal("candidateMoves", state, candidates, legal, !candidates.isEmpty());
    List<M> forcing =
        model.ask("forcingMoves", state, work -> List.copyOf(game.forcingMoves(work)));
    expectLegal("forcingMoves", state, forcing, legal, true);
    if (candidates.size() < legal.size()) {
      model.tally.expect(Rule.CANDIDATE_MOVES);
    }
    if (model.ask("key", state, game::key) != 0) {
      model.tally.expect(Rule.TABLE_KEY);
    }
    expectNumber("bankedScore", state, model.ask("bankedScore", state, game::bankedScore));
    double lower =
        expectNumber("lowerBound", state, model.ask("lowerBound", state, game::lowerBound));
    double upper =
        expectNumber("upperBound", state, model.ask("upperBound", state, game::upperBound));
    if (lower > Double.NEGATIVE_INFINITY || upper < Double.POSITIVE_INFINITY) {
      model.tally.expect(Rule.BOUND);
    }
    for (M move : candidates) {
      double priority = model.ask("priority", state, work -> game.priority(work, move));
      expectNumber("The priority of " + describe(move), state, priority);
    }
  }

  private void expectLegal(String name, S state, List<M> some, List<M> legal, boolean enough) {
    if (!enough || !Set.copyOf(legal).containsAll(some)) {
      throw new Breach(
          Rule.CANDIDATE_MOVES,
          state,
          name + " gives " + describe(some) + ", but moves gives " + describe(legal) + ".",
          enough ? "Choose only among the legal moves." : "Keep one move, even if they all lose.");
    }
  }

  private double expectNumber(String name, S state, double value) {
    if (Double.isNaN(value)) {
      throw new Breach(
          Rule.VALID_NUMBERS,
          state,
          name + " is NaN.",
          "Look for 0.0 / 0, or infinity minus infinity.");
    }
    return value;
  }

  /**
   * With one number for both sides, a game fails to be zero-sum only by being evaluated from a
   * changing point of view.
   */
  private void checkSign(Reached<S, M> node) {
    S state = node.state();
    if (swapSides != null) {
      S swapped = swapSides.apply(game.copy(state));
      double value = evaluator.evaluate(state);
      double other = evaluator.evaluate(swapped);
      if (!model.rounding.same(value, -other)) {
        throw node.breach(
            Rule.ZERO_SUM,
            ("The evaluation is " + value + ", and " + other + " with the sides swapped, in ")
                + (describe(swapped) + ". The two should add up to zero."),
            EVALUATE_FOR_MAX);
      }
      model.tally.pass(Rule.ZERO_SUM);
    } else if (game.isOver(state)) {
      noteResult(evaluator.evaluate(state), game.sideToMove(state));
    }
  }

  /**
   * One side winning whoever moved last is what a result for the side to move looks like. It may
   * also be a lopsided game, so the rule stays untested until the other side is seen to win.
   */
  private void noteResult(double result, Side toMove) {
    if (result == 0) {
      return;
    }
    Side winner = result > 0 ? Side.MAX : Side.MIN;
    wins.add(new Win(winner, toMove));
    if (wins.stream().anyMatch(win -> win.winner() != winner)) {
      model.tally.pass(Rule.ZERO_SUM);
    } else if (wins.size() > 1) {
      model.tally.expect(Rule.ZERO_SUM);
    }
  }
}
