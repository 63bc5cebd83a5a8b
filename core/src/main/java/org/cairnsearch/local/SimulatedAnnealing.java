package org.cairnsearch.local;

import static java.util.Objects.requireNonNull;

import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing: makes each random move that is no worse, and one that is worse by {@code d}
 * with probability {@code exp(-d / T)}, as the temperature {@code T} falls. It is the solver to try
 * first.
 *
 * <pre>{@code
 * var problem = Permutations.of(cities).minimize(tour -> length(tour));
 * var result = SimulatedAnnealing.create().solve(problem, Budget.ofTime(Duration.ofSeconds(5)));
 * }</pre>
 *
 * <p>By default it measures the problem in a short greedy descent, and then cools once over the
 * rest of the budget, whatever the scale of the costs. If the budget limits neither time nor steps,
 * it reheats in cycles, each twice as long as the last. It crosses states that break the hard
 * rules, at a price that it adjusts itself.
 *
 * <p>It holds up to three states, and proves nothing. Its gauges and series are {@code
 * "temperature"}, {@code "acceptance"} (the latest move's {@code exp(-d / T)}, at most 1) and
 * {@code "stuck"} (how many worse moves it has made), which is also a count.
 *
 * <p>Source: Kirkpatrick, Gelatt and Vecchi, "Optimization by Simulated Annealing", 1983.
 */
public final class SimulatedAnnealing implements LocalSolver {
  private static final long serialVersionUID = 1;

  private final @Nullable Cooling cooling;

  private SimulatedAnnealing(@Nullable Cooling cooling) {
    this.cooling = cooling;
  }

  /** Returns annealing that finds its own temperatures. */
  public static SimulatedAnnealing create() {
    return new SimulatedAnnealing(null);
  }

  /** Returns this solver following the schedule from its first step. */
  public SimulatedAnnealing withCooling(Cooling cooling) {
    return new SimulatedAnnealing(requireNonNull(cooling, "cooling"));
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
    return Search.of(
        problem,
        Parameters.DEFAULT_BUDGET,
        run -> new Annealing<>(run, problem, cooling).solve(this));
  }

  @Override
  public String toString() {
    return "SimulatedAnnealing[" + (cooling == null ? "" : Parameters.describe(cooling)) + "]";
  }
}
