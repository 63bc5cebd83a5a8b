package org.cairnsearch.problems.rubik;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.cairnsearch.Budget;
import org.cairnsearch.PathResult;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.table.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * Solves Rubik's cube by Kociemba's two-phase algorithm.
 *
 * <pre>{@code
 * List<Turn> moves = RubikSolver.create().solve(Cube.ofScramble("R U R' U' F2")).moves();
 * }</pre>
 *
 * <p>A cube within 8 moves of its goal always gets a shortest solution. The status is {@code
 * OPTIMAL} only with proof, and {@code INFEASIBLE} when it is proved that no solution is as short
 * as {@link #withMaxLength} asks. With no budget a search runs to its end, and its answer depends
 * on neither the seed nor the tables.
 *
 * <p>Memory is that of the {@link Tables}, which all threads share. A step is a generated node. It
 * counts {@code "candidates"}, the paths of phase 1 for which it tried a phase 2.
 *
 * <p>Kociemba, "Close to God's algorithm", Cubism For Fun 28, 1992. Proofs use the three-axis bound
 * of Reid's optimal solver, 1997.
 */
public final class RubikSolver implements Solver {
  /** Which pruning tables to use. What is slow to build is kept in the {@link TableCache}. */
  public enum Tables {
    /** 6 MB, made in a fraction of a second. */
    SMALL,
    /**
     * Under 100 MB, built in some seconds, and several times faster. They need a heap of 256 MB.
     */
    LARGE,
    /**
     * The small tables, until they have cost about as much time as loading or building the large
     * takes. A run limited to under a minute never stops to build them, and one limited in steps
     * always uses the small, so that it can be repeated anywhere.
     */
    AUTO
  }

  private static final long serialVersionUID = 1;
  private static final int GODS_NUMBER = 20;

  /** Phase 1 never needs more than 12 turns, nor phase 2 more than 18. */
  private static final int LONGEST = 30;

  /** A round has 13 times the steps of the one before, but most searches end early in it. */
  private static final int EXPECTED_GROWTH = 4;

  private final int maxLength;
  private final boolean keepShortening;
  private final Tables tables;
  private final transient @Nullable TableSupply ownSupply;

  RubikSolver(
      int maxLength, boolean keepShortening, Tables tables, @Nullable TableSupply ownSupply) {
    this.maxLength = maxLength;
    this.keepShortening = keepShortening;
    this.tables = tables;
    this.ownSupply = ownSupply;
  }

  /** Returns a solver that stops at the first solution of at most 20 moves. Every cube has one. */
  public static RubikSolver create() {
    return new RubikSolver(GODS_NUMBER, false, Tables.AUTO, null);
  }

  /**
   * Returns a solver that keeps shortening its solution, until that is proved optimal or the budget
   * ends. {@link Search#onImprovement} hears of each gain. A proof takes moments for a cube that is
   * 13 moves from solved, and minutes to hours for a random one.
   */
  public static RubikSolver optimal() {
    return new RubikSolver(LONGEST, true, Tables.AUTO, null);
  }

  /** Accepts only solutions of at most this many moves. Below 20, each move costs much time. */
  public RubikSolver withMaxLength(int maxLength) {
    checkArgument(maxLength >= 0, "maxLength is %s; give zero or more", maxLength);
    return new RubikSolver(maxLength, keepShortening, tables, ownSupply);
  }

  /** Uses these tables; {@link Tables#AUTO} unless set. */
  public RubikSolver withTables(Tables tables) {
    return new RubikSolver(maxLength, keepShortening, requireNonNull(tables, "tables"), ownSupply);
  }

  /** Keeps its tables in this cache. In another JVM the solver goes back to the standard one. */
  public RubikSolver withCache(TableCache cache) {
    var supply = new TableSupply(requireNonNull(cache, "cache"));
    return new RubikSolver(maxLength, keepShortening, tables, supply);
  }

  /** Solves the cube, however long that takes. */
  public PathResult<Cube, Turn> solve(Cube cube) {
    return on(cube).run();
  }

  /** Solves the cube within the budget. */
  public PathResult<Cube, Turn> solve(Cube cube, Budget budget) {
    return on(cube).run(budget);
  }

  /** Returns the search for the cube's solution, ready to be adjusted and run. */
  public Search<Cube, PathResult<Cube, Turn>> on(Cube cube) {
    return on(cube, Cube.solved());
  }

  /**
   * Returns the search for turns that lead from the cube to a pattern. From {@link Cube#solved},
   * they are a scramble for the pattern. This loads the tables, so that a run's clock leaves that
   * out.
   */
  public Search<Cube, PathResult<Cube, Turn>> on(Cube cube, Cube pattern) {
    var problem = new CubeProblem(requireNonNull(cube, "cube"), requireNonNull(pattern, "pattern"));
    try {
      supply().prepare(tables);
    } catch (CancellationException interrupted) {
      // The thread is still interrupted, so a run on it will report that it was cancelled.
    }
    return Search.of(problem, Budget.unlimited(), run -> solve(problem, run));
  }

  @Override
  public String toString() {
    return "RubikSolver[maxLength=%s, optimal=%s, tables=%s]"
        .formatted(maxLength, keepShortening, tables);
  }

  private PathResult<Cube, Turn> solve(CubeProblem problem, Run<Cube> run) {
    // Whatever solves this cube takes the start to the goal.
    Cube cube = problem.goal().inverse().then(run.start());
    var shortest = new Shortest(run, problem.goal(), maxLength, keepShortening);
    if (cube.isSolved()) {
      run.proveBound(0);
      shortest.accept(List.of());
    } else {
      try {
        search(cube, shortest, run);
      } catch (CancellationException e) {
        if (run.addSteps(0)) {
          throw e; // The run was not cancelled, so this came from a listener.
        }
      }
    }
    return PathResult.of(run, problem, shortest.solution());
  }

  private void search(Cube cube, Shortest shortest, Run<Cube> run) {
    PruningTables first = supply().get(tables, run.budget());
    boolean mayGrow = tables == Tables.AUTO && first instanceof SmallTables;
    var rounds = new Rounds(cube, first, shortest, run);
    for (int length = 0; !run.isStopped(); length++) {
      long before = run.steps();
      rounds.play(length);
      long spent = run.steps() - before;
      if (mayGrow
          && supply().outgrowsSmall(spent, EXPECTED_GROWTH * spent, run.budget())
          && !run.isStopped()) {
        rounds = new Rounds(cube, supply().largeDuring(run), shortest, run);
        mayGrow = false;
      }
    }
  }

  private TableSupply supply() {
    return ownSupply != null ? ownSupply : TableSupply.STANDARD;
  }
}
