package org.cairnsearch.genetic;

import org.cairnsearch.GeneticProblem;
import org.cairnsearch.GeneticSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Parameters;
import org.cairnsearch.internal.Team;

/**
 * The island model: several populations evolve apart, and after each epoch every island sends
 * copies of its best to the next one on a ring, where they replace the worst.
 *
 * <pre>{@code
 * var islands = Islands.of(GeneticAlgorithm.create()).withIslands(8);
 * var result = islands.on(problem).threads(4).run(Budget.ofTime(Duration.ofSeconds(10)));
 * }</pre>
 *
 * <p>With a seed and a budget of steps, the result is the same on any number of threads, and on a
 * cluster. The genetic algorithm's population and generations are those of each island. A limit on
 * stagnation is looked at, and a checkpoint saved, only between epochs.
 *
 * <p>It proves nothing, and holds up to three populations for each island. It counts {@code
 * "generations"} and {@code "epochs"}, and has the gauges and series of {@link GeneticAlgorithm},
 * over all islands.
 *
 * <p>Source: Whitley, Rana and Heckendorn, "The Island Model Genetic Algorithm", 1999.
 */
public final class Islands implements GeneticSolver {
  private static final long serialVersionUID = 1;
  private static final int MAX_ISLANDS = 10_000;

  final Breeding breeding;
  final int islands;
  final int epoch;
  final int migrants;

  private Islands(Breeding breeding, int islands, int epoch, int migrants) {
    this.breeding = breeding;
    this.islands = islands;
    this.epoch = epoch;
    this.migrants = migrants;
  }

  /** Returns islands that each run {@link GeneticAlgorithm#create}. */
  public static Islands create() {
    return of(GeneticAlgorithm.create());
  }

  /** Returns islands that each run the algorithm. */
  public static Islands of(GeneticAlgorithm algorithm) {
    return new Islands(algorithm.breeding, 4, 50, 2);
  }

  /** Returns this solver with so many islands, up to 10,000; by default 4. */
  public Islands withIslands(int islands) {
    return new Islands(
        breeding, Parameters.between("islands", islands, 1, MAX_ISLANDS), epoch, migrants);
  }

  /**
   * Returns this solver migrating after so many generations; by default 50. On a cluster, make an
   * epoch last some seconds.
   */
  public Islands withEpoch(int generations) {
    Parameters.atLeast("epoch", generations, 1);
    return new Islands(breeding, islands, generations, migrants);
  }

  /**
   * Returns this solver sending so many individuals from each island; by default 2. They never
   * replace more than half of a population.
   */
  public Islands withMigrants(int migrants) {
    Parameters.atLeast("migrants", migrants, 0);
    return new Islands(breeding, islands, epoch, migrants);
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(GeneticProblem<S, M> problem) {
    return Team.divisible(
        Search.of(
            problem,
            Parameters.DEFAULT_BUDGET,
            run -> new Archipelago<>(this, run, problem).solve()),
        (run, input) -> Archipelago.runEpoch(breeding, run, problem, input));
  }

  @Override
  public String toString() {
    return "Islands[%s of %s, epoch=%s, migrants=%s]".formatted(islands, breeding, epoch, migrants);
  }
}
