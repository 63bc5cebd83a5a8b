package org.cairnsearch.examples.cli;

import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.genetic.Selection;
import org.cairnsearch.local.Acceptance;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.Cooling;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.IteratedLocalSearch;
import org.cairnsearch.local.LateAcceptance;
import org.cairnsearch.local.RandomRestart;
import org.cairnsearch.local.Shake;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.problems.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The flags that set the parameters of the local and genetic algorithms. A command mixes this in,
 * and keeps its own {@code --algorithm}. A flag that is not given leaves the solver as it is.
 */
final class AlgorithmOptions {
  /** The algorithms that every genetic problem can use, for a command's help. */
  static final String NAMES =
      "annealing, tabu, late, ils, vns, genetic, restart, steepest, sideways, first, stochastic";

  private static final long DEFAULT_SIDEWAYS = 100;

  /** The values of {@code --selection}. */
  enum SelectionName {
    ROULETTE,
    TOURNAMENT,
    RANK
  }

  @Spec private @Nullable CommandSpec spec;

  /** The flags that some solver has asked for. */
  private final Set<String> used = new HashSet<>();

  @Option(
      names = "--max-sideways",
      paramLabel = "N",
      description = "Climbs: most level moves in a row.")
  private @Nullable Long maxSideways;

  @Option(names = "--restarts", paramLabel = "N", description = "restart: runs after the first.")
  private @Nullable Long restarts;

  @Option(
      names = "--temperature",
      paramLabel = "T",
      description =
          "annealing, vns, ils: the first temperature. Alone, it falls to 1/30 over the budget.")
  private @Nullable Double temperature;

  @Option(
      names = "--cooling",
      paramLabel = "F",
      description = "With --temperature: multiply it by F at each step.")
  private @Nullable Double cooling;

  @Option(
      names = "--beta",
      paramLabel = "B",
      description = "With --temperature: Lundy-Mees cooling, T / (1 + B T) at each step.")
  private @Nullable Double beta;

  @Option(
      names = "--final-temperature",
      paramLabel = "T",
      description = "With --temperature: cool to T over the budget.")
  private @Nullable Double finalTemperature;

  @Option(
      names = "--tenure",
      paramLabel = "N",
      description = "tabu: iterations for which a move is forbidden.")
  private @Nullable Integer tenure;

  @Option(names = "--history", paramLabel = "N", description = "late: steps to look back.")
  private @Nullable Integer history;

  @Option(names = "--shake", paramLabel = "N", description = "ils, vns: random moves in a shake.")
  private @Nullable Integer shake;

  @Option(
      names = "--shake-after",
      paramLabel = "N",
      description = "vns: steps with no change in cost before a shake.")
  private @Nullable Long shakeAfter;

  @Option(
      names = "--increment",
      paramLabel = "W",
      description = "breakout: weight added to a broken constraint.")
  private @Nullable Double increment;

  @Option(
      names = "--decay",
      paramLabel = "F",
      description = "breakout: share of the added weight that is kept.")
  private @Nullable Double decay;

  @Option(names = "--population", paramLabel = "N", description = "genetic: individuals.")
  private @Nullable Integer population;

  @Option(names = "--generations", paramLabel = "N", description = "genetic: most generations.")
  private @Nullable Long generations;

  @Option(
      names = "--selection",
      paramLabel = "NAME",
      description = "genetic: roulette, tournament or rank.")
  private @Nullable SelectionName selection;

  @Option(
      names = "--elites",
      paramLabel = "N",
      description = "genetic: best individuals kept in each generation.")
  private @Nullable Integer elites;

  @Option(
      names = "--crossover-rate",
      paramLabel = "P",
      description = "genetic: share of children with two parents.")
  private @Nullable Double crossoverRate;

  @Option(
      names = "--mutation-rate",
      paramLabel = "P",
      description = "genetic: share of children that are mutated.")
  private @Nullable Double mutationRate;

  @Option(
      names = "--local-steps",
      paramLabel = "N",
      description = "genetic: steps of hill climbing for each child; 0 for none.")
  private @Nullable Long localSteps;

  /**
   * Returns the search of the problem by the named algorithm, with its defaults and these flags.
   *
   * @throws InputException if the problem has no such algorithm, or a flag has a bad value or does
   *     not concern it
   */
  <S, M extends Move<S>> Search<S, Result<S>> search(LocalProblem<S, M> problem, String algorithm) {
    String name = algorithm.strip().toLowerCase(Locale.ROOT);
    Search<S, Result<S>> search = named(problem, name);
    refuseUnused(name);
    return search;
  }

  /** Refuses any flag that was given, but that no call to {@code configure} has taken. */
  void refuseUnused(String algorithm) {
    for (OptionSpec option : Objects.requireNonNull(spec).options()) {
      if (option.getValue() != null && !used.contains(option.longestName())) {
        throw new InputException(
            option.longestName() + " has no effect on " + algorithm + "; leave it out");
      }
    }
  }

