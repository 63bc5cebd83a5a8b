package org.cairnsearch.testing;

import static org.cairnsearch.testing.Trials.expect;

import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Status;
import org.cairnsearch.testing.RandomLandscape.Costs;
import org.cairnsearch.testing.Toy.Cell;

/** The promises about what a result says. */
record ResultPromises(Trials trials) {
  /** Far beyond what a call stack holds. */
  private static final int DEEP = 100_000;

  void trueResult() {
    RandomGenerator random = new SeededRandom(trials.seed());
    for (int most : new int[] {1, 30, 600}) {
      for (Toy toy : trials.small(100)) {
        Budget budget = Budget.ofSteps(1 + random.nextInt(most));
        expectTrue(
            toy,
            trials
                .search(toy)
                .run(
                    random.nextInt(4) > 0
                        ? budget
                        : budget.withStoredNodes(1 + random.nextInt(9))));
      }
    }
    for (Toy toy : trials.small(18)) {
      expectTrue(toy, trials.search(toy).threads(2).run(Trials.SHORT));
    }
    if (trials.endless() instanceof LocalToy toy) {
      toy.error = -0.5;
      Result<Cell> result = trials.search(toy).run(Trials.SHORT);
      double cost = toy.trueCost(result);
      expect(result.cost() == cost, toy, result, "that state costs " + cost);
    }
  }

  void proof() {
    for (Toy toy : trials.small(100)) {
      Result<Cell> result = trials.search(toy).run();
      expectTrue(toy, result);
      expect(
          result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE,
          toy,
          result,
          "an exact solver ends with a proof");
    }
  }

  void ownStates() {
    for (Toy toy : trials.small(24)) {
      Cell before = toy.start.copy();
      Search<Cell, ? extends Result<Cell>> search = trials.search(toy).budget(Trials.SHORT);
      Result<Cell> result = search.run();
      expect(toy.start.equals(before), toy, result, "it changed the problem's start");
      if (result.hasSolution()) {
        String outcome = Trials.outcome(result);
        result.best().number ^= 1;
        expect(
            toy.start.equals(before) && Trials.outcome(search.run()).equals(outcome),
            toy,
            outcome,
            "a change to that state reached the problem or the next run");
      }
    }
  }

  void anyScale() {
    if (!(trials.endless() instanceof LocalToy toy)) {
      return;
    }
    double plain = meanGain(Costs.WHOLE, 1);
    double worst = Math.min(meanGain(Costs.TINY, 1e-9), meanGain(Costs.HUGE, 1e9));
    worst = Math.min(worst, meanGain(Costs.MIXED, 1.0 / 3));
    expect(
        worst >= plain - 0.2 * Math.abs(plain),
        toy,
        "a mean gain of " + plain,
        "of only " + worst + " with the costs scaled or shifted");
  }

  private double meanGain(Costs costs, double scale) {
    int runs = 6;
    double sum = 0;
    for (int i = 0; i < runs; i++) {
      LocalToy toy = LocalToy.large(trials.seed() + i, costs);
      Result<Cell> result = trials.search(toy).from(toy.start).run(Budget.ofSteps(2000));
      sum += (toy.landscape.cost(toy.start.number) - result.cost()) / scale;
    }
    return sum / runs;
  }

  void depth() {
    Toy toy = trials.family().deep(DEEP);
    if (toy != null) {
      expectTrue(toy, trials.search(toy).run(Budget.ofSteps(3L * DEEP)));
    }
  }

  private static void expectTrue(Toy toy, Result<Cell> result) {
    double sign = toy.direction().sign();
    double optimum = toy.optimum();
    String best = Double.isNaN(optimum) ? "there is no solution" : "the optimum is " + optimum;
    if (result.hasSolution()) {
      double cost = toy.trueCost(result);
      expect(
          same(cost, result.cost()),
          toy,
          result,
          Double.isNaN(cost) ? "that is no solution" : "that solution costs " + cost);
    }
    expect(result.status() != Status.OPTIMAL || same(result.cost(), optimum), toy, result, best);
    expect(result.status() != Status.INFEASIBLE || Double.isNaN(optimum), toy, result, best);
    expect(
        !(sign * result.bound() > sign * optimum) || same(result.bound(), optimum),
        toy,
        result + " with the bound " + result.bound(),
        best);
    String fault = toy.fault(result);
    expect(fault == null, toy, result, String.valueOf(fault));
  }

  private static boolean same(double a, double b) {
    return a == b || Math.abs(a - b) <= 1e-12 * Math.min(Math.abs(a), Math.abs(b));
  }
}
