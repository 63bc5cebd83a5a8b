package org.cairnsearch.problems.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.fail;

import com.google.common.io.ByteStreams;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cairnsearch.Budget;
import org.cairnsearch.PathSolver;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.table.TableCache;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;

class SlidingPuzzleTest {
  private static final TableCache TABLES = TableCache.inMemory();

  record Size(int rows, int columns) {}

  @Provide
  Arbitrary<Size> sizes() {
    return Arbitraries.of(
        new Size(2, 2),
        new Size(2, 3),
        new Size(4, 2),
        new Size(3, 3),
        new Size(3, 4),
        new Size(4, 4));
  }

  private static SlidingPuzzle puzzle(Board board, Goal goal, Heuristic heuristic) {
    var puzzle = SlidingPuzzle.of(board, goal);
    return heuristic == Heuristic.PATTERN_DATABASE
        ? puzzle.withPatternDatabases(TABLES)
        : puzzle.withHeuristic(heuristic);
  }

  private static Board randomBoard(Size size, Goal goal, long seed) {
    return RandomBoards.uniform(goal.board(size.rows(), size.columns()), new SeededRandom(seed));
  }

  @Property(tries = 300)
  void everyHeuristicIsAdmissibleAndGivesTheTrueLength(
      @ForAll("sizes") Size size,
      @ForAll Goal goal,
      @ForAll Heuristic heuristic,
      @ForAll long seed) {
    var oracle = TrueDistances.of(size.rows(), size.columns(), goal);
    Board board = oracle.pick(seed);
    var puzzle = puzzle(board, goal, heuristic);
    assertThat(puzzle.evaluator().evaluate(board)).isLessThanOrEqualTo(oracle.of(board));
    var result = IdaStar.create().solve(puzzle);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.moves()).hasSize(oracle.of(board));
  }

  @Property(tries = 200)
  void incrementalEstimatesEqualFreshOnesAndAreConsistent(
      @ForAll("sizes") Size size,
      @ForAll Goal goal,
      @ForAll Heuristic heuristic,
      @ForAll long seed) {
    assertWalkHolds(puzzle(randomBoard(size, goal, seed), goal, heuristic), seed);
  }

  @Test
  void theLargestBoardsAreEstimatedAsWell() {
    for (Size size : List.of(new Size(2, 64), new Size(64, 3), new Size(7, 9), new Size(8, 8))) {
      Board board = randomBoard(size, Goal.BLANK_LAST, 1);
      assertWalkHolds(SlidingPuzzle.of(board), 1);
      assertWalkHolds(SlidingPuzzle.of(board).withHeuristic(Heuristic.MANHATTAN), 1);
    }
  }

  private static void assertWalkHolds(SlidingPuzzle puzzle, long seed) {
    var random = new SeededRandom(seed);
    var evaluator = puzzle.evaluator();
    Board board = puzzle.start();
    double estimate = evaluator.evaluate(board);
    for (int i = 0; i < 60; i++) {
      List<Slide> moves = puzzle.moves(board);
      Slide slide = moves.get(random.nextInt(moves.size()));
      Board before = board.copy();
      double after = evaluator.evaluateAfter(board, slide, estimate);
      assertThat(
              puzzle.prunableMoves(board, moves, estimate, after + 1.5) >> moves.indexOf(slide) & 1)
          .isZero();
      slide.undo(slide.apply(board));
      assertThat(board).isEqualTo(before).hasSameHashCodeAs(before);
      slide.apply(board);
      assertThat(evaluator.evaluate(Board.of(board.rows(), board.columns(), board.tiles())))
          .isEqualTo(after)
          .isEqualTo(evaluator.evaluate(board))
          .isBetween(estimate - 1, estimate + 1);
      assertThat(evaluator.evaluate(before)).isEqualTo(estimate);
      estimate = after;
    }
  }

  @Property(tries = 100)
  void noHeuristicIsWeakerThanItsBase(
      @ForAll("sizes") Size size, @ForAll Goal goal, @ForAll long seed) {
    Board board = randomBoard(size, goal, seed);
    double manhattan = estimate(board, goal, Heuristic.MANHATTAN);
    assertThat(estimate(board, goal, Heuristic.MISPLACED)).isLessThanOrEqualTo(manhattan);
    assertThat(estimate(board, goal, Heuristic.LINEAR_CONFLICT)).isGreaterThanOrEqualTo(manhattan);
    assertThat(estimate(board, goal, Heuristic.PATTERN_DATABASE)).isGreaterThanOrEqualTo(manhattan);
  }

  @Test
  void manhattanMasksTheSlidesThatTakeATileFromItsHome() {
    var puzzle = puzzle(Board.parse("1 2 3 / 4 5 6 / 7 _ 8"), Goal.BLANK_LAST, Heuristic.MANHATTAN);
    List<Slide> upLeftRight = puzzle.moves(puzzle.start());
    assertThat(puzzle.prunableMoves(puzzle.start(), upLeftRight, 1, 3)).isEqualTo(0b011);
  }

  @Test
  void estimatesOfAKnownBoard() {
    // The top row is reversed, so two of its tiles must step out; 5 and 4 are one more conflict.
    Board board = Board.parse("3 2 1 / 5 4 6 / 7 8 _");
    assertThat(estimate(board, Goal.BLANK_LAST, Heuristic.MISPLACED)).isEqualTo(4);
    assertThat(estimate(board, Goal.BLANK_LAST, Heuristic.MANHATTAN)).isEqualTo(6);
    assertThat(estimate(board, Goal.BLANK_LAST, Heuristic.LINEAR_CONFLICT)).isEqualTo(12);
  }

  @Property(tries = 50)
  void aTableOfAllTheTilesIsExact(@ForAll Goal goal, @ForAll long seed) {
    var oracle = TrueDistances.of(2, 3, goal);
    Board board = oracle.pick(seed);
    assertThat(estimate(board, goal, Heuristic.PATTERN_DATABASE)).isEqualTo(oracle.of(board));
  }

  @Test
  void everyPartitionHoldsEachTileOnce() {
    for (int rows = 2; rows <= 32; rows++) {
      for (int columns = 2; rows * columns <= Pattern.MAX_CELLS; columns++) {
        assertThat(Ints.concat(Pattern.partition(new Grid(rows, columns))))
            .containsExactlyInAnyOrder(IntStream.range(1, rows * columns).toArray());
      }
    }
  }

  private static double estimate(Board board, Goal goal, Heuristic heuristic) {
    return puzzle(board, goal, heuristic).evaluator().evaluate(board);
  }

  @Property(tries = 100)
  void packingAndCodecGiveTheBoardBack(
      @ForAll("sizes") Size size, @ForAll Goal goal, @ForAll long seed) throws IOException {
    Board board = randomBoard(size, goal, seed);
    var puzzle = SlidingPuzzle.of(board);
    var packing = puzzle.packing().orElseThrow();
    Board unpacked = packing.unpack(packing.pack(board), randomBoard(size, Goal.BLANK_LAST, 1));
    assertThat(unpacked).isEqualTo(board).hasToString(board.toString());
    assertThat(puzzle.moves(unpacked)).isEqualTo(puzzle.moves(board));
    var bytes = ByteStreams.newDataOutput();
    puzzle.codec().orElseThrow().write(board, bytes);
    assertThat(puzzle.codec().orElseThrow().read(ByteStreams.newDataInput(bytes.toByteArray())))
        .isEqualTo(board);
  }

  @Test
  void anUnsolvableBoardIsInfeasibleAtOnce() {
    Board board = Board.parse("2 1 6 5 3 4 8 7 13 9 11 10 14 _ 12 15");
    for (Heuristic heuristic : Heuristic.values()) {
      var result = IdaStar.create().solve(puzzle(board, Goal.BLANK_LAST, heuristic));
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.steps()).isLessThanOrEqualTo(1);
    }
    assertThat(SlidingPuzzle.of(board).solve().status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void onlyAHardBoardWaitsForTables() {
    var untouched = TableCache.inMemory().withListener((name, done) -> fail("built " + name));
    var easy = SlidingPuzzle.of(Board.parse("6 7 5 3 1 _ 2 4 9 15 11 8 13 10 14 12"));
    var hard =
        SlidingPuzzle.of(Board.parse("14 13 15 7 11 12 9 5 6 0 2 1 4 8 10 3"), Goal.BLANK_FIRST);
    var large = SlidingPuzzle.of(randomBoard(new Size(5, 5), Goal.BLANK_LAST, 1));
    assertThat(easy.withBestHeuristic(untouched, Budget.unlimited()).heuristic())
        .isEqualTo(Heuristic.LINEAR_CONFLICT);
    assertThat(large.withBestHeuristic(untouched, Budget.ofTime(Duration.ofSeconds(1))).heuristic())
        .isEqualTo(Heuristic.LINEAR_CONFLICT);
    assertThat(hard.withBestHeuristic(TABLES, Budget.unlimited()).solve().moves()).hasSize(57);
  }

  @Test
  void oneLineSolvesABoard() {
    // region one-line
    List<Slide> moves = SlidingPuzzle.of(Board.parse("1 2 3 / 4 _ 6 / 7 5 8")).solve().moves();
    // endregion
    assertThat(moves).hasToString("[DOWN, RIGHT]");
  }

  @Test
  void aWeightSolvesALargeBoard() {
    // region weighted
    Board board = RandomBoards.uniform(Goal.BLANK_LAST.board(5, 5), new SeededRandom(1));
    var result = AStar.create().withWeight(3).solve(SlidingPuzzle.of(board));
    // endregion
    result.moves().forEach(slide -> slide.apply(board));
    assertThat(board).isEqualTo(Goal.BLANK_LAST.board(5, 5));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.cost()).isLessThanOrEqualTo(3 * result.bound());
  }

  @Property(tries = 100)
  void storingSolversFindTheTrueLengthToo(
      @ForAll("sizes") Size size,
      @ForAll Goal goal,
      @ForAll Heuristic heuristic,
      @ForAll long seed) {
    var oracle = TrueDistances.of(size.rows(), size.columns(), goal);
    Board board = oracle.pick(seed);
    for (PathSolver solver :
        List.of(AStar.create(), BranchAndBound.bestFirst(), BranchAndBound.depthFirst())) {
      assertThat(solver.solve(puzzle(board, goal, heuristic)).moves()).hasSize(oracle.of(board));
    }
  }

  @Property(tries = 20)
  void patternEstimatesSurviveTakingBackALongWalk(@ForAll("sizes") Size size, @ForAll long seed) {
    var puzzle =
        puzzle(
            randomBoard(size, Goal.BLANK_LAST, seed), Goal.BLANK_LAST, Heuristic.PATTERN_DATABASE);
    var random = new SeededRandom(seed);
    Board board = puzzle.start();
    for (int length : new int[] {20, 300, 5}) {
      Slide[] walk = new Slide[length];
      double[] estimates = new double[length];
      for (int i = 0; i < length; i++) {
        estimates[i] = puzzle.evaluator().evaluate(board);
        walk[i] = puzzle.moves(board).get(random.nextInt(puzzle.moves(board).size()));
        walk[i].apply(board);
      }
      for (int i = length - 1; i >= 0; i--) {
        walk[i].undo(board);
        assertThat(puzzle.evaluator().evaluate(board)).isEqualTo(estimates[i]);
      }
    }
  }

  @Test
  void korfsBoardsTakeThePublishedMovesAndNodes() throws IOException {
    List<String> lines = Files.readAllLines(ReferenceData.path("tiles/korf100.tsv"));
    int counted = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      var puzzle = SlidingPuzzle.of(Board.parse(cells[1]), Goal.BLANK_FIRST);
      long nodes = Long.parseLong(cells[4]);
      if (nodes < 50_000_000) {
        assertThat(puzzle.withPatternDatabases(TABLES).solve().moves())
            .hasSize(Integer.parseInt(cells[2]));
      }
      if (nodes < 2_000_000) {
        assertThat(IdaStar.create().solve(puzzle.withHeuristic(Heuristic.MANHATTAN)).steps())
            .isEqualTo(nodes);
        counted++;
      }
    }
    assertThat(counted).isGreaterThan(5);
  }

  @Test
  void misuseIsRefusedWithItsCause() {
    Slide last = SlidingPuzzle.of(Board.parse("1 2 / _ 3")).solve().moves().get(0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> last.apply(Goal.BLANK_FIRST.board(2, 2)))
        .withMessageContaining("from cell 2 to cell 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Goal.BLANK_LAST.board(2, 2).slide(Slide.Direction.DOWN))
        .withMessageContaining("cannot go DOWN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Goal.BLANK_LAST.board(100_000, 100_000))
        .withMessageContaining("from 2 to 64");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> SlidingPuzzle.of(Goal.BLANK_LAST.board(9, 9)).withPatternDatabases(TABLES))
        .withMessageContaining("up to 64 cells");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> SlidingPuzzle.of(Goal.BLANK_LAST.board(2, 3)).moves(Goal.BLANK_LAST.board(3, 2)))
        .withMessageContaining("3x2");
  }
}
