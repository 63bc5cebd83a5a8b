package org.cairnsearch.benchmarks.local;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.kopt.KOptListMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import com.google.common.base.Ticker;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.cairnsearch.benchmarks.local.TimefoldModel.Plan;
import org.cairnsearch.benchmarks.local.TimefoldModel.Route;
import org.cairnsearch.benchmarks.local.TimefoldModel.Visit;

/**
 * Timefold's community edition, which has no nearby selection. The quick style has its default
 * phases, which begin by building a tour. The tuned one has an incremental score, and anneals with
 * 2-opt and insertion moves.
 */
final class TimefoldRival implements Rival {
  @Override
  public String name() {
    return "Timefold";
  }

  @Override
  public Answer solve(Distances distances, Style style, double seconds, Ticker clock) {
    Plan plan = new Plan();
    plan.visits = IntStream.range(1, distances.size).mapToObj(Visit::new).toList();
    plan.route = new Route();
    plan.route.distances = distances;
    SolverConfig config =
        new SolverConfig(clockOf(clock))
            .withSolutionClass(Plan.class)
            .withEntityClasses(Route.class)
            .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
            .withRandomSeed(Trials.freshSeed())
            .withTerminationSpentLimit(Duration.ofMillis((long) (seconds * 1000)));
    if (style == Style.QUICK) {
      config.withEasyScoreCalculatorClass(TimefoldModel.Whole.class);
    } else {
      IntStream.of(distances.greedyTour(0))
          .skip(1)
          .forEach(city -> plan.route.visits.add(plan.visits.get(city - 1)));
      tune(config, plan.route.length() / distances.size, distances.size, seconds);
    }
    var solver = (DefaultSolver<Plan>) SolverFactory.<Plan>create(config).buildSolver();
    Plan best = solver.solve(plan);
    // If time ran out while it was building its first tour, the other cities go at the end.
    Set<Visit> visits = new LinkedHashSet<>(best.route.visits);
    boolean unfinished = visits.addAll(plan.visits);
    int[] tour = IntStream.concat(IntStream.of(0), visits.stream().mapToInt(v -> v.city)).toArray();
    int length = unfinished ? distances.length(tour) : -requireNonNull(best.score).score();
    return new Answer(tour, length, (double) solver.getMoveEvaluationCount());
  }

  private static void tune(SolverConfig config, int edge, int size, double seconds) {
    // As for Chips-n-Salsa: cooler when there is little time for each move.
    int hot = (int) (edge * Math.min(0.3, 30 * Math.sqrt(seconds) / size));
    config
        .withScoreDirectorFactory(
            new ScoreDirectorFactoryConfig()
                .withIncrementalScoreCalculatorClass(TimefoldModel.Incremental.class))
        .withPhases(
            new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                    new UnionMoveSelectorConfig()
                        .withMoveSelectors(
                            new KOptListMoveSelectorConfig(), new ListChangeMoveSelectorConfig()))
                .withAcceptorConfig(
                    new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature(String.valueOf(hot)))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)));
  }

  /** Timefold asks the time at every move, which a thread's CPU clock is too slow for. */
  private static Clock clockOf(Ticker ticker) {
    return new InstantSource() {
      private int calls;
      private long millis;

      @Override
      public long millis() {
        if (calls++ % 64 == 0) {
          millis = ticker.read() / 1_000_000;
        }
        return millis;
      }

      @Override
      public Instant instant() {
        return Instant.ofEpochMilli(millis());
      }
    }.withZone(ZoneOffset.UTC);
  }
}
