package org.cairnsearch.game;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.Move;
import org.cairnsearch.Run;
import org.cairnsearch.Side;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;

/** The root of a depth-first game search. Subclasses search the positions below it. */
@SuppressWarnings(
    "NullAway.Init") // The Specializer needs an empty constructor, so bind() fills in.
abstract class Searcher<S, M extends Move<S>> {
  /** The depth at which the recursive solvers stop, well within the smallest usual stack. */
  static final int MAX_RECURSION = 1000;

  /** A bit of {@link #proof}: the result of best play is at least the score. */
  static final int AT_LEAST = 1;

  /** A bit of {@link #proof}: the result of best play is at most the score. */
  static final int AT_MOST = 2;

  static final int EXACT = AT_LEAST | AT_MOST;
  static final double INFINITY = Double.POSITIVE_INFINITY;

  final Lines lines = new Lines();
  Game<S, M> game;
  Evaluator<S, M> evaluator;
  Run<S> run;
  Scoring scoring = Scoring.BY_VALUE;
  S root;
  Side side;
  List<M> rootMoves;

  /** Indexes of the root's moves, in the order in which they are searched. */
  int[] order;

  /** The ply at which estimates are taken. */
  int horizon;

  int deepest;

  /** What the last {@link #search} proved about its score, whatever the estimates were. */
  int proof;

  /** The same for the last {@link #searchRoot}, for the side to move there. */
  int rootProof;

  /**
   * Returns the score for MAX of a position one move from the root. A score outside the window is
   * only a bound. If the run stops, the score means nothing, but the position is restored.
   */
  abstract double search(S state, double alpha, double beta);

  /** Returns the moves that the indexes in {@link #lines} refer to. */
  List<M> movesOf(S state) {
    return game.moves(state);
  }

  /** Returns a score for the side to move at the root that no move can beat. */
  double ceiling() {
    return INFINITY;
  }

  /** Returns the score of a root move for the side that makes it. */
  double scoreMove(S next, double alpha, double beta, boolean first) {
    return side == Side.MAX ? search(next, alpha, beta) : -search(next, -beta, -alpha);
  }

  static int checkDepth(int depth, int most) {
    checkArgument(depth >= 1 && depth <= most, "depth is %s; give 1 to %s", depth, most);
    return depth;
  }

  /** Takes up a run, and returns whether its game is still on. */
  final boolean bind(Game<S, M> game, Evaluator<S, M> evaluator, Run<S> run) {
    this.game = game;
    this.evaluator = evaluator;
    this.run = run;
    root = run.start();
    side = game.sideToMove(root);
    if (game.isOver(root)) {
      return false;
    }
    rootMoves = List.copyOf(movesOf(root));
    if (rootMoves.isEmpty()) {
      throw noMoves(root);
    }
    order = IntStream.range(0, rootMoves.size()).toArray();
    run.step();
    return true;
  }

  /** Searches once to a fixed depth, as the textbook solvers do. */
  final GameResult<S, M> solve(Game<S, M> game, Evaluator<S, M> evaluator, Run<S> run, int depth) {
    if (!bind(game, evaluator, run)) {
      return gameOver();
    }
    Analysis<M> found = searchRoot(depth, -INFINITY, INFINITY);
    if (found == null || run.isStopped()) {
      return conclude(found == null ? guess() : found.atDepth(0));
    }
    return conclude(byLength(found, depth, limit -> searchRoot(limit, -INFINITY, INFINITY)));
  }

  /**
   * Searches the root's moves in order, within a window for the side to move. If the run stops,
   * returns the best of those searched in full, or null.
   */
  final @Nullable Analysis<M> searchRoot(int depth, double alpha, double beta) {
    horizon = depth;
    double ceiling = ceiling();
    double best = -INFINITY;
    boolean attained = false;
    boolean unbeaten = true;
    int searched = 0;
    while (searched < order.length && (searched == 0 || best < Math.min(beta, ceiling))) {
      if (!run.step()) {
        break;
      }
      M move = rootMoves.get(order[searched]);
      S next = move.apply(root);
      double score = scoreMove(next, Math.max(alpha, best), beta, searched == 0);
      move.undo(next);
      if (run.isStopped()) {
        break;
      }
      int proved = forSide(proof, side == Side.MAX);
      unbeaten &= (proved & AT_MOST) != 0;
      if (searched == 0 || score > best) {
        best = score;
        attained = (proved & AT_LEAST) != 0;
        if (score <= alpha || score >= beta) {
          lines.clear(1);
        }
        lines.extend(0, order[searched]);
      }
      searched++;
    }
    checkRestored();
    unbeaten = best >= ceiling || (unbeaten && searched == order.length);
    rootProof = (attained ? AT_LEAST : 0) | (unbeaten ? AT_MOST : 0);
    boolean exact = rootProof == EXACT;
    return searched == 0 ? null : replay(lines.fromRoot(), best, exact, Math.min(depth, deepest));
  }

