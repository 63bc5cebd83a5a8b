package org.cairnsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Countdown.Add;
import org.cairnsearch.Countdown.Counter;
import org.cairnsearch.parallel.Batch;
import org.cairnsearch.parallel.Portfolio;

class ParallelProperties {
  private final Countdown problem = new Countdown(0, -7, 6, -3, 4);

  @Property(tries = 60)
  void aPortfolioIsTheSameOnAnyThreadsAndOnACluster(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int starts,
      @ForAll @IntRange(min = 2, max = 5) int threads,
      @ForAll @IntRange(max = 20_000) int steps,
      @ForAll boolean targeted) {
    Budget budget = targeted ? Budget.ofSteps(steps).withTarget(-200) : Budget.ofSteps(steps);
    var search = Portfolio.multiStart(problem.walk(), starts).seed(seed).budget(budget);
    var alone = search.run();
    var codec = problem.codec().orElseThrow();
    var cluster = new Loopback<>(threads, search, codec);
    for (var other : List.of(search.threads(threads).run(), search.cluster(cluster, codec).run())) {
      assertThat(other).hasToString(alone.toString());
      assertThat(other.counts()).isEqualTo(alone.counts());
    }
    if (!targeted) {
      assertThat(alone.steps()).isEqualTo(steps);
    }
  }

  @Example
  void aPortfolioKeepsTheBestMemberWithItsOwnStart() {
    var far = problem.walk().from(new Counter(-1_000_000));
    var result = Portfolio.of(problem.walk(), far, problem.walk()).threads(2).run();
    assertThat(result.cost()).isLessThanOrEqualTo(-1_000_000);
    assertThatThrownBy(() -> Portfolio.of(far, new Countdown(0, 1).walk()))
        .hasMessageContaining("search 2 is of another problem");
  }

  @Example
  void membersThatShareAThreadShareTheTime() {
    AtomicInteger started = new AtomicInteger();
    var counted =
        Search.<Counter, Result<Counter>>of(
            problem,
            Budget.unlimited(),
            run -> {
              started.incrementAndGet();
              return run.delegate(problem.walk());
            });
    var result =
        Portfolio.multiStart(counted, 4)
            .ticker(new Countdown.Clock(100_000))
            .run(Budget.ofTime(Duration.ofMillis(100)));
    assertThat(started).hasValue(4);
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
  }

  @Example
  void listenersHearOnlyGainsAndOnlyOnTheCallersThread() {
    List<Double> costs = new ArrayList<>();
    Thread caller = Thread.currentThread();
    var result =
        Portfolio.multiStart(problem.walk(), 4)
            .threads(3)
            .onImprovement(
                progress -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  costs.add(-progress.cost());
                })
            .run(Budget.ofSteps(200_000));
    assertThat(costs).isSorted().doesNotHaveDuplicates().endsWith(-result.cost());
  }

  @Example
  void aPortfolioResumesFromOneFileOnOtherThreads() throws IOException {
    var search = Portfolio.multiStart(problem.walk(), 3).seed(5);
    Path file = Files.createTempDirectory("portfolio").resolve("checkpoint");
    search.checkpoint(file).threads(2).run(Budget.ofSteps(3000));
    AtomicInteger evaluations = new AtomicInteger();
    var counting =
        evaluatedBy(counter -> evaluations.incrementAndGet() * 0.0 + (double) counter.value);
    var resumed =
        Portfolio.multiStart(counting.walk(), 3).checkpoint(file).run(Budget.ofSteps(3300));
    assertThat(resumed).hasToString(search.run(Budget.ofSteps(3300)).toString());
    assertThat(evaluations).hasValueBetween(300, 500 + Fingerprint.MOST_PROBES);
    Files.delete(file);
    Files.delete(file.getParent());
  }

  @Example
  void anExceptionOnAnyThreadReachesTheCallerAndNoThreadIsLeft() {
    Thread caller = Thread.currentThread();
    var failing =
        evaluatedBy(
            counter -> {
              if (!Thread.currentThread().equals(caller)) {
                throw new ArithmeticException("boom");
              }
              return (double) counter.value;
            });
    var endless = failing.walk().budget(Budget.unlimited());
    assertThatThrownBy(() -> Portfolio.multiStart(endless, 3).threads(3).run()).hasMessage("boom");
    assertThatThrownBy(() -> Batch.onThreads(3).solve(List.of(1, 2, 3), unused -> endless))
        .hasMessage("boom");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("cairn-worker"));
  }

  @Example
  void anExecutorThatNeverRunsItsTasksDelaysNothing() {
    List<Runnable> queued = new ArrayList<>();
    var search = Portfolio.multiStart(problem.walk(), 3).seed(1);
    assertThat(search.threads(3, queued::add).run()).hasToString(search.run().toString());
    assertThat(queued).hasSize(2).allSatisfy(Runnable::run);
  }

  @Example
  void aBatchKeepsTheOrderOfItsInput() {
    List<Integer> starts = IntStream.range(0, 50).boxed().toList();
    assertThat(Batch.onThreads(4).solve(starts, start -> new Countdown(start, -1).walk()))
        .extracting(result -> (int) result.cost() + 100)
        .isEqualTo(starts);
  }

  @Example
  void aFutureShowsTheBestSoFarAndStopsWithIt() throws Exception {
    var future =
        Portfolio.multiStart(problem.walk(), 2).threads(2).budget(Budget.unlimited()).start();
    while (future.progress().flatMap(Progress::best).isEmpty()) {
      Thread.sleep(1);
    }
    double seen = future.progress().orElseThrow().cost();
    var result = future.stop().get(1, TimeUnit.MINUTES);
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.cost()).isLessThanOrEqualTo(seen);
  }

  @Example
  void cancellingAFutureStopsTheWork() throws InterruptedException {
    var executor = Executors.newSingleThreadExecutor();
    CountDownLatch running = new CountDownLatch(1);
    var future =
        problem
            .walk()
            .budget(Budget.unlimited())
            .onImprovement(progress -> running.countDown())
            .start(executor);
    running.await();
    assertThat(future.cancel(true)).isTrue();
    executor.shutdown();
    assertThat(executor.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }

  private static Countdown evaluatedBy(Evaluator<Counter, Add> evaluator) {
    return new Countdown(0, -7, 6, -3, 4) {
      @Override
      public Evaluator<Counter, Add> evaluator() {
        return evaluator;
      }
    };
  }
}
