package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Solver;
import org.cairnsearch.path.BreadthFirstSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract's own test: for each promise, a solver that breaks it. */
class SolverContractTest {
  private static final AtomicLong RUNS = new AtomicLong();

  // region solver
  record RandomWalk() implements LocalSolver {
    @Override
    public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
      var hardRules = problem.hardRules().orElse(state -> 0);
      return Search.of(
          problem,
          Budget.ofTime(Duration.ofSeconds(1)),
          run -> {
            S state = run.start();
            while (true) {
              run.offer(state, problem.evaluator().evaluate(state), hardRules.evaluate(state));
              M move = problem.randomMove(state, run.random());
              if (move == null || !run.step()) {
                return run.result();
              }
              state = move.apply(state);
            }
          });
    }
  }

  // endregion

  @Test
  void aRightSolverPasses() {
    // region solver-contract
    SolverContract.of(new RandomWalk()).verify();
    // endregion
  }

  @ParameterizedTest
  @EnumSource(SolverPromise.class)
  void aBrokenPromiseIsNamed(SolverPromise promise) {
    SolverContract contract = SolverContract.of(breaker(promise)).exact();
    for (SolverPromise other : SolverPromise.values()) {
      contract = other == promise ? contract : contract.without(other);
    }
    assertThatThrownBy(contract::verify)
        .hasMessageContaining("breaks the promise " + promise + ".");
  }

  @Test
  void aSolverOfNoFamilyIsRefused() {
    assertThatThrownBy(() -> SolverContract.of(new Solver() {}))
        .hasMessageContaining("of no family");
  }

  private static Solver breaker(SolverPromise promise) {
    return switch (promise) {
      case PROOF -> BreadthFirstSearch.create();
      case DEPTH -> new Recursive();
      case SERIALIZABLE -> new Faulty(promise, new Object());
      default -> new Faulty(promise, "");
    };
  }

  /** A descent by random moves, with a bug that breaks one promise. */
  private record Faulty(SolverPromise bug, Object baggage) implements LocalSolver {
    @Override
    public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
      Budget budget =
          bug == SolverPromise.DEFAULT_BUDGET ? Budget.unlimited() : Budget.ofSteps(1000);
      return Search.of(
          problem,
          budget,
          run -> {
            try {
              descend(problem, run);
            } catch (UnsupportedOperationException thrown) {
              if (bug != SolverPromise.EXCEPTIONS) {
                throw thrown;
              }
              return null;
            }
            if (bug == SolverPromise.CANCELLATION) {
              Thread.interrupted();
            } else if (bug == SolverPromise.TRUE_RESULT) {
              run.prove();
            }
            return run.result();
          });
    }

    private <S, M extends Move<S>> void descend(LocalProblem<S, M> problem, Run<S> run) {
      boolean ownChance = bug == SolverPromise.REPEATABLE || bug == SolverPromise.OBSERVATION;
      RandomGenerator random = ownChance ? new SeededRandom(RUNS.incrementAndGet()) : run.random();
      S state = bug == SolverPromise.OWN_STATES ? problem.start(random) : run.start();
      double cost = evaluate(problem, state, bug == SolverPromise.ZERO_BUDGET ? 20 : 1);
      run.offer(state, cost, 0);
      int repeats = bug == SolverPromise.WORK_BUDGET || bug == SolverPromise.TIME_BUDGET ? 20 : 1;
      double leastGain = bug == SolverPromise.ANY_SCALE ? 1e-6 : 0;
      int batch = bug == SolverPromise.EARLY_STOP ? 100 : 1;
      while (batch == 1 ? run.step() : run.addSteps(batch)) {
        M move = problem.randomMove(state, random);
        if (move == null) {
          if (bug == SolverPromise.NO_MOVES) {
            continue;
          }
          return;
        }
        double next = evaluate(problem, move.apply(state), repeats);
        if (next < cost - leastGain) {
          cost = next;
          run.offer(state, cost, 0);
        } else {
          move.undo(state);
        }
      }
    }

    private <S> double evaluate(LocalProblem<S, ?> problem, S state, int times) {
      double cost = 0;
      for (int i = 0; i < times; i++) {
        cost = problem.evaluator().evaluate(state);
      }
      if (bug == SolverPromise.BAD_NUMBERS && Double.isNaN(cost)) {
        throw new ArithmeticException("NaN, but where?");
      }
      return cost;
    }
  }

  private record Recursive() implements PathSolver {
    @Override
    public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
      return Search.of(
          problem,
          Budget.unlimited(),
          run -> PathResult.of(run, problem, dive(problem, run.start())));
    }

    private <S, M extends Move<S>> List<M> dive(PathProblem<S, M> problem, S state) {
      if (problem.isGoal(state)) {
        return new ArrayList<>();
      }
      M move = problem.moves(state).get(0);
      List<M> path = dive(problem, move.apply(state));
      path.add(0, move);
      return path;
    }
  }
}
