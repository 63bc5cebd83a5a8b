package org.cairnsearch.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.StopReason;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;
import org.cairnsearch.parallel.Batch;
import org.cairnsearch.parallel.Portfolio;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.SlidingPuzzle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of docs/running.md. */
class RunningTest {
  private final MagicCube problem = MagicCube.ofOrder(5);

  @Test
  void listenersHearEachImprovement() {
    // region search
    List<Double> costs = new ArrayList<>();
    var result =
        SimulatedAnnealing.create()
            .on(problem)
            .seed(42)
            .onImprovement(progress -> costs.add(progress.cost()))
            .run(Budget.ofSteps(100_000).withTime(Duration.ofSeconds(30)));
    // endregion
    assertThat(costs).hasSizeGreaterThan(10).endsWith(result.cost());
  }

  @Test
  void aStoppedFutureGivesTheBestSoFar() {
    // region future
    var future = TabuSearch.create().on(problem).budget(Budget.unlimited()).start();
    // ... later:
    var result = future.stop().join();
    // endregion
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.hasSolution()).isTrue();
  }

  @Test
  void threadsDoNotChangeAPortfoliosResult() {
    // region threads
    var starts = Portfolio.multiStart(SimulatedAnnealing.create().on(problem), 8);
    var result = starts.seed(42).threads(4).run(Budget.ofSteps(400_000));
    // endregion
    assertThat(result.best()).isEqualTo(starts.seed(42).run(Budget.ofSteps(400_000)).best());
  }

  @Test
  void aBatchKeepsItsOrder() {
    var boards = Stream.of("1 2 3 4 5 6 _ 7 8", "1 2 3 4 5 6 7 _ 8").map(Board::parse).toList();
    // region batch
    var results =
        Batch.onAllCores().solve(boards, board -> IdaStar.create().on(SlidingPuzzle.of(board)));
    // endregion
    assertThat(results).extracting(Result::cost).containsExactly(2.0, 1.0);
  }

  @Test
  void aCheckpointKeepsTheSeed(@TempDir Path folder) {
    // region checkpoint
    var search = SimulatedAnnealing.create().on(problem).checkpoint(folder.resolve("cube.ckp"));
    var result = search.run(Budget.ofSteps(100_000));
    // endregion
    assertThat(search.run(Budget.ofSteps(100_000))).hasToString(result.toString());
  }
}
