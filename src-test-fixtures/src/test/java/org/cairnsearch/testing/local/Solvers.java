package org.cairnsearch.testing.local;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.GeneticSolver;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.StateCodec;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.testing.AllSolvers;

/** Every local and genetic solver, in each of its forms, behind one signature. */
final class Solvers {
  private Solvers() {}

  /** A solver, and whether it can leave a local optimum. */
  record Named(Solver solver, boolean explores) {
    <S, M extends Move<S>> Search<S, Result<S>> on(GeneticProblem<S, M> problem) {
      if (solver instanceof LocalSolver local) {
        return local.on(problem);
      }
      if (solver instanceof GeneticSolver genetic) {
        return genetic.on(problem);
      }
      return ((Breakout) solver).on(new Weighted<>(problem));
    }

    @Override
    public String toString() {
      return solver.toString();
    }
  }

  static List<Named> all() {
    return AllSolvers.local().entrySet().stream()
        .map(
            entry ->
                new Named(entry.getValue(), AllSolvers.exploring().containsKey(entry.getKey())))
        .toList();
  }

  static List<Named> exploring() {
    return all().stream().filter(Named::explores).toList();
  }

  /** Any problem as one constraint that is never met, and that follows the cost. */
  private record Weighted<S, M extends Move<S>>(LocalProblem<S, M> problem)
      implements ConstraintProblem<S, M> {
    @Override
    public int constraintCount() {
      return 1;
    }

    @Override
    public double violation(S state, int constraint) {
      return 1;
    }

    @Override
    public double weightedChange(S state, M move, double[] weights) {
      double after = evaluator().evaluateAfter(state, move, 0);
      return Double.isNaN(after)
          ? after
          : weights[0] * (Math.floorMod(move.hashCode() + state.hashCode(), 7) - 1);
    }

    @Override
    public S start(RandomGenerator random) {
      return problem.start(random);
    }

    @Override
    public List<M> moves(S state) {
      return problem.moves(state);
    }

    @Override
    public Evaluator<S, M> evaluator() {
      return problem.evaluator();
    }

    @Override
    public Direction direction() {
      return problem.direction();
    }

    @Override
    public Optional<Evaluator<S, M>> hardRules() {
      return problem.hardRules();
    }

    @Override
    public double bestPossibleCost() {
      return problem.bestPossibleCost();
    }

    @Override
    public Optional<StateCodec<S>> codec() {
      return problem.codec();
    }
  }
}
