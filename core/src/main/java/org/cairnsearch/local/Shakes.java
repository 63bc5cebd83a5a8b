package org.cairnsearch.local;

import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Run;

/** The shakes that come with the library. */
final class Shakes {
  private Shakes() {}

  record RandomMoves(int moves) implements Shake {
    @Override
    public <S, M extends Move<S>> S apply(
        LocalProblem<S, M> problem, S state, int level, Run<S> run) {
      S shaken = state;
      for (int i = 0; i < moves && run.step(); i++) {
        M move = problem.randomMove(shaken, run.random());
        if (move == null) {
          break;
        }
        shaken = move.apply(shaken);
      }
      return shaken;
    }
  }

  record Growing() implements Shake {
    @Override
    public <S, M extends Move<S>> S apply(
        LocalProblem<S, M> problem, S state, int level, Run<S> run) {
      // Small shakes stay likely at every level, since they are the cheapest to recover from.
      int most = 1 + run.random().nextInt((int) (2 * Math.sqrt(level)));
      return new RandomMoves(2 + run.random().nextInt(most)).apply(problem, state, level, run);
    }
  }

  record LeastHarmful(int tries) implements Shake {
    @Override
    public <S, M extends Move<S>> S apply(
        LocalProblem<S, M> problem, S state, int level, Run<S> run) {
      if (!run.step()) {
        return state;
      }
      Walk<S, M> probe = Walk.toEvaluate(run, problem, state);
      Choice<S, M> choice = new Choice<>(probe);
      for (int i = 0; i < tries; i++) {
        M move = probe.tryRandomMove();
        if (move == null) {
          return state;
        }
        choice.consider(move, probe.trialLoss, probe.trialViolation);
        if (probe.rankTrial() < 0) {
          break;
        }
      }
      return choice.move().apply(state);
    }
  }
}
