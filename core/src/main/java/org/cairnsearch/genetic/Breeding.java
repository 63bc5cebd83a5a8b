package org.cairnsearch.genetic;

import java.io.Serializable;
import org.cairnsearch.Budget;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.internal.Parameters;
import org.jspecify.annotations.Nullable;

/** What a {@link GeneticAlgorithm} was told. It changes a copy, and never one that it holds. */
final class Breeding implements Serializable {
  private static final long serialVersionUID = 1;

  final boolean steadyState;
  int population = 100;
  long generations = Long.MAX_VALUE;
  Selection selection = Selection.tournament(3);
  int elites = 2;
  double crossoverRate = 0.8;

  /** NaN for the default, which also mutates every child that equals a parent. */
  double mutationRate = Double.NaN;

  @Nullable LocalSolver localSearch;
  Budget budgetPerChild = Budget.unlimited();

  Breeding(boolean steadyState) {
    this.steadyState = steadyState;
  }

  Breeding copy() {
    Breeding copy = new Breeding(steadyState);
    copy.population = population;
    copy.generations = generations;
    copy.selection = selection;
    copy.elites = elites;
    copy.crossoverRate = crossoverRate;
    copy.mutationRate = mutationRate;
    copy.localSearch = localSearch;
    copy.budgetPerChild = budgetPerChild;
    return copy;
  }

  @Override
  public String toString() {
    return "GeneticAlgorithm["
        + (steadyState ? "steady state" : "elites=" + elites)
        + (", population=" + population)
        + (generations == Long.MAX_VALUE ? "" : ", generations=" + generations)
        + (", " + selection + ", crossoverRate=" + crossoverRate)
        + (Double.isNaN(mutationRate) ? "" : ", mutationRate=" + mutationRate)
        + (localSearch == null
            ? ""
            : ", " + Parameters.describe(localSearch) + " for " + budgetPerChild)
        + "]";
  }
}
