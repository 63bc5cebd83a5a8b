package org.cairnsearch.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.cairnsearch.Budget;
import org.cairnsearch.PathResult;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.genetic.Islands;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.parallel.Batch;
import org.cairnsearch.parallel.Portfolio;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.Goal;
import org.cairnsearch.problems.tiles.Heuristic;
import org.cairnsearch.problems.tiles.RandomBoards;
import org.cairnsearch.problems.tiles.Slide;
import org.cairnsearch.problems.tiles.SlidingPuzzle;
import org.cairnsearch.spark.SparkSearches.Factory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SparkSearchesTest {
  private static JavaSparkContext context;
  private static SparkSearches spark;

  @TempDir File folder;

  /** Kills the first executor that begins a second task of the job, and leaves a mark. */
  private record Trap(File mark) implements Serializable {
    private static final Set<File> PASSED = ConcurrentHashMap.newKeySet();

    void spring() {
      try {
        if (TaskContext.get() != null && !PASSED.add(mark) && mark.createNewFile()) {
          Runtime.getRuntime().halt(1);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @BeforeAll
  static void startTheCluster() throws Exception {
    context = LocalCluster.start();
    spark = SparkSearches.on(context);
  }

  @AfterAll
  static void stopTheCluster() {
    context.close();
  }

  @Test
  void multiStartGivesTheSameResultAsThreads() throws Exception {
    assertSameAsThreads(() -> Portfolio.multiStart(annealing(), 6), Budget.ofSteps(600_000));
  }

  @Test
  void islandsGiveTheSameResultAsThreads() throws Exception {
    assertSameAsThreads(
        () -> Islands.create().withIslands(3).withEpoch(5).on(MagicCube.ofOrder(5)),
        Budget.ofSteps(6_000));
  }

  @Test
  void idaStarGivesTheSameCostAsThreads() throws Exception {
    assertSameCostAsThreads(() -> IdaStar.create().on(puzzle(1, 4)));
  }

  @Test
  void branchAndBoundGivesTheSameCostAsThreads() throws Exception {
    assertSameCostAsThreads(() -> BranchAndBound.depthFirst().on(Partition.of(22, 1)));
  }

  @Test
  void aBatchGivesTheSameResultsAsThreads() throws Exception {
    List<Long> seeds = LongStream.range(0, 8).boxed().toList();
    var expected =
        Batch.onThreads(2).solve(seeds, seed -> tiles(seed)).stream()
            .map(Result::toString)
            .toList();
    assertThat(spark.batch(seeds, seed -> tiles(seed), result -> result.toString()))
        .isEqualTo(expected);

    Trap trap = trap();
    List<String> answers =
        spark.batch(
            seeds,
            seed -> {
              trap.spring();
              return tiles(seed);
            },
            result -> result.toString());
    assertThat(answers).isEqualTo(expected);
    assertThat(trap.mark()).exists();
  }

  @Test
  void cancellingFreesTheExecutors() throws Exception {
    LocalCluster.awaitExecutors(context);
    var endless = spark.search(() -> Portfolio.multiStart(annealing(), 2));
    var future = endless.budget(Budget.unlimited()).start();
    while (context.statusTracker().getActiveJobIds().length == 0) {
      Thread.sleep(10);
    }
    Thread.sleep(500);
    assertThat(future.stop().get().stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(endless.run(Budget.ofSteps(1000)).steps()).isEqualTo(1000);
  }

  @Test
  void aModelsExceptionReachesTheDriver() {
    var search =
        spark.search(
            () -> {
              var problem = Permutations.of(3).minimize(order -> Double.NaN);
              return Portfolio.multiStart(SimulatedAnnealing.create().on(problem), 1);
            });
    assertThatThrownBy(search::run).hasMessageContaining("NaN");
  }

  @Test
  void aSolverThatCannotDivideItsWorkIsRefused() {
    assertThatThrownBy(() -> spark.search(() -> annealing())).hasMessageContaining("Portfolio");
  }

  private <S, R extends Result<S>> void assertSameAsThreads(
      Factory<Search<S, R>> factory, Budget budget) throws Exception {
    R expected = factory.create().seed(7).threads(3).run(budget);
    for (R result : withAndWithoutALoss(factory, budget)) {
      assertThat(result).hasToString(expected.toString());
      assertThat(result.counts()).isEqualTo(expected.counts());
    }
  }

  private <S, R extends Result<S>> void assertSameCostAsThreads(Factory<Search<S, R>> factory)
      throws Exception {
    double expected = factory.create().threads(2).run().cost();
    for (R result : withAndWithoutALoss(factory, Budget.unlimited())) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isEqualTo(expected);
    }
  }

  private <S, R extends Result<S>> List<R> withAndWithoutALoss(
      Factory<Search<S, R>> factory, Budget budget) throws Exception {
    R calm = spark.search(factory).seed(7).run(budget);
    Trap trap = trap();
    // The codec is made for each task, so the trap springs in the middle of the search.
    var search =
        spark.search(
            factory,
            () -> {
              trap.spring();
              return factory.create().problem().codec().orElseThrow();
            });
    R troubled = search.seed(7).run(budget);
    assertThat(trap.mark()).exists();
    return List.of(calm, troubled);
  }

  private Trap trap() throws Exception {
    LocalCluster.awaitExecutors(context);
    return new Trap(new File(folder, "killed"));
  }

  private static Search<Cube, Result<Cube>> annealing() {
    return SimulatedAnnealing.create().on(MagicCube.ofOrder(5));
  }

  private static Search<Board, PathResult<Board, Slide>> tiles(long seed) {
    return IdaStar.create().on(puzzle(seed, 3)).seed(seed);
  }

  private static SlidingPuzzle puzzle(long seed, int side) {
    Board goal = Goal.BLANK_LAST.board(side, side);
    return SlidingPuzzle.of(RandomBoards.scrambled(goal, 50, new SeededRandom(seed)))
        .withHeuristic(Heuristic.MANHATTAN);
  }
}
