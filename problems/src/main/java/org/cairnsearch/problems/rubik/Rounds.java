package org.cairnsearch.problems.rubik;

import java.util.List;
import org.cairnsearch.Run;
import org.cairnsearch.path.PathCursor;

/**
 * One run of the solver. Each round lets phase 1 be one turn longer. Two phases find short
 * solutions soon, but leave some out; an exact search keeps just ahead of them, at a small share of
 * the cost, and supplies every proof.
 */
final class Rounds {
  /** A cube that is this close to solved gets a shortest solution, whatever was asked. */
  private static final int ALWAYS_EXACT = 8;

  /** Earlier rounds are over too soon for a look at the cube's symmetry to pay. */
  private static final int SYMMETRY_ROUND = 10;

  private final Shortest shortest;
  private final Run<?> run;
  private final PathCursor<WholeCubeState, WholeCube.Step> exact;
  private final TwoPhaseSearch twoPhase;
  private List<View> views;
  private boolean viewsAreReduced;

  Rounds(Cube cube, PruningTables tables, Shortest shortest, Run<?> run) {
    this.shortest = shortest;
    this.run = run;
    var whole = new WholeCube(cube, tables);
    exact = PathCursor.over(whole, run);
    exact.restart(whole.start());
    twoPhase = new TwoPhaseSearch(tables, shortest, run);
    views = View.of(cube);
  }

  /** Plays the round in which phase 1 has {@code length} turns. Rounds start from 0. */
  void play(int length) {
    // An exact search two turns deeper costs as much as the round, so it is made only to finish.
    int wanted = shortest.wanted();
    int depth = wanted <= length + 2 ? wanted : Math.max(ALWAYS_EXACT, length);
    searchExactly(Math.min(depth, wanted));
    if (length >= SYMMETRY_ROUND && !viewsAreReduced) {
      views = View.reduced(views);
      viewsAreReduced = true;
    }
    if (!run.isStopped()) {
      twoPhase.search(views, length);
    }
  }

  private void searchExactly(int depth) {
    // One turn at a time, so that listeners hear of each rise of the bound.
    while (!run.isStopped()) {
      double bound = exact.bound();
      run.proveBound(bound);
      if (bound > shortest.wanted()) {
        run.prove();
      } else if (bound > depth) {
        return;
      } else if (exact.next(bound)) {
        shortest.accept(exact.moves().stream().map(WholeCube.Step::turn).toList());
      }
    }
  }
}
