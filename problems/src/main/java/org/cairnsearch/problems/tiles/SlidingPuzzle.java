package org.cairnsearch.problems.tiles;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Packing;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.StateCodec;
import org.cairnsearch.StopReason;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.table.TableCache;

/**
 * The problem of sliding a board's tiles into order in the fewest moves. It is immutable.
 *
 * <pre>{@code
 * List<Slide> moves = SlidingPuzzle.of(Board.parse("1 2 3 / 4 _ 6 / 7 5 8")).solve().moves();
 * }</pre>
 *
 * <p>Any path solver takes it too. A board that cannot reach the goal has no moves and an infinite
 * estimate, so every solver reports it infeasible at once.
 */
public final class SlidingPuzzle implements PathProblem<Board, Slide> {
  /** A search of fewer nodes takes less time than loading tables. */
  private static final long EASY_STEPS = 1_000_000;

  /** A search of fewer nodes takes far less time than building a large board's tables. */
  private static final long EASY_STEPS_ON_LARGE_BOARD = 30_000_000;

  /** Tables for more cells than this take tens of seconds to build. */
  private static final int SMALL_CELLS = 16;

  /** On more cells than this, the patterns are too small to repay their tables. */
  private static final int MOST_CELLS_FOR_TABLES = 36;

  private static final Duration SHORT_TIME = Duration.ofSeconds(30);

  private final Board start;
  private final Goal goal;
  private final Board solved;
  private final Heuristic heuristic;
  private final TileEvaluator evaluator;

  private SlidingPuzzle(Board start, Goal goal, Heuristic heuristic, TileEvaluator evaluator) {
    this.start = start;
    this.goal = goal;
    this.solved = goal.board(start.grid);
    this.heuristic = heuristic;
    this.evaluator = evaluator;
  }

  /** Returns the puzzle of reaching the usual goal, with the blank last, from a copy of a board. */
  public static SlidingPuzzle of(Board start) {
    return of(start, Goal.BLANK_LAST);
  }

  /** Returns the puzzle of reaching a goal from a copy of a board. It uses linear conflict. */
  public static SlidingPuzzle of(Board start, Goal goal) {
    requireNonNull(goal, "goal");
    return new SlidingPuzzle(
        new Board(start.grid, start.tiles.clone()),
        goal,
        Heuristic.LINEAR_CONFLICT,
        new LinearConflict(start.grid, goal));
  }

  /** Returns this puzzle with a heuristic, taking any tables from the standard cache. */
  public SlidingPuzzle withHeuristic(Heuristic heuristic) {
    return switch (heuristic) {
      case MISPLACED -> with(heuristic, new MisplacedTiles(start.grid, goal));
      case MANHATTAN -> with(heuristic, new ManhattanDistance(start.grid, goal));
      case LINEAR_CONFLICT -> with(heuristic, new LinearConflict(start.grid, goal));
      case PATTERN_DATABASE -> withPatternDatabases(TableCache.standard());
    };
  }

  /**
   * Returns this puzzle with pattern databases, which are loaded or built now.
   *
   * @throws IllegalArgumentException if the board has more than 64 cells
   * @throws CancellationException if the thread is interrupted meanwhile
   */
  public SlidingPuzzle withPatternDatabases(TableCache cache) {
    return with(Heuristic.PATTERN_DATABASE, new PatternDatabases(start.grid, goal, cache));
  }

