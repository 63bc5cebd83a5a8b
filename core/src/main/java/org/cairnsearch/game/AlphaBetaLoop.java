package org.cairnsearch.game;

import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.Side;
import org.cairnsearch.internal.Costs;

/**
 * The loop of {@link AlphaBeta}. It is copied for each type of game, under the Specializer's rules.
 */
final class AlphaBetaLoop<S, M extends Move<S>> extends Searcher<S, M> {
  @Override
  double search(S state, double alpha, double beta) {
    proof = EXACT;
    return alphaBeta(state, 1, alpha, beta);
  }

  /** MAX can already get {@code alpha} elsewhere, and MIN can already hold it to {@code beta}. */
  private double alphaBeta(S state, int ply, double alpha, double beta) {
    lines.clear(ply);
    if (game.isOver(state)) {
      deepest = Math.max(deepest, ply);
      return scoring.result(Costs.check(evaluator.evaluate(state), state), ply);
    }
    if (ply == horizon) {
      deepest = ply;
      proof = 0;
      return scoring.estimate(Costs.check(evaluator.evaluate(state), state), ply);
    }
    boolean max = game.sideToMove(state) == Side.MAX;
    List<M> moves = game.moves(state);
    if (moves.isEmpty()) {
      throw noMoves(state);
    }
    int i = 0;
    for (M move : moves) {
      if (!(alpha < beta && run.step())) {
        break;
      }
      S next = move.apply(state);
      double score =
          ply + 2 == horizon && proof == 0 && !scoring.byLength && !game.isOver(next)
              ? lastMove(next, ply + 1, alpha, beta)
              : alphaBeta(next, ply + 1, alpha, beta);
      move.undo(next);
      if (max ? score > alpha : score < beta) {
        if (score > alpha && score < beta) {
          lines.extend(ply, i);
        } else {
          lines.clear(ply);
          return score;
        }
        alpha = max ? score : alpha;
        beta = max ? beta : score;
      }
      i++;
    }
    return max ? alpha : beta;
  }

  /**
   * The same for the last move before the horizon. Once the score is an estimate anyway, it no
   * longer matters which moves end the game, so none need be made.
   */
  private double lastMove(S state, int ply, double alpha, double beta) {
    boolean max = game.sideToMove(state) == Side.MAX;
    List<M> moves = game.moves(state);
    int count = moves.size();
    if (count == 0) {
      throw noMoves(state);
    }
    lines.clear(ply);
    double sign = max ? 1 : -1;
    double best = max ? alpha : -beta;
    double enough = max ? beta : -alpha;
    // Counting the steps afterwards keeps a call out of the loop, and so its values in registers.
    if (!run.hasRoomFor(count)) {
      return lastMoveAsking(state, moves, ply, sign, best, enough);
    }
    Evaluator<S, M> judge = evaluator;
    double current = judge.evaluate(state);
    int bestIndex = -1;
    int i = 0;
    for (M move : moves) {
      double score = sign * judge.evaluateAfter(state, move, current);
      if (!(score <= best)) {
        if (score >= enough) {
          run.takeSteps(i + 1);
          return sign * score;
        }
        best = Costs.checkAfter(score, state, move);
        bestIndex = i;
      }
      i++;
    }
    run.takeSteps(count);
    return sign * chosen(ply, bestIndex, best);
  }

  /** The same loop for when the run may refuse a step. Scores are those of the side to move. */
  private double lastMoveAsking(
      S state, List<M> moves, int ply, double sign, double best, double enough) {
    double current = evaluator.evaluate(state);
    int bestIndex = -1;
    for (int i = 0; i < moves.size() && run.step(); i++) {
      M move = moves.get(i);
      double score = sign * evaluator.evaluateAfter(state, move, current);
      if (score >= enough) {
        return sign * score;
      } else if (!(score <= best)) {
        best = Costs.checkAfter(score, state, move);
        bestIndex = i;
      }
    }
    return sign * chosen(ply, bestIndex, best);
  }

  private double chosen(int ply, int index, double score) {
    if (index >= 0) {
      lines.clear(ply + 1);
      lines.extend(ply, index);
    }
    return score;
  }
}
