package org.cairnsearch.game;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.cairnsearch.Budget;
import org.cairnsearch.GameResult;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.Side;
import org.jspecify.annotations.Nullable;

/** One run of {@link GameEngine}: the passes that it makes over the root. */
abstract class Engine<S, M extends Move<S>> extends Searcher<S, M> {
  static final int MAX_DEPTH = 1 << 21;

  /** The heap allowed for each ply of the path: a few times what a frame takes. */
  private static final int BYTES_PER_PLY = 1024;

  /** From this depth on, deepening by one would cost a long, narrow game quadratic time. */
  private static final int STEADY_DEPTH = 64;

  final MoveOrder moveOrder = new MoveOrder();
  final int maxPly = (int) Math.min(MAX_DEPTH, Runtime.getRuntime().maxMemory() / BYTES_PER_PLY);
  @Nullable TranspositionTable table;
  boolean learns = true;
  boolean immutable;

  @SuppressWarnings("unchecked") // The array holds only frames of these types.
  private Frame<S, M>[] frames = (Frame<S, M>[]) new Frame<?, ?>[32];

  /** A score that the side to move at the root is proved unable to beat. */
  private double provedCeiling = INFINITY;

  final Frame<S, M> frame(int ply) {
    Frame<S, M> frame = ply < frames.length ? frames[ply] : null;
    return frame != null ? frame : addFrame(ply);
  }

  private Frame<S, M> addFrame(int ply) {
    if (ply >= frames.length) {
      frames = Arrays.copyOf(frames, 2 * ply);
    }
    frames[ply] = new Frame<>();
    return frames[ply];
  }

  @Override
  final List<M> movesOf(S state) {
    return game.candidateMoves(state);
  }

  @Override
  final boolean followsForcingMoves(S state) {
    return !game.forcingMoves(state).isEmpty();
  }

  @Override
  final double ceiling() {
    return bound(side);
  }

  /** Returns the most that the game's bounds allow a side at the root. */
  private double bound(Side of) {
    return of == Side.MAX
        ? scoring.upperBound(game.upperBound(root), 0)
        : -scoring.lowerBound(game.lowerBound(root), 0);
  }

  @Override
  final double scoreMove(S next, double alpha, double beta, boolean first) {
    if (!first && horizon > 1) {
      double score = super.scoreMove(next, alpha, Math.nextUp(alpha), false);
      if (score <= alpha || score >= beta || run.isStopped()) {
        return score;
      }
    }
    return super.scoreMove(next, alpha, beta, first);
  }

