package org.cairnsearch.problems.rubik;

import java.util.List;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;
import org.jspecify.annotations.Nullable;

/** The shortest solution that a run has found, and so how long the next one may be. */
final class Shortest {
  private final Run<Cube> run;
  private final Cube goal;
  private final boolean keepShortening;
  private int wanted;
  private @Nullable List<Turn> solution;

  Shortest(Run<Cube> run, Cube goal, int maxLength, boolean keepShortening) {
    this.run = run;
    this.goal = goal;
    this.wanted = maxLength;
    this.keepShortening = keepShortening;
  }

  /** Returns the most turns that a new solution may have. */
  int wanted() {
    return wanted;
  }

  @Nullable List<Turn> solution() {
    return solution;
  }

  /** Takes a solution of at most the wanted length. */
  void accept(List<Turn> turns) {
    solution = turns;
    wanted = turns.size() - 1;
    run.offer(goal, turns.size(), 0);
    if (!keepShortening) {
      run.stop(StopReason.SOLUTION_FOUND);
    }
  }
}
