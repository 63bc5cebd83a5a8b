package org.cairnsearch;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.NoSuchElementException;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;

/**
 * The result of a search for a path. {@link #best} is the goal that the path reaches, and {@link
 * #cost} the sum of its step costs.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public final class PathResult<S, M extends Move<S>> extends Result<S> {
  private final PathProblem<S, M> problem;
  private final S start;
  private final @Nullable List<M> moves;

  private PathResult(Result<S> base, PathProblem<S, M> problem, S start, @Nullable List<M> moves) {
    super(base);
    this.problem = problem;
    this.start = start;
    this.moves = moves;
  }

  /**
   * Ends a run with the best path that it found; for those who write a solver. The path is walked
   * afresh from the run's start, to find its cost.
   *
   * @param moves the path, or null if none was found
   * @throws IllegalStateException if the path does not lead to a goal
   */
  public static <S, M extends Move<S>> PathResult<S, M> of(
      Run<S> run, PathProblem<S, M> problem, @Nullable List<M> moves) {
    if (moves == null) {
      return new PathResult<>(run.result(null, 0), problem, run.start(), null);
    }
    S state = run.start();
    double cost = 0;
    for (M move : moves) {
      cost += Costs.checkStep(problem.stepCost(state, move), state, move);
      state = move.apply(state);
    }
    if (!problem.isGoal(state)) {
      throw new IllegalStateException(
          "The path that was found leads to "
              + Costs.describe(state)
              + ", which is no goal. Check that each move's undo reverses its apply, that copy"
              + " shares nothing, and that only equal states are equal.");
    }
    return new PathResult<>(
        run.result(state, cost), problem, run.start(), ImmutableList.copyOf(moves));
  }

  /**
   * Returns the moves from the start to the goal; none if the start is a goal.
   *
   * @throws NoSuchElementException if there is no solution
   */
  public List<M> moves() {
    if (moves == null) {
      throw noSolution();
    }
    return moves;
  }

  /**
   * Returns new copies of the states along the path, from the start to the goal, both included.
   *
   * @throws NoSuchElementException if there is no solution
   */
  public List<S> states() {
    ImmutableList.Builder<S> states = ImmutableList.builder();
    S state = problem.copy(start);
    for (M move : moves()) {
      states.add(problem.copy(state));
      state = move.apply(state);
    }
    return states.add(state).build();
  }
}
