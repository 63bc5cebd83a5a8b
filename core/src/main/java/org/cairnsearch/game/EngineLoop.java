package org.cairnsearch.game;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import org.cairnsearch.Move;
import org.cairnsearch.Side;
import org.cairnsearch.internal.Costs;

/**
 * Fail-soft principal-variation search, on a stack of its own so that any depth fits. It is copied
 * for each type of game, under the Specializer's rules.
 *
 * <p>Scores pass between positions for MAX, so a side may move twice; within a frame they are for
 * its side to move.
 */
final class EngineLoop<S, M extends Move<S>> extends Engine<S, M> {
  private static final long MIN_TO_MOVE = 0x9e3779b97f4a7c15L;

  /** The score for MAX of the position that was settled last. It goes with {@link #proof}. */
  private double score;

  @Override
  double search(S start, double low, double high) {
    if (!open(start, 1, low, high)) {
      return score;
    }
    int ply = 1;
    Frame<S, M> frame = frame(ply);
    while (true) {
      if (hasMove(frame) && run.step()) {
        M move = frame.moves.get(frame.again ? frame.index : takeMove(frame));
        double alpha = frame.alpha;
        frame.scouting = !frame.again && frame.taken > 1 && frame.depth > 1;
        double beta = frame.scouting ? Math.nextUp(alpha) : frame.beta;
        S next = move.apply(frame.state);
        if (open(next, ply + 1, frame.max ? alpha : -beta, frame.max ? beta : -alpha)) {
          frame = frame(++ply);
          frame.via = move;
          continue;
        }
        move.undo(next);
      } else {
        if (!run.isStopped()) {
          close(frame);
        }
        if (ply == 1) {
          return score;
        }
        frame.via.undo(frame.state);
        frame = frame(--ply);
      }
      absorb(frame, ply);
    }
  }

  private boolean hasMove(Frame<S, M> frame) {
    return frame.again
        || (frame.taken < frame.count
            && (frame.taken == 0 || (frame.best < frame.beta && frame.best < frame.ceiling)));
  }

  /** Sets up the ply's frame and returns true, or settles the position at once. */
  private boolean open(S state, int ply, double low, double high) {
    lines.clear(ply);
    deepest = Math.max(deepest, ply);
    if (game.isOver(state)) {
      return settle(scoring.result(Costs.check(evaluator.evaluate(state), state), ply), EXACT);
    }
    if (ply >= horizon) {
      return openHorizon(state, ply, low, high);
    }
    double upper = scoring.upperBound(game.upperBound(state), ply);
    if (upper <= low) {
      return settle(upper, AT_MOST);
    }
    double lower = scoring.lowerBound(game.lowerBound(state), ply);
    if (lower >= high) {
      return settle(lower, AT_LEAST);
    }
    Frame<S, M> frame = prepare(state, ply, low, high);
    frame.ceiling = frame.max ? upper : -lower;
    if (table != null && recall(table, frame, ply)) {
      return false;
    }
    List<M> moves = game.candidateMoves(state);
    if (moves.isEmpty()) {
      throw noMoves(state);
    }
    return begin(frame, moves, -INFINITY, AT_MOST);
  }

  /** At the horizon the side to move takes the estimate, unless a forcing move does better. */
  private boolean openHorizon(S state, int ply, double low, double high) {
    double estimate = scoring.estimate(Costs.check(evaluator.evaluate(state), state), ply);
    List<M> moves = game.forcingMoves(state);
    if (moves.isEmpty() || ply >= maxPly) {
      return settle(estimate, 0);
    }
    Frame<S, M> frame = prepare(state, ply, low, high);
    double standing = frame.max ? estimate : -estimate;
    if (standing >= frame.beta) {
      return settle(estimate, 0);
    }
    frame.ceiling = INFINITY;
    frame.alpha = Math.max(frame.alpha, standing);
    return begin(frame, moves, standing, 0);
  }

  private boolean settle(double settled, int proved) {
    score = settled;
    proof = proved;
    return false;
  }

  private Frame<S, M> prepare(S state, int ply, double low, double high) {
    Frame<S, M> frame = frame(ply);
    frame.hold(state);
    frame.max = game.sideToMove(state) == Side.MAX;
    frame.depth = horizon - ply;
    frame.alpha = frame.max ? low : -high;
    frame.beta = frame.max ? high : -low;
    frame.floor = frame.alpha;
    frame.key = 0;
    frame.hint = -1;
    return frame;
  }

