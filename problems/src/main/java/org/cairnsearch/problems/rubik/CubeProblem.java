package org.cairnsearch.problems.rubik;

import java.util.List;
import org.cairnsearch.PathProblem;

/** The problem as the caller sees it, against which each solution is checked before it returns. */
record CubeProblem(Cube start, Cube goal) implements PathProblem<Cube, Turn> {
  @Override
  public boolean isGoal(Cube cube) {
    return cube.equals(goal);
  }

  @Override
  public List<Turn> moves(Cube cube) {
    return Turn.ALL;
  }
}
