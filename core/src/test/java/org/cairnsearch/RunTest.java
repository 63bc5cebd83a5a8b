package org.cairnsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cairnsearch.Countdown.Add;
import org.cairnsearch.Countdown.Clock;
import org.cairnsearch.Countdown.Counter;
import org.junit.jupiter.api.Test;

class RunTest {
  private final Countdown down = new Countdown(1000, -1);
  private final Countdown up = new Countdown(1000, 1);

  @Test
  void stopsAtExactlyTheStepLimit() {
    for (int steps : new int[] {0, 1, 7, 5000}) {
      var result = down.walk().run(Budget.ofSteps(steps));
      assertThat(result.steps()).isEqualTo(steps);
      assertThat(result.cost()).isEqualTo(1000.0 - steps);
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.stopReason()).isEqualTo(StopReason.STEP_LIMIT);
    }
    assertThat(down.start.value).isEqualTo(1000);
  }

  @Test
  void stopsAtTheTargetInTheProblemsOwnSign() {
    var maximizing =
        new Countdown(0, 1) {
          @Override
          public Direction direction() {
            return Direction.MAXIMIZE;
          }
        };
    var result = maximizing.walk().run(Budget.ofSteps(99).withTarget(12));
    assertThat(result.cost()).isEqualTo(12);
    assertThat(result.bound()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(result.stopReason()).isEqualTo(StopReason.TARGET_REACHED);
  }

  @Test
  void stagnationCountsFromTheLastImprovementAndKeepsTheBest() {
    var result = up.walk().run(Budget.unlimited().withStagnation(3000));
    assertThat(result.steps()).isEqualTo(3000);
    assertThat(result.stopReason()).isEqualTo(StopReason.STAGNATION);
    assertThat(result.best().value).isEqualTo(1000);
    assertThat(down.walk().run(Budget.ofSteps(50).withStagnation(2)).steps()).isEqualTo(50);
  }

  @Test
  void aSlowEvaluatorOverrunsByAtMostOneEvaluation() {
    Clock clock = new Clock(0);
    var result = taking(clock, 10_000_000).walk().ticker(clock).run(millis(55));
    assertThat(result.steps()).isEqualTo(5);
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
  }

  @Test
  void aFastEvaluatorSeldomReadsTheClock() {
    Clock clock = new Clock(0);
    var result = taking(clock, 10).walk().ticker(clock).run(millis(1));
    assertThat(result.steps()).isBetween(99_999L, 102_000L);
    assertThat(clock.reads).isLessThan(200);
  }

  @Test
  void aTokenOrAnInterruptCancels() {
    CancellationToken token = new CancellationToken();
    var search = down.walk().cancelOn(token).budget(Budget.unlimited());
    assertThat(search.onImprovement(progress -> token.cancel()).run().stopReason())
        .isEqualTo(StopReason.CANCELLED);
    assertThat(search.run().steps()).isZero();

    Thread.currentThread().interrupt();
    var interrupted = down.walk().run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.stopReason()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void aDrawnSeedRepeatsTheRun() {
    var search = new Countdown(0, -7, 5, -3, 4).walk().budget(Budget.ofSteps(1000)).traced();
    var first = search.run();
    var again = search.seed(first.seed()).run();
    assertThat(again.trace().series("value").toString())
        .isEqualTo(first.trace().series("value").toString());
  }

  @Test
  void theBestPossibleCostProvesOptimality() {
    var result = withFloor(990, -1).walk().run();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.stopReason()).isEqualTo(StopReason.PROVED);
    assertThat(result.bound()).isEqualTo(990);
    assertThat(result.steps()).isEqualTo(10);
  }

  @Test
  void aCostBeyondTheBestPossibleProvesNothing() {
    var result = withFloor(990, -7).walk().run();
    assertThat(result.cost()).isEqualTo(986);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void hardRulesRankAboveTheCostAndUnmetOnesGiveUnknown() {
    var problem =
        new Countdown(0, 1) {
          @Override
          public Optional<Evaluator<Counter, Add>> hardRules() {
            return Optional.of(counter -> (double) Math.max(0, 10 - counter.value));
          }
        };
    var closest = problem.walk().run(Budget.ofSteps(4));
    assertThat(closest.status()).isEqualTo(Status.UNKNOWN);
    assertThat(closest.violation()).isEqualTo(6);
    assertThat(closest.best().value).isEqualTo(4);
    var met = problem.walk().run();
    assertThat(met.status()).isEqualTo(Status.FEASIBLE);
    assertThat(met.cost()).isEqualTo(10);
  }

  @Test
  void aWrongIncrementalCostIsNeverReported() {
    var problem =
        new Countdown(5, 1) {
          @Override
          public double bestPossibleCost() {
            return 0;
          }

          @Override
          public Evaluator<Counter, Add> evaluator() {
            return new Evaluator<>() {
              @Override
              public double evaluate(Counter counter) {
                return (double) counter.value;
              }

              @Override
              public double evaluateAfter(Counter counter, Add move, double current) {
                return 0;
              }
            };
          }
        };
    var result = problem.walk().run();
    assertThat(result.cost()).isEqualTo(6);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void notANumberShowsTheState() {
    var problem =
        new Countdown(3, -1) {
          @Override
          public Evaluator<Counter, Add> evaluator() {
            return counter -> Math.sqrt((double) counter.value);
          }
        };
    assertThatThrownBy(() -> problem.walk().run()).hasMessageContainingAll("NaN", "counter -1");
  }

  @Test
  void listenersHearEachImprovementAndEachStepWithStatesThatLast() {
    List<Progress<Counter>> improvements = new ArrayList<>();
    List<Long> steps = new ArrayList<>();
    down.walk()
        .onImprovement(improvements::add)
        .onStep(progress -> steps.add(progress.steps()))
        .run(Budget.ofSteps(3));
    assertThat(improvements)
        .extracting(progress -> progress.best().orElseThrow().value)
        .containsExactly(1000L, 999L, 998L, 997L);
    assertThat(steps).containsExactly(1L, 2L, 3L);
  }

  @Test
  void progressComesTenTimesASecond() {
    Clock clock = new Clock(0);
    List<Progress<Counter>> reports = new ArrayList<>();
    taking(clock, 1_000_000).walk().ticker(clock).onProgress(reports::add).run(millis(950));
    assertThat(reports).hasSize(9);
    assertThat(reports.get(0).budgetUsed()).hasValue(100.0 / 950);
    assertThat(reports.get(0).gauges()).containsEntry("value", 99.0);
  }

  @Test
  void aLongTraceIsBoundedAndSpansTheRun() {
    var trace = down.walk().traced().run(Budget.ofSteps(300_000)).trace();
    for (String name : List.of("best", "value")) {
      var points = trace.series(name);
      assertThat(points).hasSizeBetween(400, 1025);
      assertThat(points.get(0).step()).isZero();
      assertThat(points.get(points.size() / 2).step()).isBetween(100_000L, 200_000L);
      assertThat(points.get(points.size() - 1).value()).isEqualTo(1000.0 - 300_000);
    }
    assertThat(trace.states()).hasSizeBetween(80, 201);
    assertThat(trace.states()).allMatch(point -> point.value().value == 1000 - point.step());
    assertThat(down.walk().run().trace().names()).isEmpty();
  }

  @Test
  void aNestedRunSharesTheBudgetAndHandsUpItsSolutions() {
    Search<Counter, Result<Counter>> outer =
        Search.of(
            down,
            Budget.ofSteps(25),
            run -> {
              Counter from = run.start();
              while (!run.isStopped()) {
                from = run.nested(down.walk().from(from), Budget.ofSteps(10)).best();
                run.count("parts", 1);
              }
              return run.result();
            });
    var result = outer.run();
    assertThat(result.steps()).isEqualTo(25);
    assertThat(result.cost()).isEqualTo(975);
    assertThat(result.counts()).containsEntry("parts", 3L);
    assertThat(outer.run(Budget.unlimited().withTarget(987)).steps()).isEqualTo(13);
  }

  @Test
  void badLimitsAreRefusedByName() {
    assertThatThrownBy(() -> Budget.ofSteps(-1)).hasMessageContaining("steps is -1");
    assertThatThrownBy(() -> millis(-1)).hasMessageContaining("time is");
    assertThatThrownBy(() -> Budget.unlimited().withTarget(Double.NaN))
        .hasMessageContaining("target");
    assertThat(Budget.ofTime(Duration.ofDays(1_000_000))).isEqualTo(Budget.unlimited());
  }

  private static Budget millis(long millis) {
    return Budget.ofTime(Duration.ofMillis(millis));
  }

  private static Countdown withFloor(double floor, int amount) {
    return new Countdown(1000, amount) {
      @Override
      public double bestPossibleCost() {
        return floor;
      }
    };
  }

  private static Countdown taking(Clock clock, long nanos) {
    return new Countdown(0, 1) {
      @Override
      public Evaluator<Counter, Add> evaluator() {
        return counter -> {
          clock.now += nanos;
          return (double) counter.value;
        };
      }
    };
  }
}
