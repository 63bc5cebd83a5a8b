package org.cairnsearch.check;

import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Game;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.TreeProblem;

/**
 * Checked mode: a problem that tests the {@link Rule}s on the states and moves that a solver really
 * meets.
 *
 * <pre>{@code
 * var result = SimulatedAnnealing.create().solve(Checked.of(problem), Budget.ofSteps(100_000));
 * }</pre>
 *
 * <p>The first broken rule ends the search with an {@link IllegalStateException} that gives the
 * rule, the state, both values and the likely fix. The tests work on copies and have their own
 * random numbers, so a seed and a budget of steps give the same result as without them. Each step
 * costs tens of full evaluations, so a budget of time goes much less far.
 *
 * <p>Every move that a solver evaluates is tested. Rules that take a search of their own, such as
 * {@link Rule#ADMISSIBLE}, are tested at ever longer intervals. What the model throws passes
 * through as it is, and {@link Rule#INVARIANT} and {@link Rule#VALID_CHILDREN} need the {@code
 * ModelContract} of the test fixtures.
 *
 * <p>The checked problem is of every kind that the original is. If that makes a call to {@code of}
 * ambiguous, cast the argument to the kind that the solver takes.
 */
public final class Checked {
  private Checked() {}

  /** Returns the local-search problem in checked mode. */
  public static <S, M extends Move<S>> LocalProblem<S, M> of(LocalProblem<S, M> problem) {
    return (LocalProblem<S, M>) Inspector.wrap(problem);
  }

  /** Returns the genetic problem in checked mode. */
  public static <S, M extends Move<S>> GeneticProblem<S, M> of(GeneticProblem<S, M> problem) {
    return (GeneticProblem<S, M>) Inspector.wrap(problem);
  }

  /** Returns the constraint problem in checked mode. */
  public static <S, M extends Move<S>> ConstraintProblem<S, M> of(ConstraintProblem<S, M> problem) {
    return (ConstraintProblem<S, M>) Inspector.wrap(problem);
  }

  /** Returns the path problem in checked mode. */
  public static <S, M extends Move<S>> PathProblem<S, M> of(PathProblem<S, M> problem) {
    return (PathProblem<S, M>) Inspector.wrap(problem);
  }

  /** Returns the tree problem in checked mode. */
  public static <S, M extends Move<S>> TreeProblem<S, M> of(TreeProblem<S, M> problem) {
    return (TreeProblem<S, M>) Inspector.wrap(problem);
  }

  /** Returns the game in checked mode. */
  public static <S, M extends Move<S>> Game<S, M> of(Game<S, M> game) {
    return (Game<S, M>) Inspector.wrap(game);
  }
}