  /** Turns bits of proof for MAX into those for a side, and back. */
  static int forSide(int proof, boolean max) {
    return max ? proof : (proof >> 1 | proof << 1) & EXACT;
  }

  /**
   * Returns the verdict with the quickest win or the longest defence of its value, if the game is
   * won or lost and the budget lasts.
   *
   * @param search searches the root again, to the depth that it is given
   */
  final Analysis<M> byLength(
      Analysis<M> found, int depth, IntFunction<@Nullable Analysis<M>> search) {
    if (!game.lengthMatters() || found.value() == 0 || !(found.exact() || found.decided())) {
      return found;
    }
    // A proved value must not be traded for an estimate, so unfinished lines then count as lost.
    double unfinished = found.exact() ? side.signed(-INFINITY) : Double.NaN;
    scoring = Scoring.byLength(side.signed(found.value()), unfinished);
    prefer(found);
    Analysis<M> timed = search.apply(depth);
    scoring = Scoring.BY_VALUE;
    return timed == null || run.isStopped() || Double.isInfinite(timed.value())
        ? found
        : found.playing(timed);
  }

  /** Puts the verdict's move first in the root's order. */
  final void prefer(Analysis<M> found) {
    int at = 0;
    while (order[at] != found.choice()) {
      at++;
    }
    System.arraycopy(order, 0, order, 1, at);
    order[0] = found.choice();
  }

  /** Returns the verdict of no search at all. */
  final Analysis<M> guess() {
    return new Analysis<>(
        order[0], List.of(rootMoves.get(order[0])), valueOf(root), false, false, 0);
  }

  final GameResult<S, M> gameOver() {
    run.prove();
    return GameResult.of(run, game, List.of(), valueOf(root), 0);
  }

  final GameResult<S, M> conclude(Analysis<M> found) {
    if (found.exact()) {
      run.prove();
    } else {
      run.stop(StopReason.ITERATION_LIMIT);
    }
    return GameResult.of(run, game, found.line(), found.value(), found.depth());
  }

  static IllegalStateException noMoves(Object state) {
    return new IllegalStateException(
        "There is no move in "
            + Costs.describe(state)
            + ", but the game is not over. Make isOver true there, or give a move that passes.");
  }

  private double valueOf(S state) {
    return side.signed(Costs.check(evaluator.evaluate(state), state));
  }

  /** Plays a line out afresh, and checks that it ends at the score if it reaches a leaf. */
  private Analysis<M> replay(int[] indexes, double score, boolean exact, int depth) {
    List<M> line = new ArrayList<>();
    S state = run.start();
    for (int index : indexes) {
      M move = movesOf(state).get(index);
      line.add(move);
      state = move.apply(state);
    }
    boolean over = game.isOver(state);
    if (!scoring.byLength && (over || (line.size() == horizon && !followsForcingMoves(state)))) {
      double fresh = valueOf(state);
      if (fresh != score && !(Math.abs(fresh - score) <= 1e-7 * (1 + Math.abs(fresh)))) {
        throw new IllegalStateException(
            ("The line " + Costs.describe(line) + " was taken to be worth " + score)
                + (", but leads to " + Costs.describe(state) + ", which is worth " + fresh)
                + ". Check the game's evaluateAfter, undo and copy.");
      }
    }
    return new Analysis<>(indexes[0], line, score, exact, over || Double.isInfinite(score), depth);
  }

  /** Returns whether the search goes on past its horizon in the position. */
  boolean followsForcingMoves(S state) {
    return false;
  }

  private void checkRestored() {
    S start = run.start();
    if (!root.equals(start) && start.equals(run.start())) {
      throw new IllegalStateException(
          ("Taking back every move led to " + Costs.describe(root))
              + (", not to " + Costs.describe(start))
              + ". Check that each move's undo reverses its apply.");
    }
  }
}