  private boolean begin(Frame<S, M> frame, List<M> moves, double best, int proved) {
    frame.begin(moves, moves.size());
    frame.best = best;
    frame.proof = proved;
    frame.stepsAtEntry = run.steps();
    return true;
  }

  /** Looks the frame's position up, and returns whether that settles it. */
  private boolean recall(TranspositionTable known, Frame<S, M> frame, int ply) {
    S state = frame.state;
    long key = game.key(state);
    if (key == 0) {
      if (!immutable) {
        return false;
      }
      key = known.keyOf(state);
    }
    double banked = game.bankedScore(state);
    frame.key = HashCommon.murmurHash3(key) ^ scoring.salt(banked) ^ (frame.max ? 1 : MIN_TO_MOVE);
    frame.banked = frame.max ? scoring.banked(banked, ply) : -scoring.banked(banked, ply);
    int entry = known.find(frame.key);
    if (entry < 0) {
      return false;
    }
    double stored = known.score(entry) + frame.banked;
    int bounds = known.bounds(entry, frame.depth);
    // A score inside the window is searched again, so that the expected line stays whole.
    if (((bounds & AT_LEAST) != 0 && stored >= frame.beta)
        || ((bounds & AT_MOST) != 0 && stored <= frame.alpha)) {
      settle(frame.max ? stored : -stored, forSide(known.proof(entry), frame.max));
      return true;
    }
    frame.hint = known.move(entry);
    return false;
  }

  /** Returns the index of the next move. The others are ranked only if the table's move fails. */
  private int takeMove(Frame<S, M> frame) {
    if (frame.taken++ == 0 && (frame.hint >= 0 || frame.count == 1)) {
      frame.hint = frame.hint >= 0 && frame.hint < frame.count ? frame.hint : 0;
      frame.index = frame.hint;
      return frame.index;
    }
    if (frame.ranked < 0) {
      long[] ranks = frame.roomForRanks();
      int ranked = 0;
      for (int i = frame.count - 1; i >= 0; i--) {
        if (i != frame.hint) {
          M move = frame.moves.get(i);
          int learnt = learns ? moveOrder.learnt(frame, move, move.hashCode()) : 0;
          ranks[ranked++] = MoveOrder.rank(game.priority(frame.state, move), learnt, i);
        }
      }
      frame.ranked = ranked;
    }
    frame.index = MoveOrder.takeNext(frame);
    return frame.index;
  }

  /** Takes in the score of the frame's current move. */
  private void absorb(Frame<S, M> frame, int ply) {
    double value = frame.max ? score : -score;
    boolean inside = value > frame.alpha && value < frame.beta;
    frame.again = inside && frame.scouting;
    if (frame.again) {
      return;
    }
    int proved = forSide(proof, frame.max);
    frame.proof &= proved | AT_LEAST;
    if (value > frame.best || (frame.taken == 1 && frame.depth > 0)) {
      frame.best = value;
      frame.bestIndex = frame.index;
      frame.proof = (frame.proof & AT_MOST) | (proved & AT_LEAST);
      if (inside) {
        frame.alpha = value;
      }
      if (inside && frame.depth > 0) {
        lines.extend(ply, frame.index);
      } else {
        lines.clear(ply);
      }
    }
  }

  /** Settles a position whose moves have been searched, or cut short. */
  private void close(Frame<S, M> frame) {
    double best = frame.best;
    boolean cut = best >= frame.beta;
    int proved = frame.taken < frame.count ? frame.proof & AT_LEAST : frame.proof;
    proved |= best >= frame.ceiling ? AT_MOST : 0;
    if (cut && learns && frame.depth > 0) {
      M move = frame.moves.get(frame.bestIndex);
      moveOrder.reward(frame, move, move.hashCode());
    }
    if (table != null && frame.key != 0) {
      int bounds = (best > frame.floor ? AT_LEAST : 0) | (cut ? 0 : AT_MOST);
      table.store(frame, bounds, proved, run.steps() - frame.stepsAtEntry);
    }
    settle(frame.max ? best : -best, forSide(proved, frame.max));
  }
}
