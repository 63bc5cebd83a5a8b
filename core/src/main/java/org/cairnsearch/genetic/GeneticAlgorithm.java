package org.cairnsearch.genetic;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.cairnsearch.Budget;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.GeneticSolver;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Parameters;

/**
 * The genetic algorithm: keeps a population of answers, and breeds children from the better ones by
 * the problem's crossover and mutation.
 *
 * <pre>{@code
 * var result =
 *     GeneticAlgorithm.create()
 *         .withPopulation(20)
 *         .withLocalSearch(HillClimbing.firstImprovement(), Budget.ofSteps(10_000))
 *         .solve(problem);
 * }</pre>
 *
 * <p>A step is the evaluation of one individual, or a step of the local search. The first
 * population is the run's start and further calls to {@link Problem#start}. A checkpoint is saved
 * only between generations.
 *
 * <p>Given {@link Search#threads}, the generational form without local search evaluates on all of
 * them, with the same result. {@link Islands} uses threads for any form.
 *
 * <p>It returns the best individual ever seen, and proves nothing. It holds up to two populations.
 * It counts {@code "generations"}. Its gauges and series {@code "generationBest"} and {@code
 * "generationMean"} give each generation's best cost and the mean of its finite costs.
 *
 * <p>Sources: Holland, <i>Adaptation in Natural and Artificial Systems</i>, 1975; for the steady
 * state, Whitley, "The GENITOR Algorithm and Selection Pressure", 1989.
 */
public final class GeneticAlgorithm implements GeneticSolver {
  private static final long serialVersionUID = 1;
  private static final int MAX_POPULATION = 1_000_000;

  final Breeding breeding;

  private GeneticAlgorithm(Breeding breeding) {
    this.breeding = breeding;
  }

  /** Returns the generational algorithm, in which children replace all but the elites at once. */
  public static GeneticAlgorithm create() {
    return new GeneticAlgorithm(new Breeding(false));
  }

  /**
   * Returns the steady-state algorithm, in which each child at once replaces a poor member, unless
   * it is worse still. A generation is then as many births as there are members.
   */
  public static GeneticAlgorithm steadyState() {
    return new GeneticAlgorithm(new Breeding(true));
  }

  /** Returns this solver with so many individuals, up to a million; by default 100. */
  public GeneticAlgorithm withPopulation(int population) {
    return with(
        next -> next.population = Parameters.between("population", population, 2, MAX_POPULATION));
  }

  /** Returns this solver stopping after so many generations, if the budget lasts that long. */
  public GeneticAlgorithm withGenerations(long generations) {
    return with(next -> next.generations = Parameters.atLeast("generations", generations, 0));
  }

  /** Returns this solver picking parents that way; by default by tournaments of three. */
  public GeneticAlgorithm withSelection(Selection selection) {
    return with(next -> next.selection = requireNonNull(selection, "selection"));
  }

  /**
   * Returns this solver carrying so many of the best into the next generation; by default 2. Room
   * is always left for one child. The steady state keeps its best in any case.
   */
  public GeneticAlgorithm withElites(int elites) {
    return with(next -> next.elites = Parameters.between("elites", elites, 0, MAX_POPULATION));
  }

  /** Returns this solver giving this share of the children two parents; by default 0.8. */
  public GeneticAlgorithm withCrossoverRate(double rate) {
    return with(next -> next.crossoverRate = Parameters.fraction("crossoverRate", rate));
  }

  /**
   * Returns this solver mutating this share of the children. By default it mutates a fifth of them,
   * and every one that equals a parent.
   */
  public GeneticAlgorithm withMutationRate(double rate) {
    return with(next -> next.mutationRate = Parameters.fraction("mutationRate", rate));
  }

  /**
   * Returns this solver improving every new individual by local search: a memetic algorithm.
   *
   * @param budgetPerChild the limits on each search; {@link Budget#unlimited} suits only a solver
   *     that ends by itself
   */
  public GeneticAlgorithm withLocalSearch(LocalSolver solver, Budget budgetPerChild) {
    return with(
        next -> {
          next.localSearch = requireNonNull(solver, "solver");
          next.budgetPerChild = requireNonNull(budgetPerChild, "budgetPerChild");
        });
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(GeneticProblem<S, M> problem) {
    return Search.of(
        problem,
        Parameters.DEFAULT_BUDGET,
        run -> new Evolution<>(breeding, run, problem, List.of()).solve());
  }

  private GeneticAlgorithm with(Consumer<Breeding> change) {
    Breeding next = breeding.copy();
    change.accept(next);
    return new GeneticAlgorithm(next);
  }

  @Override
  public String toString() {
    return breeding.toString();
  }
}
