package org.cairnsearch.local;

import static java.util.Objects.requireNonNull;

import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.NeighborhoodProblem;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Parameters;

/**
 * Variable neighbourhood search: draws each move from one of a {@link NeighborhoodProblem}'s kinds
 * of move. When the cost has long stood still, it goes back to the best state and shakes it. Any
 * other problem has the one neighbourhood {@code "random"}.
 *
 * <pre>{@code
 * var result =
 *     VariableNeighborhoodSearch.create()
 *         .withAcceptance(Acceptance.annealing(Cooling.lundyMees(500, 0.001)))
 *         .withShakeAfter(10_000)
 *         .solve(problem);
 * }</pre>
 *
 * <p>It crosses states that break the hard rules, at a price that it adjusts itself. It proves
 * nothing, and holds three states. It counts {@code "shakes"}, and for each neighbourhood {@code
 * "tried.NAME"}, {@code "accepted.NAME"}, {@code "improved.NAME"} and {@code "newBest.NAME"}. The
 * gauge and series {@code "gain.NAME"} is the cost that its improving moves have gained in all.
 *
 * <p>Source: Mladenović and Hansen, "Variable neighborhood search", 1997.
 */
public final class VariableNeighborhoodSearch implements LocalSolver {
  private static final long serialVersionUID = 1;
  static final long AUTOMATIC = 0;

  final boolean ordered;
  final Acceptance acceptance;
  final Shake shake;
  final long shakeAfter;

  private VariableNeighborhoodSearch(
      boolean ordered, Acceptance acceptance, Shake shake, long shakeAfter) {
    this.ordered = ordered;
    this.acceptance = requireNonNull(acceptance, "acceptance");
    this.shake = requireNonNull(shake, "shake");
    this.shakeAfter = shakeAfter;
  }

  /** Returns the search that picks a neighbourhood by weight at each step. */
  public static VariableNeighborhoodSearch create() {
    return new VariableNeighborhoodSearch(false, Acceptance.notWorse(), Shake.growing(), AUTOMATIC);
  }

  /**
   * Returns the search that goes through the neighbourhoods in order, and back to the first after
   * each improvement. Their weights share out the steps that may fail before a shake.
   */
  public static VariableNeighborhoodSearch ordered() {
    return new VariableNeighborhoodSearch(true, Acceptance.notWorse(), Shake.growing(), AUTOMATIC);
  }

  /** Returns this solver with the rule; by default {@link Acceptance#notWorse}. */
  public VariableNeighborhoodSearch withAcceptance(Acceptance acceptance) {
    return new VariableNeighborhoodSearch(ordered, acceptance, shake, shakeAfter);
  }

  /** Returns this solver with the shake; by default {@link Shake#growing}. */
  public VariableNeighborhoodSearch withShake(Shake shake) {
    return new VariableNeighborhoodSearch(ordered, acceptance, shake, shakeAfter);
  }

  /**
   * Returns this solver shaking after so many steps with no change in cost. By default it waits a
   * few times as long as a change has lately taken to come.
   */
  public VariableNeighborhoodSearch withShakeAfter(long steps) {
    return new VariableNeighborhoodSearch(
        ordered, acceptance, shake, Parameters.atLeast("shakeAfter", steps, 1));
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
    return Search.of(
        problem,
        Parameters.DEFAULT_BUDGET,
        run -> new NeighborhoodWalk<>(this, run, problem).solve());
  }

  @Override
  public String toString() {
    return "VariableNeighborhoodSearch[%s, %s, %s%s]"
        .formatted(
            ordered ? "ordered" : "weighted",
            Parameters.describe(acceptance),
            Parameters.describe(shake),
            shakeAfter == AUTOMATIC ? "" : ", shakeAfter=" + shakeAfter);
  }
}
