package org.cairnsearch.problems.magic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Ticker;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.cairnsearch.Budget;
import org.cairnsearch.CheckpointException;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.problems.magiccube.CubeTree;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.magicsquare.MagicSquare;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run that is stopped or killed, and resumed, ends with exactly the unbroken run's result. */
class CheckpointTest {
  @TempDir Path folder;

  @Test
  void theCubesDefaultSearchResumesExactly() {
    assertResumes(MagicCube.ofOrder(5).search(), 1_200_000);
  }

  @Test
  void theCubesDefaultSearchResumesExactlyAtOtherOrders() {
    assertResumes(MagicCube.ofOrder(4).search(), 50_000);
  }

  @Test
  void theTreeSearchResumesExactly() {
    assertResumes(CubeTree.solver().on(CubeTree.create()), 300_000);
  }

  @Test
  void theSquaresSearchesResumeExactly() {
    assertResumes(MagicSquare.ofOrder(10).withBlockAt(3, 4).search(), 1_000_000);
    assertResumes(VariableNeighborhoodSearch.create().on(MagicSquare.ofOrder(20)), 10_000);
  }

  @Test
  void anotherBlocksCheckpointIsRefused() {
    Path file = folder.resolve("square");
    MagicSquare square = MagicSquare.ofOrder(10);
    square.withBlockAt(0, 0).search().checkpoint(file).run();
    assertThatThrownBy(square.withBlockAt(0, 1).search().checkpoint(file)::run)
        .isInstanceOf(CheckpointException.class)
        .hasMessageContaining("another problem");
  }

  private <S> void assertResumes(Search<S, Result<S>> search, long steps) {
    Search<S, Result<S>> seeded = search.seed(7).budget(Budget.ofSteps(steps));
    Result<S> unbroken = seeded.run();
    var random = new SeededRandom(steps);
    var saving =
        seeded.checkpoint(folder.resolve("run" + steps)).ticker(new Racing(unbroken.steps()));
    long[] breaks = random.longs(4, 1, unbroken.steps()).sorted().toArray();
    for (int i = 0; i < breaks.length; i++) {
      long at = breaks[i];
      if (i % 2 == 0) {
        assertThat(saving.run(Budget.ofSteps(at)).steps()).isEqualTo(at);
      } else {
        // A listener that throws gives the run no chance to save, as a kill does.
        assertThatThrownBy(saving.onStep(now -> killIf(now.steps() >= at))::run)
            .hasMessage("killed");
      }
    }
    AtomicLong first = new AtomicLong(-1);
    Result<S> resumed = saving.onStep(now -> first.compareAndSet(-1, now.steps())).run();
    assertThat(resumed.best()).isEqualTo(unbroken.best());
    assertThat(resumed.steps()).isEqualTo(unbroken.steps());
    assertThat(resumed.counts()).isEqualTo(unbroken.counts());
    assertThat(resumed.stopReason()).isEqualTo(unbroken.stopReason());
    assertThat(first.get()).as("the step at which the last run began").isGreaterThan(1);
  }

  private static void killIf(boolean due) {
    if (due) {
      throw new IllegalStateException("killed");
    }
  }

  /** A clock on which a run that reads it at every step lasts 20 seconds, and so saves often. */
  private static final class Racing extends Ticker {
    private final long tick;
    private long nanos;

    Racing(long steps) {
      tick = 20_000_000_000L / steps;
    }

    @Override
    public long read() {
      nanos += tick;
      return nanos;
    }
  }
}
