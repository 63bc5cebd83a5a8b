package org.cairnsearch.problems.magiccube;

import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Run;

/** One run that searches the {@link CubeTree} in short rounds, and reports whole cubes. */
final class TreeRounds {
  /** A few hundredths of a second. Checkpoints are saved between rounds. */
  private static final Budget ROUND = Budget.ofSteps(1 << 18);

  /** Wrong lines come in pairs, so only a magic cube has more magic lines than this. */
  private static final int NEXT_TO_MAGIC = 107;

  private final Run<Cube> run;
  private final CubeEvaluator evaluator;
  private boolean magicOnly;

  TreeRounds(Run<Cube> run, CubeEvaluator evaluator) {
    this.run = run;
    this.evaluator = evaluator;
  }

  Result<Cube> solve() {
    run.resume("the cube's tree in rounds", archive -> magicOnly = archive.sync(magicOnly));
    offer(run.start());
    // A round that is cut short is not saved, so a resumed run makes it again, whole.
    do {
      run.safePoint();
      var round =
          CubeTree.solver()
              .on(magicOnly ? CubeTree.MAGIC_ONLY : CubeTree.create())
              .onImprovement(found -> found.best().map(PartialCube::toCube).ifPresent(this::offer));
      run.nested(round, ROUND).counts().forEach(run::count);
    } while (run.addSteps(0));
    return run.result();
  }

  private void offer(Cube cube) {
    magicOnly |= cube.magicLines() >= NEXT_TO_MAGIC;
    run.offer(cube, evaluator.evaluate(cube), 0);
  }
}
