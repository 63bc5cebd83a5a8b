package org.cairnsearch.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.cairnsearch.Archive;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;

/**
 * One run of {@link GeneticAlgorithm}. It may begin with a given population and hands its last one
 * back, so a run can serve as one epoch of an island.
 */
final class Evolution<S, M extends Move<S>> {
  private static final double DEFAULT_MUTATION_RATE = 0.2;

  /** In the steady state, a child challenges the worst of so many members. */
  private static final int VICTIMS = 4;

  private final Breeding breeding;
  private final Run<S> run;
  private final GeneticProblem<S, M> problem;
  private final RandomGenerator random;
  private final double sign;
  private final Assessment<S, M> assessment;
  private Population<S> population;
  private long generations;
  private boolean exhausted;

  // What the gauges and the trace show: the latest whole generation, or the start.
  private Individual<S> leader;
  private double meanLoss;

  Evolution(
      Breeding breeding, Run<S> run, GeneticProblem<S, M> problem, List<Individual<S>> founders) {
    this.breeding = breeding;
    this.run = run;
    this.problem = problem;
    this.random = run.random();
    this.sign = problem.direction().sign();
    this.assessment = new Assessment<>(breeding, run, problem);
    this.population =
        new Population<>(
            founders.isEmpty() ? List.of(Individual.of(problem, run.start())) : founders);
    this.leader = population.best();
  }

  Result<S> solve() {
    evolve();
    run.count("generations", generations);
    return run.result();
  }

  /** Breeds until the run stops, and returns how many generations were completed. */
  long evolve() {
    run.resume(breeding.toString(), this::sync);
    survey();
    run.gauge("generationBest", () -> sign * leader.loss());
    run.gauge("generationMean", () -> sign * meanLoss);
    run.watch(() -> leader.state());
    assessment.offer(leader);
    while (!run.isStopped()) {
      run.safePoint();
      if (population.size() < breeding.population) {
        found();
      } else if (generations >= breeding.generations) {
        run.stop(StopReason.ITERATION_LIMIT);
      } else if (isBarren()) {
        exhausted = true;
        run.stop(StopReason.NO_MOVES);
      } else if (breeding.steadyState ? breedInPlace() : breedGeneration()) {
        generations++;
        survey();
      }
    }
    return generations;
  }

  /** Returns the latest whole generation. */
  List<Individual<S>> members() {
    return List.copyOf(population.members);
  }

  /** Returns whether the run ended because nothing could change. */
  boolean isExhausted() {
    return exhausted;
  }

  private void found() {
    List<Individual<S>> members = new ArrayList<>(population.members);
    int missing = breeding.population - members.size();
    if (addBatch(members, missing, () -> problem.copy(problem.start(random)))) {
      population = new Population<>(members);
      survey();
    }
  }

  /** Returns whether all members are the same, and cannot be changed. */
  private boolean isBarren() {
    S state = leader.state();
    return population.members.stream().allMatch(member -> member.state().equals(state))
        && problem.randomMove(state, random) == null
        && problem.mutate(problem.copy(state), random).equals(state);
  }

  private boolean breedGeneration() {
    int elites = Math.min(breeding.elites, population.size() - 1);
    List<Individual<S>> next = new ArrayList<>(population.best(elites));
    if (!addBatch(next, population.size() - elites, this::child)) {
      return false;
    }
    population = new Population<>(next);
    return true;
  }

  private boolean breedInPlace() {
    List<Individual<S>> members = population.members;
    for (int births = 0; births < members.size(); births++) {
      Individual<S> child = assessment.evaluate(child());
      if (child == null) {
        return false;
      }
      int victim = random.nextInt(members.size());
      for (int i = 1; i < VICTIMS; i++) {
        int other = random.nextInt(members.size());
        victim = members.get(victim).beats(members.get(other)) ? other : victim;
      }
      if (!members.get(victim).beats(child)) {
        members.set(victim, child);
      }
    }
    population.survey();
    return true;
  }

  /**
   * Adds new individuals, and returns whether the run lasted for them all. States are made a batch
   * at a time and only then evaluated, so the evaluations of a batch depend on nothing in it.
   */
  private boolean addBatch(List<Individual<S>> members, int count, Supplier<S> source) {
    List<S> batch = new ArrayList<>();
    for (int left = count; left > 0; left -= batch.size()) {
      batch.clear();
      // A batch is no longer than the run so far, so that a short run evaluates what it makes.
      long size = Math.min(left, 1 + run.steps());
      while (batch.size() < size) {
        if (!run.addSteps(0)) {
          return false;
        }
        batch.add(source.get());
      }
      if (!assessment.addAll(batch, members)) {
        return false;
      }
    }
    return true;
  }

  private S child() {
    S mother = breeding.selection.pick(population, random).state();
    S father = mother;
    S child;
    if (random.nextDouble() < breeding.crossoverRate) {
      father = breeding.selection.pick(population, random).state();
      child = problem.crossover(mother, father, random);
    } else {
      child = problem.copy(mother);
    }
    boolean mutated =
        Double.isNaN(breeding.mutationRate)
            ? random.nextDouble() < DEFAULT_MUTATION_RATE
                || child.equals(mother)
                || child.equals(father)
            : random.nextDouble() < breeding.mutationRate;
    return mutated ? problem.mutate(child, random) : child;
  }

  private void survey() {
    leader = population.best();
    meanLoss = population.meanLoss();
  }

  private void sync(Archive<S> archive) {
    population.sync(archive);
    generations = archive.sync(generations);
  }
}
