package org.cairnsearch.problems.magiccube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;
import org.cairnsearch.problems.magic.Sums;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;

class MagicCubeProperties {
  private static final MagicCube PAIRED = MagicCube.ofOrder(5).paired();

  @Provide
  Arbitrary<MagicCube> problems() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(2, 8).map(MagicCube::ofOrder), Arbitraries.just(PAIRED));
  }

  private static double cost(Cube cube, Objective objective) {
    var distances = Arrays.stream(Sums.distances(cube.cells(), 3)).asDoubleStream();
    return switch (objective) {
      case LINES -> (double) distances.filter(d -> d > 0).count();
      case ABS -> distances.sum();
      case SQRT -> distances.map(Math::sqrt).sum();
      case SQUARES -> Math.sqrt(distances.map(d -> d * d).sum());
    };
  }

  @Property(tries = 12)
  void theLinesAreThoseOfTheDefinition(@ForAll @IntRange(min = 1, max = 12) int n) {
    List<String> expected = Sums.lines(n, 3).stream().map(Arrays::toString).sorted().toList();
    assertThat(expected).hasSize(3 * n * n + 6 * n + 4);
    assertThat(Arrays.stream(new Lines(n).cells).map(Arrays::toString).sorted())
        .isEqualTo(expected);
  }

  @Property(tries = 60)
  void everyMoveIsForetoldExactlyAndUndone(
      @ForAll("problems") MagicCube problem, @ForAll Objective objective, @ForAll long seed) {
    var random = new SeededRandom(seed);
    var evaluator = problem.withObjective(objective).evaluator();
    Cube cube = problem.start(random);
    double cost = evaluator.evaluate(cube);
    for (int i = 0; i < 12; i++) {
      List<Swap> moves = i % 3 == 0 ? problem.moves(cube) : problem.repairMoves(cube, random);
      Swap swap =
          i % 3 == 1 ? problem.randomMove(cube, random) : moves.get(random.nextInt(moves.size()));
      Cube before = cube.copy();
      cost = evaluator.evaluateAfter(cube, swap, cost);
      assertThat(cube).usingRecursiveComparison().ignoringFields("lines").isEqualTo(before);
      assertThat(swap.apply(cube)).isNotEqualTo(before);
      assertThat(cost).isCloseTo(cost(cube, objective), within(1e-6));
      assertThat(cost).isEqualTo(evaluator.evaluate(cube));
      Cube undone = cube.copy();
      swap.undo(undone);
      assertThat(undone).isEqualTo(before);
    }
  }

  @Property(tries = 40)
  void theWeightedChangeIsThatOfTheViolations(
      @ForAll("problems") MagicCube problem, @ForAll long seed) {
    var random = new SeededRandom(seed);
    double[] weights = random.doubles(problem.constraintCount(), 1, 5).toArray();
    Cube cube = problem.start(random);
    for (Swap swap : problem.repairMoves(cube, random)) {
      Cube after = swap.apply(cube.copy());
      double expected =
          IntStream.range(0, weights.length)
              .mapToDouble(
                  i -> weights[i] * (problem.violation(after, i) - problem.violation(cube, i)))
              .sum();
      assertThat(problem.weightedChange(cube, swap, weights)).isCloseTo(expected, within(1e-6));
    }
  }

  @Example
  void theMovesReachEachNeighborOnce() {
    for (MagicCube problem : List.of(MagicCube.ofOrder(2), MagicCube.ofOrder(3), PAIRED)) {
      Cube cube = problem.start(new SeededRandom(1));
      int cells = cube.cells().length;
      // Two of the 62 pairs swap in two ways, and a pair can turn round.
      int expected = cells == 125 ? 62 * 61 + 62 : cells * (cells - 1) / 2;
      List<Cube> neighbors = problem.moves(cube).stream().map(m -> m.apply(cube.copy())).toList();
      assertThat(neighbors).hasSize(expected).doesNotContain(cube);
      assertThat(neighbors.stream().distinct().count()).isEqualTo(expected);
    }
  }

  @Property(tries = 30)
  void aChildKeepsTheMagicLinesAndTakesTheRestInOrder(
      @ForAll @IntRange(min = 2, max = 6) int n, @ForAll long seed) {
    MagicCube problem = MagicCube.ofOrder(n);
    var random = new SeededRandom(seed);
    Cube first = HillClimbing.stochastic().on(problem).seed(seed).run(Budget.ofSteps(500)).best();
    Cube second = problem.start(random);
    int[] cells = first.cells();
    long[] distances = Sums.distances(cells, 3);
    List<int[]> lines = Sums.lines(n, 3);
    List<Integer> kept =
        IntStream.range(0, lines.size())
            .filter(line -> distances[line] == 0)
            .flatMap(line -> Arrays.stream(lines.get(line)).map(cell -> cells[cell]))
            .boxed()
            .toList();
    var rest = Arrays.stream(second.cells()).filter(value -> !kept.contains(value)).iterator();
    int[] expected = Arrays.stream(cells).map(v -> kept.contains(v) ? v : rest.nextInt()).toArray();
    assertThat(problem.crossover(first, second, random).cells()).isEqualTo(expected);
  }

  @Property(tries = 20)
  void everySolverReportsTheTrueCostAndNoFalseProof(
      @ForAll("problems") MagicCube form, @ForAll Objective objective, @ForAll long seed) {
    MagicCube problem = form.withObjective(objective);
    for (var search :
        List.of(
            problem.search(),
            SimulatedAnnealing.create().on(problem),
            TabuSearch.create().on(problem),
            Breakout.create().on(problem),
            GeneticAlgorithm.create().on(problem))) {
      var result = search.seed(seed).run(Budget.ofSteps(1000));
      assertThat(result.cost()).isCloseTo(cost(result.best(), objective), within(1e-6));
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }
  }

  @Property(tries = 20)
  void aPrintedCubeReadsBack(@ForAll("problems") MagicCube problem, @ForAll long seed) {
    Cube cube = problem.start(new SeededRandom(seed));
    assertThat(Cube.read(Text.of(cube.toString(), "cube"))).isEqualTo(cube);
    assertThat(cube.totalLines() - cube.magicLines()).isEqualTo(Sums.wrongLines(cube.cells(), 3));
  }

  @Example
  void thePairedFormRefusesAnUnpairedStart() {
    Cube unpaired = MagicCube.ofOrder(5).start(new SeededRandom(1));
    assertThatIllegalArgumentException()
        .isThrownBy(GeneticAlgorithm.create().on(PAIRED).from(unpaired)::run)
        .withMessageContaining("not paired");
  }

  @Test
  void trumpAndBoyersCubeIsMagicAndNoNeighborIs() {
    Cube cube = Cube.read(Text.read(ReferenceData.path("magic/trump-boyer-5.txt")));
    assertThat(cube.magicLines()).isEqualTo(109);
    assertThat(MagicCube.ofOrder(5).search().from(cube).run().status()).isEqualTo(Status.OPTIMAL);
    assertThat(MagicCube.ofOrder(5).moves(cube)).noneMatch(m -> m.apply(cube.copy()).isMagic());
  }
}
