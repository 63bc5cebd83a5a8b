package org.cairnsearch.problems.magicsquare;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Neighborhood;
import org.cairnsearch.NeighborhoodProblem;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.StateCodec;
import org.cairnsearch.problems.magic.Arrangements;
import org.jspecify.annotations.Nullable;

/**
 * The magic square as a problem for local search, with five neighbourhoods. It is immutable.
 *
 * <pre>{@code
 * Square large = MagicSquare.ofOrder(1000).withBlockAt(4, 7).solve().best();
 * Square small = VariableNeighborhoodSearch.create().solve(MagicSquare.ofOrder(12)).best();
 * }</pre>
 *
 * <p>The cost is the sum of each line's distance from the magic sum. Every arrangement is a
 * solution, and only a magic one is optimal. Order 2 has none that is magic.
 */
public final class MagicSquare implements NeighborhoodProblem<Square, Swaps> {
  private static final int BLOCK_SIDE = 3;
  private static final int SMALLEST_WITH_BLOCK = 10;
  private static final long BYTES_PER_CELL = 12;

  private final Grid grid;
  private final Neighborhoods neighborhoods;

  private MagicSquare(Grid grid) {
    this.grid = grid;
    this.neighborhoods = new Neighborhoods(grid);
  }

  /** Returns the square of an order from 1 to 10,000. A search takes 12 bytes for each cell. */
  public static MagicSquare ofOrder(int order) {
    Square.ARRANGEMENTS.checkOrder(order);
    return new MagicSquare(new Grid(order, 0, 0, 0));
  }

  /**
   * Returns this problem with the block {@code 1 2 3 / 4 5 6 / 7 8 9} fixed, which rules out the
   * textbook constructions. It needs order 10 or more.
   *
   * @param row the row of the block's top left cell, from 0
   * @param column its column, from 0
   */
  public MagicSquare withBlockAt(int row, int column) {
    int n = order();
    checkArgument(n >= SMALLEST_WITH_BLOCK, "order is %s; a fixed block needs 10 or more", n);
    checkArgument(
        Math.min(row, column) >= 0 && Math.max(row, column) <= n - BLOCK_SIDE,
        "A 3x3 block at row %s, column %s does not fit; give 0 to %s for each",
        row,
        column,
        n - BLOCK_SIDE);
    return new MagicSquare(new Grid(n, row, column, BLOCK_SIDE));
  }

  /** Returns the length of a side. */
  public int order() {
    return grid.order();
  }

  /** Finds a magic square by the staged {@link #search}. */
  public Result<Square> solve() {
    return search().run();
  }

  /**
   * Returns our best search, to be given a seed or a budget: it mends the columns, then the rows,
   * then the diagonals. Its time and memory are linear in the cells. With no budget it goes on
   * until the square is magic, but for order 2, where it ends at once. It counts {@code
   * "restarts"}.
   */
  public Search<Square, Result<Square>> search() {
    return Search.of(this, Budget.unlimited(), run -> new StagedRepair(grid, run).solve());
  }

  @Override
  public Square start(RandomGenerator random) {
    long needed = BYTES_PER_CELL * order() * order();
    checkArgument(
        needed <= Runtime.getRuntime().maxMemory(),
        "order %s needs more memory than the heap has; run java with -Xmx%sm or more",
        order(),
        (needed + needed / 2) >> 20);
    return grid.randomSquare(random);
  }

  @Override
  public Evaluator<Square, Swaps> evaluator() {
    return new SquareEvaluator(grid);
  }

  @Override
  public double bestPossibleCost() {
    return 0;
  }

  /** Returns every swap of two free cells; above order 256, as many as a list holds. */
  @Override
  public List<Swaps> moves(Square square) {
    return Arrangements.pairs(
        grid.freeCells(),
        (a, b) -> requireNonNull(neighborhoods.swap(grid.freeCell(a), grid.freeCell(b))));
  }

  @Override
  public @Nullable Swaps randomMove(Square square, RandomGenerator random) {
    return neighborhoods.randomSwap(square, random);
  }

  @Override
  public List<Neighborhood<Square, Swaps>> neighborhoods() {
    return neighborhoods.all();
  }

  @Override
  public Optional<StateCodec<Square>> codec() {
    return Optional.of(Square.ARRANGEMENTS.codec(order(), square -> square.cells, Square::of));
  }
}
