package org.cairnsearch.local;

import java.util.random.RandomGenerator;
import org.cairnsearch.Evaluator;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.Specializer;

/**
 * Copied for each type of model, under the rules of {@link Specializer}. It makes every call to the
 * model itself, and hands the move to nothing else, so that the move need never be allocated.
 */
final class MetropolisLoop implements Metropolis {
  @Override
  public <S, M extends Move<S>> void walk(Annealing<S, M> annealing, Walk<S, M> walk) {
    Run<S> run = walk.run;
    LocalProblem<S, M> problem = walk.problem;
    Evaluator<S, M> evaluator = walk.evaluator;
    RandomGenerator random = walk.random;
    double sign = walk.sign;
    double temperature = annealing.temperature;
    S state = walk.state;
    double cost = sign * walk.loss;
    while (run.steps() < annealing.stageEnd && run.step()) {
      M move = problem.randomMove(state, random);
      if (move == null) {
        run.stop(StopReason.NO_MOVES);
        return;
      }
      // Drawn first, so that the processor works on it while it waits for the model's memory.
      double allowed = temperature * Exponential.next(random);
      double next = evaluator.evaluateAfter(state, move, cost);
      double worsening = sign * (next - cost);
      annealing.worsening = worsening;
      if (worsening > allowed) {
        continue;
      }
      if (Double.isNaN(next)) {
        Costs.checkAfter(next, state, move);
      }
      annealing.stuck += worsening > 0 ? 1 : 0;
      walk.leaveFor(sign * next, 0);
      state = move.apply(state);
      cost = next;
      walk.arrive(state, sign * next, 0);
    }
  }
}
