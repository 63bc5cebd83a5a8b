package org.cairnsearch.genetic;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.cairnsearch.internal.Parameters;

/**
 * How a {@link GeneticAlgorithm} picks a parent. Each way works for costs of any sign and scale,
 * for equal and for infinite ones, and prefers less violation of the hard rules to a better cost.
 */
public final class Selection implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_TOURNAMENT = 10_000;

  /** In rank selection, the chance that the better of two wins. */
  private static final double RANK_PRESSURE = 0.9;

  private enum Kind {
    ROULETTE,
    TOURNAMENT,
    RANK
  }

  private final Kind kind;
  private final int size;

  private Selection(Kind kind, int size) {
    this.kind = kind;
    this.size = size;
  }

  /**
   * Returns selection with a chance that grows in line with the gain over the generation's worst.
   * The best is twenty times as likely as the worst.
   */
  public static Selection roulette() {
    return new Selection(Kind.ROULETTE, 1);
  }

  /** Returns selection of the best of so many individuals, drawn at random. */
  public static Selection tournament(int size) {
    return new Selection(
        Kind.TOURNAMENT, Parameters.between("tournament size", size, 1, MAX_TOURNAMENT));
  }

  /**
   * Returns selection with a chance that grows in line with the rank. The best is about nine times
   * as likely as the worst.
   */
  public static Selection rank() {
    return new Selection(Kind.RANK, 2);
  }

  <S> Individual<S> pick(Population<S> population, RandomGenerator random) {
    Individual<S> winner = population.anyone(random);
    if (kind == Kind.ROULETTE) {
      // Stochastic acceptance gives the wheel's chances without building the wheel.
      while (random.nextDouble() >= population.fitness(winner)) {
        winner = population.anyone(random);
      }
      return winner;
    }
    // A duel that the worse one sometimes wins gives linear ranking's chances without a sort.
    boolean upset = kind == Kind.RANK && random.nextDouble() >= RANK_PRESSURE;
    for (int i = 1; i < size; i++) {
      Individual<S> rival = population.anyone(random);
      if (rival.beats(winner) != upset) {
        winner = rival;
      }
    }
    return winner;
  }

  @Override
  public String toString() {
    return kind == Kind.TOURNAMENT ? "TOURNAMENT(" + size + ")" : kind.name();
  }
}
