package org.cairnsearch.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.model.Landscape;
import org.junit.jupiter.api.Test;

class BatchTest {
  private static Search<Integer, Result<Integer>> search(int steps) {
    var slope = Landscape.from(0).neighbors(x -> List.of(x + 1)).maximize(x -> x);
    return HillClimbing.steepest().on(slope).budget(Budget.ofSteps(steps));
  }

  @Test
  void anInterruptCancelsTheSearchesOfOtherThreadsToo() {
    Thread.currentThread().interrupt();
    var results =
        Batch.onThreads(2, BatchTest::runElsewhere).solve(List.of(1000, 1000), BatchTest::search);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results).map(Result::stopReason).containsOnly(StopReason.CANCELLED);
  }

  /** Waits without joining, which would clear the interrupt. */
  private static void runElsewhere(Runnable task) {
    var thread = new Thread(task);
    thread.start();
    while (thread.isAlive()) {
      Thread.yield();
    }
  }

  @Test
  void aFailureCancelsTheSearchesUnderWay() {
    var running = new CountDownLatch(1);
    var lastStep = new AtomicLong();
    int most = 1_000_000_000;
    Function<Boolean, Search<Integer, Result<Integer>>> failingOrLong =
        fails -> {
          if (fails) {
            Uninterruptibles.awaitUninterruptibly(running);
            throw new ArithmeticException();
          }
          return search(most)
              .onStep(
                  now -> {
                    lastStep.set(now.steps());
                    running.countDown();
                  });
        };
    assertThatThrownBy(() -> Batch.onThreads(2).solve(List.of(true, false), failingOrLong))
        .isInstanceOf(ArithmeticException.class);
    assertThat(lastStep).hasValueLessThan(most / 2);
  }

  @Test
  void countsOfThreadsAndOfMembersHaveLimits() {
    for (int threads : new int[] {1, 4096}) {
      assertThat(Batch.onThreads(threads).solve(List.of(5), BatchTest::search)).hasSize(1);
    }
    assertThatThrownBy(() -> Batch.onThreads(0)).hasMessageContaining("threads is 0");
    assertThatThrownBy(() -> Portfolio.multiStart(search(5), 0))
        .hasMessageContaining("starts is 0");
  }
}
