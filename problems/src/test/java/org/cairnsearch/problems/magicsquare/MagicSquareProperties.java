package org.cairnsearch.problems.magicsquare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.problems.magic.Sums;
import org.cairnsearch.problems.text.Text;

class MagicSquareProperties {
  /** Far more than any of these needs, so that a search that is stuck fails the test. */
  private static final Budget AMPLE = Budget.ofSteps(100_000_000);

  private static double cost(Square square) {
    return (double) Arrays.stream(Sums.distances(square.cells(), 2)).sum();
  }

  private static void assertMagic(Result<Square> result) {
    assertThat(cost(result.best()))
        .as("order %s, seed %s", result.best().order(), result.seed())
        .isZero();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  private static void assertBlock(Square square, int row, int column) {
    assertThat(IntStream.range(0, 9).map(i -> square.get(row + i / 3, column + i % 3)).toArray())
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Property(tries = 40)
  void everyMoveIsForetoldExactlyAndUndoneAndSparesTheBlock(
      @ForAll @IntRange(min = 2, max = 16) int n, @ForAll long seed) {
    var random = new SeededRandom(seed);
    int row = random.nextInt(8);
    int column = random.nextInt(8);
    MagicSquare problem =
        n < 10 ? MagicSquare.ofOrder(n) : MagicSquare.ofOrder(n).withBlockAt(row, column);
    Square square = problem.start(random);
    for (int i = 0; i < 50; i++) {
      Square before = square.copy();
      Swaps move = problem.neighborhoods().get(i % 5).randomMove(square, random);
      if (move != null) {
        double foretold = problem.evaluator().evaluateAfter(square, move, cost(square));
        assertThat(square).isEqualTo(before);
        assertThat(foretold)
            .isEqualTo(cost(move.apply(square)))
            .isEqualTo(problem.evaluator().evaluate(square));
        Square undone = square.copy();
        move.undo(undone);
        assertThat(undone).isEqualTo(before);
      }
    }
    if (n >= 10) {
      assertBlock(square, row, column);
    }
  }

  @Example
  void theMovesAreEverySwapOfTwoFreeCells() {
    MagicSquare problem = MagicSquare.ofOrder(10).withBlockAt(2, 7);
    Square square = problem.start(new SeededRandom(1));
    List<Square> neighbors =
        problem.moves(square).stream().map(m -> m.apply(square.copy())).toList();
    assertThat(neighbors.stream().distinct().count())
        .isEqualTo(neighbors.size())
        .isEqualTo(91 * 90 / 2);
    neighbors.forEach(neighbor -> assertBlock(neighbor, 2, 7));
  }

  @Property(tries = 2)
  void stagedSolvesEveryOrderFromThree(@ForAll long seed) {
    for (int n = 3; n <= 80; n++) {
      assertMagic(MagicSquare.ofOrder(n).search().seed(seed).run(AMPLE));
    }
  }

  @Property(tries = 100)
  void stagedSolvesTheSmallestOrdersFromAnySeed(
      @ForAll @IntRange(min = 3, max = 9) int n, @ForAll long seed) {
    assertMagic(MagicSquare.ofOrder(n).search().seed(seed).run(AMPLE));
  }

  @Example
  void stagedSolvesEveryBlockPosition() {
    for (int n = 10; n <= 16; n++) {
      for (int place = 0; place < (n - 2) * (n - 2); place++) {
        assertSolves(n, place / (n - 2), place % (n - 2), place);
      }
    }
  }

  @Property(tries = 12)
  void stagedSolvesLargeOrdersWithTheBlockAtAnEdgeOrInTheMiddle(
      @ForAll @IntRange(min = 17, max = 200) int n, @ForAll long seed) {
    for (int place = 0; place < 9; place++) {
      assertSolves(n, place / 3 * (n - 3) / 2, place % 3 * (n - 3) / 2, seed);
    }
  }

  private static void assertSolves(int n, int row, int column, long seed) {
    var result = MagicSquare.ofOrder(n).withBlockAt(row, column).search().seed(seed).run(AMPLE);
    assertMagic(result);
    assertBlock(result.best(), row, column);
  }

  @Example
  void stagedTakesAFewStepsForEachCell() {
    for (int n : new int[] {250, 1000}) {
      var result = MagicSquare.ofOrder(n).withBlockAt(n - 3, n - 3).search().seed(n).run(AMPLE);
      assertMagic(result);
      assertThat(result.steps()).isLessThan(8L * n * n);
    }
  }

  @Property(tries = 30)
  void stagedCutShortIsNoWorseThanItsStart(
      @ForAll @IntRange(max = 2000) int steps, @ForAll long seed) {
    MagicSquare problem = MagicSquare.ofOrder(40);
    Square start = problem.start(new SeededRandom(seed));
    var result = problem.search().from(start).seed(seed).run(Budget.ofSteps(steps));
    assertThat(result.cost()).isEqualTo(cost(result.best())).isLessThanOrEqualTo(cost(start));
    assertThat(result.steps()).isEqualTo(steps);
  }

  @Property(tries = 15)
  void vnsSolves(@ForAll @IntRange(min = 3, max = 20) int n, @ForAll long seed) {
    assertMagic(
        VariableNeighborhoodSearch.create().on(MagicSquare.ofOrder(n)).seed(seed).run(AMPLE));
  }

  @Example
  void eachSeedGivesAnotherSquare() {
    var search = MagicSquare.ofOrder(8).search();
    assertThat(IntStream.range(0, 20).mapToObj(seed -> search.seed(seed).run().best()))
        .doesNotHaveDuplicates();
  }

  @Property(tries = 10)
  void aWrittenSquareReadsBack(@ForAll @IntRange(min = 1, max = 40) int n) throws IOException {
    Square square = MagicSquare.ofOrder(n).start(new SeededRandom(n));
    StringBuilder text = new StringBuilder();
    square.write(text);
    assertThat(Square.read(Text.of(text.toString(), "square"))).isEqualTo(square);
  }

  @Example
  void aBlockThatDoesNotFitIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MagicSquare.ofOrder(10).withBlockAt(8, 0))
        .withMessageContaining("give 0 to 7");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MagicSquare.ofOrder(9).withBlockAt(0, 0))
        .withMessageContaining("10 or more");
  }
}
