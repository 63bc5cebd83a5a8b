package org.cairnsearch.benchmarks.local;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.examples.qap.Matrices;
import org.cairnsearch.examples.qap.QuadraticAssignment;
import org.cairnsearch.examples.tsp.TravelingSalesman;
import org.cairnsearch.local.Cooling;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.problems.text.Text;

/** The generic annealing loop against a hand-written one, with the same moves and temperatures. */
public final class AnnealingBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    compare(bench, "one problem type", 0.8);
  }

  /** The same in a program that has annealed three other types of problem first. */
  public static final class AfterOthers implements Benchmark {
    @Override
    public void run(Bench bench) {
      var tours = new TravelingSalesman(Instance.read(bench, "a280").cities());
      var sites = new QuadraticAssignment(Matrices.read(Text.read(bench.data("qaplib/nug30.dat"))));
      var orders = Permutations.of(20).minimize(order -> order.indexOf(0) - order.indexOf(1));
      bench.warmUp(
          bench.quick() ? 0.3 : 1,
          () -> {
            anneal(tours);
            anneal(sites);
            anneal(orders);
          });
      compare(bench, "after three other problem types", 0.65);
    }

    private static <S, M extends Move<S>> void anneal(LocalProblem<S, M> problem) {
      long steps = 200_000;
      checkState(
          SimulatedAnnealing.create().solve(problem, Budget.ofSteps(steps)).steps() == steps);
    }
  }

  private static void compare(Bench bench, String setting, double target) {
    Race race = new Race(bench, Instance.read(bench, "pr1002"), bench.size(2, 10) * 1_000_000L);
    bench.warmUp(bench.quick() ? 0.3 : 0.7, race::generic);
    bench.warmUp(bench.quick() ? 0.2 : 0.7, race::handWritten);
    var rates = bench.compare(bench.size(3, 7), race::generic, race::handWritten);
    bench.row("annealing, hand-written", Bench.format(rates.theirs() / 1e6, "M moves/s"));
    bench.row("annealing, generic, " + setting, Bench.format(rates.ours() / 1e6, "M moves/s"));
    bench.atLeast("generic over hand-written, " + setting, rates.ratio(), target, "");
    bench.atMost("allocated for each step, " + setting, race.bytesPerStep(), 0.01, "bytes");
  }

  private static final class Race {
    private static final double HOT = 100;
    private static final double COLD = 10;

    /** A loop that does not anneal leaves the greedy start, which is over 20% too long. */
    private static final double MAX_GAP = 15;

    private final Bench bench;
    private final Instance instance;
    private final long steps;
    private final TwoOpt problem;

    Race(Bench bench, Instance instance, long steps) {
      this.bench = bench;
      this.instance = instance;
      this.steps = steps;
      Distances distances = new Distances(instance.cities());
      this.problem = new TwoOpt(distances, new Ring(distances.greedyTour(0)));
    }

    /** The search keeps its own clock, since reading the CPU's so often would slow it. */
    double generic() {
      var solver = SimulatedAnnealing.create().withCooling(Cooling.overBudget(HOT, COLD));
      List<Result<Ring>> results = new ArrayList<>();
      double seconds =
          bench.seconds(() -> results.add(solver.solve(problem, Budget.ofSteps(steps))));
      Result<Ring> result = results.get(0);
      check(result.best(), result.cost());
      return (double) result.steps() / seconds;
    }

    double handWritten() {
      var annealer =
          new HandWrittenAnnealer(problem.distances(), problem.first().order, Trials.freshSeed());
      double seconds = bench.seconds(() -> annealer.coolOverSteps(HOT, COLD, steps));
      check(annealer.ring, (double) annealer.length);
      return (double) annealer.steps / seconds;
    }

    /** At a steady temperature from a good tour, so that no copy of a new best is counted. */
    double bytesPerStep() {
      var solver = SimulatedAnnealing.create();
      Ring good = solver.solve(problem, Budget.ofSteps(steps)).best();
      var search = solver.withCooling(Cooling.overBudget(HOT, HOT)).on(problem).from(good);
      long few = bench.allocatedBytes(() -> search.seed(1).run(Budget.ofSteps(steps / 10)));
      long more = bench.allocatedBytes(() -> search.seed(1).run(Budget.ofSteps(steps)));
      return (double) Math.max(0, more - few) / (double) (steps - steps / 10);
    }

    private void check(Ring ring, double length) {
      double gap = instance.gap(ring.order, length);
      checkState(gap < MAX_GAP, "an annealed tour is %s%% too long", gap);
    }
  }
}