  /** Readies a run that has been bound. */
  @SuppressWarnings("ReferenceEquality") // Only an immutable position is its own copy.
  final void prepare(@Nullable TranspositionTable known) {
    table = known;
    if (known != null) {
      known.beginSearch(() -> !(run.budgetUsed() > 0.75));
    }
    immutable = game.copy(root) == root;
    double[] priorities = rootMoves.stream().mapToDouble(m -> game.priority(root, m)).toArray();
    order =
        Arrays.stream(order)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -priorities[index]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Deepens until the value is exact, or the depth or the budget ends. */
  final GameResult<S, M> deepen(int depthLimit) {
    int limit = Math.min(depthLimit, maxPly);
    Analysis<M> best = null;
    for (int depth = 1; ; depth = deeper(depth, limit)) {
      Analysis<M> found = searchRoot(depth, -INFINITY, INFINITY);
      if (run.isStopped()) {
        // The old move was searched first, so another can lead only by having beaten it.
        if (found != null && (best == null || found.choice() != best.choice())) {
          best = found.atDepth(best == null ? 0 : best.depth());
        }
        break;
      }
      if (found == null) {
        break;
      }
      run.count("iterations", 1);
      found = byLength(found, found.exact() ? limit : depth, this::deepenQuietly);
      if (found.exact() || depth == limit) {
        return conclude(found);
      }
      if (best == null || found.choice() != best.choice() || found.value() != best.value()) {
        run.replaceBest(found.line().get(0).apply(run.start()), found.value() + 0.0);
      }
      run.record("depth", depth);
      best = found;
      prefer(best);
    }
    Analysis<M> last = best != null ? best : guess();
    double bound = Math.min(provedCeiling, ceiling());
    if (last.value() < bound && run.bestCost() < bound) {
      run.proveBound(bound);
    }
    return conclude(last);
  }

  private @Nullable Analysis<M> deepenQuietly(int limit) {
    for (int depth = 1; ; depth = deeper(depth, limit)) {
      Analysis<M> found = searchRoot(depth, -INFINITY, INFINITY);
      if (found == null || found.exact() || depth == limit || run.isStopped()) {
        return found;
      }
      prefer(found);
    }
  }

  private static int deeper(int depth, int limit) {
    return Math.min(limit, depth + (depth < STEADY_DEPTH ? 1 : depth / 4));
  }

  /**
   * Goes straight for the exact value. Of a limited budget, it keeps a tenth for deepening, so that
   * a search which cannot finish still gives a good move.
   */
  final GameResult<S, M> solveExactly(int depthLimit) {
    int limit = Math.min(depthLimit, maxPly);
    Budget budget = run.budget();
    Budget most = Budget.unlimited();
    if (budget.time().isPresent()) {
      Duration time = budget.time().get();
      most = most.withTime(time.minus(time.dividedBy(10)));
    }
    if (budget.steps().isPresent()) {
      long steps = budget.steps().getAsLong();
      most = most.withSteps(steps - steps / 10);
    }
    Analysis<M> found = most.equals(Budget.unlimited()) ? bisect(limit) : bisectWithin(most, limit);
    return found == null ? deepen(limit) : conclude(byLength(found, limit, this::bisect));
  }

  private @Nullable Analysis<M> bisectWithin(Budget share, int depth) {
    Run<S> whole = run;
    AtomicReference<@Nullable Analysis<M>> found = new AtomicReference<>();
    Search<S, Result<S>> search =
        Search.of(
            game,
            share,
            part -> {
              run = part;
              found.set(bisect(depth));
              return part.result();
            });
    whole.nested(search.from(root), share).counts().forEach(whole::count);
    run = whole;
    return found.get();
  }

  /** Returns the verdict with the quickest win or the longest defence of its exact value. */
  final Analysis<M> byLength(Analysis<M> exact) {
    return byLength(exact, maxPly, this::deepenQuietly);
  }

  /**
   * Closes in on the value with null-window searches, each of which asks only whether it is above a
   * guess. Returns null if the run stops first.
   */
  private @Nullable Analysis<M> bisect(int depth) {
    double lower = -bound(side.opponent());
    double upper = ceiling();
    Analysis<M> best = null;
    double estimate = guess().value();
    double first = scoring.byLength || Double.isInfinite(estimate) ? 0 : estimate;
    for (int pass = 0; lower < upper; pass++) {
      double guess = Math.min(nextGuess(lower, upper, first, pass), Math.nextDown(upper));
      Analysis<M> found = searchRoot(depth, guess, Math.nextUp(guess));
      if (found == null || run.isStopped() || !isProved(found.value() > guess)) {
        return null;
      }
      run.count("iterations", 1);
      if (found.value() > guess) {
        lower = found.value();
        best = found;
        prefer(best);
      } else {
        upper = found.value();
        provedCeiling = scoring.byLength ? provedCeiling : upper;
      }
    }
    // One more pass, mostly answered by the table, fills in the expected line.
    Analysis<M> full = searchRoot(depth, Math.nextDown(lower), Math.nextUp(lower));
    if (full != null && full.value() == lower && isProved(true)) {
      best = full;
    }
    return best == null ? null : best.proved(lower, deepest);
  }

  private boolean isProved(boolean atLeast) {
    return (rootProof & (atLeast ? AT_LEAST : AT_MOST)) != 0;
  }

  private static double nextGuess(double lower, double upper, double first, int pass) {
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      // Large wins and losses are quick to prove or refute, so those are asked about first.
      double middle = lower / 2 + upper / 2;
      double guess = middle <= 0 ? Math.min(middle, lower / 2) : Math.max(middle, upper / 2);
      return Math.max(lower, guess);
    }
    if (pass == 0) {
      return Math.max(lower, first);
    }
    // With one end open, step from the last answer; if that goes on, double the distance covered.
    double edge = Double.isFinite(lower) ? lower : upper;
    double guess = pass < 4 ? edge : edge + (edge - first);
    return Double.isNaN(guess) ? lower : Math.max(lower, guess);
  }
}