  /**
   * Returns this puzzle with the heuristic that should solve it soonest. That is linear conflict if
   * a short trial search solves the board, and otherwise pattern databases, which are loaded or
   * built now. Tables for over 16 cells are not built for a budget of under 30 seconds or 30
   * million steps.
   *
   * @param budget that of the search to come; neither the trial nor the tables count against it
   * @throws CancellationException if the thread is interrupted while tables are prepared
   */
  public SlidingPuzzle withBestHeuristic(TableCache cache, Budget budget) {
    SlidingPuzzle plain = withHeuristic(Heuristic.LINEAR_CONFLICT);
    int cells = start.grid.cells;
    if (cells > MOST_CELLS_FOR_TABLES
        || budget.time().filter(Duration::isZero).isPresent()
        || budget.steps().orElse(1) == 0
        || plain.endsWithin(EASY_STEPS)) {
      return plain;
    }
    // Under a limit on steps, the result must not depend on what happens to be in the cache.
    if (cells > SMALL_CELLS
        && (budget.steps().isPresent() || !PatternDatabases.areIn(cache, start.grid))) {
      boolean hurried =
          budget.time().filter(time -> time.compareTo(SHORT_TIME) < 0).isPresent()
              || budget.steps().orElse(Long.MAX_VALUE) <= EASY_STEPS_ON_LARGE_BOARD;
      if (hurried || plain.endsWithin(EASY_STEPS_ON_LARGE_BOARD)) {
        return plain;
      }
    }
    return withPatternDatabases(cache);
  }

  /** Finds a shortest solution by IDA*, however long that takes. See {@link #solve(Budget)}. */
  public PathResult<Board, Slide> solve() {
    return solve(Budget.unlimited());
  }

  /**
   * Finds a shortest solution by IDA*, with {@linkplain #withBestHeuristic the best heuristic} and
   * the standard cache, unless this puzzle has pattern databases already. An easy board never waits
   * for tables. To choose the heuristic or the algorithm yourself, hand the puzzle to a solver.
   */
  public PathResult<Board, Slide> solve(Budget budget) {
    SlidingPuzzle best = this;
    try {
      if (heuristic != Heuristic.PATTERN_DATABASE) {
        best = withBestHeuristic(TableCache.standard(), budget);
      }
    } catch (CancellationException interrupted) {
      // The thread stays interrupted, so the search reports the cancellation as its result.
    }
    return IdaStar.create().solve(best, budget);
  }

  /** Returns the heuristic that {@link #evaluator} computes. */
  public Heuristic heuristic() {
    return heuristic;
  }

  /** Returns whether the start can reach the goal, and why. */
  public Solvability solvability() {
    return new Solvability(start, solved);
  }

  @Override
  public Board start() {
    return start.copy();
  }

  @Override
  public List<Slide> moves(Board board) {
    return evaluator.canSolve(board) ? board.grid.moves(board.blank) : List.of();
  }

  @Override
  public List<Slide> movesAfter(Board board, Slide previous) {
    return previous.next;
  }

  /** Masks the slides that add two to cost plus estimate, if that reaches the ceiling. */
  @Override
  public long prunableMoves(Board board, List<Slide> moves, double estimate, double ceiling) {
    return estimate + 2 >= ceiling && moves instanceof Slides slides
        ? evaluator.rising(board, slides)
        : 0;
  }

  @Override
  public boolean isGoal(Board board) {
    return board.blank == solved.blank && Arrays.equals(board.tiles, solved.tiles);
  }

  @Override
  public Evaluator<Board, Slide> evaluator() {
    return evaluator;
  }

  @Override
  public boolean isConsistent() {
    return true;
  }

  /** Returns false: with no move undone at once, the shortest cycle has twelve moves. */
  @Override
  public boolean detectRepeats() {
    return false;
  }

  /**
   * Returns a packing for up to 16 cells. There is none with pattern databases, since a board that
   * is unpacked would have to find its distances afresh.
   */
  @Override
  public Optional<Packing<Board>> packing() {
    return start.grid.cells <= BoardPacking.MAX_CELLS && heuristic != Heuristic.PATTERN_DATABASE
        ? Optional.of(new BoardPacking())
        : Optional.empty();
  }

  @Override
  public Optional<StateCodec<Board>> codec() {
    return Optional.of(new BoardCodec());
  }

  private SlidingPuzzle with(Heuristic heuristic, TileEvaluator evaluator) {
    return new SlidingPuzzle(start, goal, heuristic, evaluator);
  }

  private boolean endsWithin(long steps) {
    return IdaStar.create().solve(this, Budget.ofSteps(steps)).stopReason()
        != StopReason.STEP_LIMIT;
  }
}
