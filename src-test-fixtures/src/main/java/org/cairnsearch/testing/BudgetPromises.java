package org.cairnsearch.testing;

import static org.cairnsearch.testing.Trials.expect;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.Result;
import org.cairnsearch.StopReason;
import org.cairnsearch.testing.Toy.Cell;

/** The promises about when a run ends. */
record BudgetPromises(Trials trials) {
  /** One step may ask the model a few things: for moves, a bound and a cost, say. */
  private static final int EVALUATIONS_PER_STEP = 4;

  /** What taking the start and evaluating the result afresh may add. */
  private static final int OVERHEAD = 6;

  private static final Set<StopReason> NATURAL_ENDS =
      Set.of(
          StopReason.NO_MOVES,
          StopReason.PROVED,
          StopReason.SOLUTION_FOUND,
          StopReason.LOCAL_OPTIMUM);

  void work() {
    for (int limit : new int[] {1, 7, 100, 1000}) {
      Toy toy = trials.endless();
      Result<Cell> result = trials.search(toy).run(Budget.ofSteps(limit));
      long evaluations = toy.evaluations.get();
      expect(
          result.steps() <= limit && evaluations <= EVALUATIONS_PER_STEP * limit + OVERHEAD,
          toy,
          result + " after " + evaluations + " evaluations",
          "the budget was " + limit + " steps");
    }
  }

  void earlyStop() {
    Toy toy = trials.endless();
    AtomicLong improvedAt = new AtomicLong();
    Result<Cell> stale =
        trials
            .search(toy)
            .onImprovement(progress -> improvedAt.set(progress.steps()))
            .run(Budget.ofSteps(100_000).withStagnation(50));
    expect(
        stale.steps() <= improvedAt.get() + 50,
        toy,
        stale,
        "it last improved at step " + improvedAt + ", and was allowed 50 more");
    for (Toy small : trials.small(24)) {
      double anything = small.direction().sign() * Double.MAX_VALUE;
      AtomicLong reachedAt = new AtomicLong(Long.MAX_VALUE);
      Result<Cell> result =
          trials
              .search(small)
              .onImprovement(
                  progress -> {
                    if (progress.violation() == 0 && Double.isFinite(progress.cost())) {
                      reachedAt.accumulateAndGet(progress.steps(), Math::min);
                    }
                  })
              .run(Trials.SHORT.withTarget(anything));
      expect(
          result.steps() <= reachedAt.get(),
          small,
          result,
          "it had reached its target at step " + reachedAt);
    }
  }

  void time() {
    for (int[] millis : new int[][] {{50, 10}, {300, 1}}) {
      Toy toy = trials.endless();
      Ticker clock = Trials.clock(toy, Duration.ofMillis(millis[1]));
      Result<Cell> result =
          trials.search(toy).ticker(clock).run(Budget.ofTime(Duration.ofMillis(millis[0])));
      long taken = Duration.ofNanos(clock.read()).toMillis();
      // The last step's two questions, and the fresh evaluation of the result.
      expect(
          taken <= millis[0] + 20 + 2 * millis[1],
          toy,
          result + " after " + taken + " ms",
          "the budget was " + millis[0] + " ms, and an evaluation took " + millis[1]);
    }
  }

  void zero() {
    for (Budget nothing : List.of(Budget.ofSteps(0), Budget.ofTime(Duration.ZERO))) {
      for (Toy toy : trials.small(36)) {
        expectAtOnce(toy, trials.search(toy).from(toy.start).run(nothing));
      }
    }
  }

  void byDefault() {
    if (trials.endless() instanceof LocalToy toy) {
      Ticker clock = Trials.clock(toy, Duration.ofMillis(10));
      CancellationToken rescue = new CancellationToken();
      cancelAt(toy, 100_000, rescue::cancel);
      Result<Cell> result = trials.search(toy).ticker(clock).cancelOn(rescue).run();
      expect(!rescue.isCancelled(), toy, result, "only after 1000 s on the contract's clock");
    }
  }

  void noMoves() {
    for (Toy toy : trials.small(72)) {
      if (toy.moves(toy.start).isEmpty() || (toy instanceof TreeToy && toy.startsSolved())) {
        Result<Cell> result = trials.search(toy).run(Budget.ofSteps(1_000_000));
        expect(NATURAL_ENDS.contains(result.stopReason()), toy, result, "the start has no move");
      }
    }
  }

  void cancellation() {
    CancellationToken cancelled = new CancellationToken();
    cancelled.cancel();
    for (Toy toy : trials.small(36)) {
      expectAtOnce(toy, trials.search(toy).from(toy.start).cancelOn(cancelled).run());
    }
    CancellationToken token = new CancellationToken();
    expectCancelled(token, token::cancel);
    try {
      expectCancelled(new CancellationToken(), Thread.currentThread()::interrupt);
      expect(Thread.interrupted(), trials.endless(), "up", "it cleared the interrupt");
    } finally {
      Thread.interrupted();
    }
  }

  private void expectCancelled(CancellationToken token, Runnable cancel) {
    Toy toy = trials.endless();
    int moment = 10;
    cancelAt(toy, moment, cancel);
    Result<Cell> result =
        trials
            .search(toy)
            .ticker(Trials.clock(toy, Duration.ofMillis(1)))
            .cancelOn(token)
            .run(Budget.ofSteps(10_000));
    long late = toy.evaluations.get() - moment;
    expect(
        result.stopReason() == StopReason.CANCELLED && late <= 20 + OVERHEAD,
        toy,
        result,
        "it had been cancelled " + late + " ms before");
  }

  private static void cancelAt(Toy toy, int evaluation, Runnable cancel) {
    toy.tap =
        value -> {
          if (toy.evaluations.get() == evaluation) {
            cancel.run();
          }
          return value;
        };
  }

  private static void expectAtOnce(Toy toy, Result<Cell> result) {
    expect(
        result.steps() == 0 && toy.evaluations.get() <= OVERHEAD,
        toy,
        result + " after " + toy.evaluations + " evaluations",
        "it had to stop before its first step");
    expect(
        !toy.startsSolved() || (result.hasSolution() && result.best().equals(toy.start)),
        toy,
        result,
        "the start, " + toy.start + ", is a solution");
  }
}
