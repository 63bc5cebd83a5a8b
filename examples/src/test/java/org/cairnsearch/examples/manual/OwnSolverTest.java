package org.cairnsearch.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.cairnsearch.Budget;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Move;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.model.Subsets;
import org.junit.jupiter.api.Test;

/** The solver of docs/architecture.md. */
class OwnSolverTest {
  // region solver
  record RandomSampling() implements LocalSolver {
    @Override
    public <S, M extends Move<S>> Search<S, Result<S>> on(LocalProblem<S, M> problem) {
      return Search.of(problem, Budget.ofTime(Duration.ofSeconds(1)), run -> sample(problem, run));
    }

    private static <S> Result<S> sample(LocalProblem<S, ?> problem, Run<S> run) {
      for (S state = run.start(); ; state = problem.start(run.random())) {
        double violation =
            problem.hardRules().isPresent() ? problem.hardRules().get().evaluate(state) : 0;
        run.offer(state, problem.evaluator().evaluate(state), violation);
        if (!run.step()) {
          return run.result();
        }
      }
    }
  }

  // endregion

  @Test
  void itGetsBudgetsSeedsAndHardRulesFromTheRun() {
    var problem =
        Subsets.ofBits(6).maximize(set -> set.size()).subjectTo(set -> set.has(2) ? 1 : 0);
    var result = new RandomSampling().on(problem).seed(1).run(Budget.ofSteps(2_000));
    assertThat(result.best()).containsExactly(0, 1, 3, 4, 5);
    assertThat(result.steps()).isEqualTo(2_000);
  }
}
