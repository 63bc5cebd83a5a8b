package org.cairnsearch.path;

import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Run;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.Explorer;
import org.cairnsearch.internal.Subtree;
import org.jspecify.annotations.Nullable;

/** One worker's share of a pass of IDA*. */
final class PassExplorer<S, M extends Move<S>> extends Explorer {
  private final Run<S> run;
  private final Pass<S, M> pass;

  PassExplorer(PathProblem<S, M> problem, Evaluator<S, M> heuristic, Run<S> run) {
    this.run = run;
    this.pass = Pass.create(problem, heuristic, run, null);
  }

  @Override
  protected @Nullable Subtree explore(Subtree subtree) {
    pass.follow(run.start(), subtree.choices);
    pass.frame(pass.top).next = subtree.next;
    for (int depth = 0; depth < subtree.floor; depth++) {
      pass.frame(depth).next = Integer.MAX_VALUE;
    }
    pass.atGoal = false;
    pass.limit = limit;
    pass.overflow = overflow;
    Pass.Pause pause = pass.advance();
    for (; pause == Pass.Pause.GOAL; pause = pass.advance()) {
      incumbent = pass.frame(pass.top).cost;
      bestPath = choices(subtree);
      limit = Math.nextDown(incumbent - Costs.rounding(incumbent));
      pass.limit = limit;
    }
    overflow = pass.overflow;
    return pause == Pass.Pause.FINISHED || pass.top < subtree.floor
        ? null
        : new Subtree(choices(subtree), pass.frame(pass.top).next, subtree.floor);
  }

  private int[] choices(Subtree subtree) {
    int[] choices = pass.choices();
    System.arraycopy(subtree.choices, 0, choices, 0, subtree.floor);
    return choices;
  }
}