  private <S, M extends Move<S>> Search<S, Result<S>> named(
      LocalProblem<S, M> problem, String name) {
    if (name.equals("genetic") && problem instanceof GeneticProblem<S, M> breedable) {
      return configure(GeneticAlgorithm.create()).on(breedable);
    }
    if (name.equals("breakout") && problem instanceof ConstraintProblem<S, M> constraints) {
      return configure(Breakout.create()).on(constraints);
    }
    LocalSolver solver =
        switch (name) {
          case "annealing" -> configure(SimulatedAnnealing.create());
          case "tabu" -> configure(TabuSearch.create());
          case "late" -> configure(LateAcceptance.create());
          case "ils" -> configure(IteratedLocalSearch.create());
          case "vns" -> configure(VariableNeighborhoodSearch.create());
          case "restart" -> configure(RandomRestart.of(configure(HillClimbing.firstImprovement())));
          case "steepest" -> configure(HillClimbing.steepest());
          case "sideways" -> configure(HillClimbing.steepest().withMaxSideways(DEFAULT_SIDEWAYS));
          case "first" -> configure(HillClimbing.firstImprovement());
          case "stochastic" -> configure(HillClimbing.stochastic());
          default ->
              throw new InputException(
                  "--algorithm is "
                      + InputException.quote(name)
                      + "; give one of "
                      + names(problem));
        };
    return solver.on(problem);
  }

  /** Returns the names of all these flags. */
  static String[] flags() {
    return CommandSpec.forAnnotatedObject(new AlgorithmOptions())
        .optionsMap()
        .keySet()
        .toArray(String[]::new);
  }

  private static String names(LocalProblem<?, ?> problem) {
    return (problem instanceof GeneticProblem ? NAMES : NAMES.replace("genetic, ", ""))
        + (problem instanceof ConstraintProblem ? ", breakout" : "");
  }

  HillClimbing configure(HillClimbing solver) {
    return set(solver, "--max-sideways", maxSideways, HillClimbing::withMaxSideways);
  }

  RandomRestart configure(RandomRestart solver) {
    return set(solver, "--restarts", restarts, RandomRestart::withRestarts);
  }

  SimulatedAnnealing configure(SimulatedAnnealing solver) {
    return schedule().map(solver::withCooling).orElse(solver);
  }

  TabuSearch configure(TabuSearch solver) {
    return set(solver, "--tenure", tenure, TabuSearch::withTenure);
  }

  LateAcceptance configure(LateAcceptance solver) {
    return set(solver, "--history", history, LateAcceptance::withHistory);
  }

  IteratedLocalSearch configure(IteratedLocalSearch solver) {
    var next = set(solver, "--shake", shake, (s, moves) -> s.withShake(Shake.random(moves)));
    return schedule().map(Acceptance::annealing).map(next::withAcceptance).orElse(next);
  }

  VariableNeighborhoodSearch configure(VariableNeighborhoodSearch solver) {
    var next = set(solver, "--shake", shake, (s, moves) -> s.withShake(Shake.random(moves)));
    next = set(next, "--shake-after", shakeAfter, VariableNeighborhoodSearch::withShakeAfter);
    return schedule().map(Acceptance::annealing).map(next::withAcceptance).orElse(next);
  }

  Breakout configure(Breakout solver) {
    var next = set(solver, "--increment", increment, Breakout::withIncrement);
    return set(next, "--decay", decay, Breakout::withDecay);
  }

  GeneticAlgorithm configure(GeneticAlgorithm solver) {
    var next = set(solver, "--population", population, GeneticAlgorithm::withPopulation);
    next = set(next, "--generations", generations, GeneticAlgorithm::withGenerations);
    next = set(next, "--selection", selection, (s, name) -> s.withSelection(selection(name)));
    next = set(next, "--elites", elites, GeneticAlgorithm::withElites);
    next = set(next, "--crossover-rate", crossoverRate, GeneticAlgorithm::withCrossoverRate);
    next = set(next, "--mutation-rate", mutationRate, GeneticAlgorithm::withMutationRate);
    return set(
        next,
        "--local-steps",
        localSteps,
        (s, steps) -> s.withLocalSearch(HillClimbing.firstImprovement(), Budget.ofSteps(steps)));
  }

  private static Selection selection(SelectionName name) {
    return switch (name) {
      case ROULETTE -> Selection.roulette();
      case TOURNAMENT -> Selection.tournament(3);
      case RANK -> Selection.rank();
    };
  }

  private Optional<Cooling> schedule() {
    long shapes = Stream.of(cooling, beta, finalTemperature).filter(Objects::nonNull).count();
    String flags = "--cooling, --beta and --final-temperature";
    if (shapes > 1) {
      throw new InputException("give only one of " + flags);
    }
    if (temperature == null) {
      if (shapes > 0) {
        throw new InputException(flags + " need a --temperature to start from");
      }
      return Optional.empty();
    }
    used.add("--temperature");
    double start = temperature;
    Cooling chosen = checked("--temperature", () -> Cooling.overBudget(start, start / 30));
    chosen = set(chosen, "--cooling", cooling, (c, factor) -> Cooling.geometric(start, factor));
    chosen = set(chosen, "--beta", beta, (c, value) -> Cooling.lundyMees(start, value));
    return Optional.of(
        set(
            chosen,
            "--final-temperature",
            finalTemperature,
            (c, end) -> Cooling.overBudget(start, end)));
  }

  private <T, V> T set(T target, String flag, @Nullable V value, BiFunction<T, V, T> with) {
    used.add(flag);
    return value == null ? target : checked(flag, () -> with.apply(target, value));
  }

  private static <T> T checked(String flag, Supplier<T> setting) {
    try {
      return setting.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(flag + ": " + e.getMessage());
    }
  }
}
