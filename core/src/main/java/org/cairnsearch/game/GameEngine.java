package org.cairnsearch.game;

import static com.google.common.base.Preconditions.checkArgument;

import java.lang.invoke.MethodHandles;
import java.time.Duration;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.GameSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Specializer;
import org.jspecify.annotations.Nullable;

/**
 * The solver to use for games: alpha-beta with iterative deepening, principal-variation search, a
 * transposition table, killer and history ordering, and all of a {@link Game}'s hooks.
 *
 * <pre>{@code
 * var result = GameEngine.create().on(game).from(position).run(Budget.ofTime(Duration.ofSeconds(5)));
 * System.out.println(result.move() + " " + result.value() + " " + result.isExact());
 * }</pre>
 *
 * <p>An exact value is that of {@link Minimax}, under every setting. When the budget ends within an
 * iteration, the move changes only to one that has beaten it at the new depth.
 *
 * <p>Memory is one path, of up to two million moves if the heap allows, and the table. That grows
 * with the search to at most {@link #withTableSize} or {@link Budget#withStoredNodes} entries of 24
 * bytes, and holds on to at most 2<sup>18</sup> immutable positions that have no key. To keep it
 * between moves, use {@link Player#of}. A step is a position visited. It counts {@code
 * "iterations"}, and traces {@code "depth"}.
 *
 * <p>Marsland and Campbell, "Parallel search of strongly ordered game trees", 1982; Schaeffer, "The
 * history heuristic and alpha-beta search enhancements in practice", 1989; Plaat and others,
 * "Best-first fixed-depth minimax algorithms", 1996.
 */
public final class GameEngine implements GameSolver {
  private static final long serialVersionUID = 1;
  private static final int TABLE_SIZE = 1 << 21;
  private static final Specializer<Object> LOOPS =
      new Specializer<>(MethodHandles.lookup(), Object.class, EngineLoop::new);

  /** Whether to go straight for the exact value. */
  private final boolean exact;

  /** The most moves to look ahead. */
  private final int depth;

  /** The most entries in the table. */
  private final int tableSize;

  /** Whether killers and history order the moves. */
  private final boolean history;

  private GameEngine(boolean exact, int depth, int tableSize, boolean history) {
    this.exact = exact;
    this.depth = depth;
    this.tableSize = tableSize;
    this.history = history;
  }

  /**
   * Returns the engine for play, which looks further and further ahead until the value is exact.
   * Given no budget, it stops after a second.
   */
  public static GameEngine create() {
    return new GameEngine(false, Engine.MAX_DEPTH, TABLE_SIZE, true);
  }

  /**
   * Returns the engine for solving, which goes straight to the end of the game with null-window
   * searches. That is several times faster, if every line ends. Given no budget, it runs until the
   * value is exact; of a budget that proves too small, the last tenth goes to finding a good move.
   */
  public static GameEngine exact() {
    return new GameEngine(true, Engine.MAX_DEPTH, TABLE_SIZE, true);
  }

  /**
   * Returns this engine looking at most so many moves ahead, counting those of both sides. Through
   * forcing moves, bounds and the table it may still see further.
   */
  public GameEngine withDepth(int depth) {
    return new GameEngine(exact, Searcher.checkDepth(depth, Engine.MAX_DEPTH), tableSize, history);
  }

  /**
   * Returns this engine with a limit on its table, rounded down to a power of two; 2<sup>21</sup>
   * entries by default, and zero for no table.
   */
  public GameEngine withTableSize(int entries) {
    checkArgument(
        entries >= 0 && entries <= TranspositionTable.MAX_ENTRIES,
        "tableSize is %s; give 0 to %s entries",
        entries,
        TranspositionTable.MAX_ENTRIES);
    return new GameEngine(exact, depth, entries, history);
  }

  /**
   * Returns this engine with or without killer and history ordering, which is on by default and
   * orders moves of equal {@link Game#priority}.
   */
  public GameEngine withHistory(boolean history) {
    return new GameEngine(exact, depth, tableSize, history);
  }

  @Override
  public <S, M extends Move<S>> Search<S, GameResult<S, M>> on(Game<S, M> game) {
    return on(game, null);
  }

  /** Returns the search that uses a table from earlier moves, if one is given. */
  <S, M extends Move<S>> Search<S, GameResult<S, M>> on(
      Game<S, M> game, @Nullable TranspositionTable kept) {
    return Search.of(
        game,
        exact ? Budget.unlimited() : Budget.ofTime(Duration.ofSeconds(1)),
        run -> {
          Evaluator<S, M> evaluator = game.evaluator();
          Engine<S, M> engine = newLoop(game, evaluator);
          if (!engine.bind(game, evaluator, run)) {
            return engine.gameOver();
          }
          engine.learns = history;
          engine.prepare(kept != null ? kept : newTable(run.budget()));
          return exact ? engine.solveExactly(depth) : engine.deepen(depth);
        });
  }

  @SuppressWarnings("unchecked") // A new loop is bound to no types yet.
  static <S, M extends Move<S>> Engine<S, M> newLoop(Game<S, M> game, Evaluator<S, M> evaluator) {
    return (Engine<S, M>) LOOPS.create(game, evaluator);
  }

  @Nullable TranspositionTable newTable(Budget budget) {
    int entries = (int) Math.min(tableSize, budget.storedNodes().orElse(tableSize));
    return entries < 2 ? null : new TranspositionTable(entries);
  }

  @Override
  public String toString() {
    return (exact ? "GameEngine.exact[" : "GameEngine[")
        + (depth < Engine.MAX_DEPTH ? "depth=" + depth + ", " : "")
        + ("tableSize=" + tableSize + ", history=" + history + "]");
  }
}
