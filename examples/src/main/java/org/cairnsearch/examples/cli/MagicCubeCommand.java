package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Joiner;
import java.time.Duration;
import java.util.Map;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.DepthFirstSearch;
import org.cairnsearch.examples.report.Moment;
import org.cairnsearch.examples.report.PuzzlePictures;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magiccube.CubeTree;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.magiccube.Objective;
import org.cairnsearch.problems.magiccube.PartialCube;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Searches for a magic cube, or checks one. */
@Command(
    description = "Arranges a cube so that as many lines as possible have the magic sum.",
    footer = {
      "cairn magic-cube",
      "cairn magic-cube --algorithm breakout --paired --time 500ms",
      "cairn magic-cube --algorithm sideways --max-sideways 50 --seed 7 --json",
      "cairn magic-cube --order 7 --objective sqrt --max-steps 1e6"
    })
final class MagicCubeCommand extends Subcommand {
  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(3));
  private static final int TREE_ORDER = 5;

  /** The values of {@code --algorithm}, each with the objective that suits it. */
  enum Algorithm {
    TREE(Objective.LINES),
    BREAKOUT(Objective.LINES),
    ANNEALING(Objective.ABS),
    TABU(Objective.LINES),
    GENETIC(Objective.LINES),
    RESTART(Objective.SQRT),
    STEEPEST(Objective.SQRT),
    SIDEWAYS(Objective.LINES),
    STOCHASTIC(Objective.SQRT),
    FIRST(Objective.SQRT),
    LATE(Objective.ABS),
    ILS(Objective.SQRT),
    VNS(Objective.LINES);

    private final Objective objective;

    Algorithm(Objective objective) {
      this.objective = objective;
    }
  }

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "The side, from 1 to 100. The default is that of the file, or 5.")
  @Nullable Integer order;

  @Option(names = "--start", paramLabel = "FILE", description = "Start from this cube.")
  @Nullable String start;

  @Option(names = "--check", paramLabel = "FILE", description = "Only count this cube's lines.")
  @Nullable String check;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "lines, abs, sqrt or squares. The default suits the algorithm.")
  @Nullable Objective objective;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "tree (order 5 only), breakout, "
              + AlgorithmOptions.NAMES
              + ". The default is tree,"
              + " or breakout where that cannot run, or annealing above order 6.")
  @Nullable Algorithm algorithm;

  @Option(
      names = "--paired",
      description = "Order 5: keep 63 in the centre, and cells in pairs that sum to 126.")
  boolean paired;

  @Option(names = "--restart-after", paramLabel = "N", description = "tree: nodes in each round.")
  @Nullable Long restartAfter;

  @Option(
      names = "--beam-width",
      paramLabel = "N",
      description = "tree: search with a beam of this width, not depth first.")
  @Nullable Integer beamWidth;

  @Mixin final AlgorithmOptions options = new AlgorithmOptions();

  @Override
  void run(Session session) {
    String file = check != null ? check : start;
    Cube given = file == null ? null : Cube.read(session.read(file));
    int side = given != null ? given.order() : requireNonNullElse(order, TREE_ORDER);
    checkArgument(
        order == null || order == side, "--order is %s, but %s has order %s", order, file, side);
    if (check != null && given != null) {
      session.refuse("with --check", "--start", "--algorithm", "--paired", "--checkpoint");
      Outcome outcome =
          checked(given.isMagic()).picture(() -> PuzzlePictures.cube(Moment.given(given)));
      session.emit(describe(outcome, given, Objective.LINES, Map.of()));
      return;
    }
    MagicCube problem = paired ? MagicCube.ofOrder(side).paired() : MagicCube.ofOrder(side);
    Algorithm chosen = requireNonNullElse(algorithm, defaultAlgorithm(side));
    session.traceStates(PuzzlePictures.cubeFrames(side));
    if (chosen == Algorithm.TREE) {
      checkArgument(
          side == TREE_ORDER, "--algorithm tree is for order 5; try annealing for order %s", side);
      session.refuse("on the tree, which builds its cubes from nothing", "--start");
      session.refuse("on the tree", AlgorithmOptions.flags());
    } else {
      session.refuse("without --algorithm tree", "--restart-after", "--beam-width");
    }
    if (beamWidth != null) {
      session.refuse("with --beam-width", "--restart-after");
      searchTree(session, BeamSearch.create().withWidth(beamWidth).withRestarts(Integer.MAX_VALUE));
      return;
    } else if (restartAfter != null) {
      searchTree(session, DepthFirstSearch.create().withRestartAfter(restartAfter));
      return;
    }
    problem = problem.withObjective(requireNonNullElse(objective, chosen.objective));
    Search<Cube, Result<Cube>> search =
        chosen == Algorithm.TREE
            ? problem.search()
            : options.search(problem, Values.name(chosen)).budget(DEFAULT_BUDGET);
    Result<Cube> result = session.search(given == null ? search : search.from(given));
    Outcome outcome =
        Outcome.of(result)
            .put("algorithm", Values.name(chosen))
            .picture(() -> PuzzlePictures.cube(Moment.of(result)));
    session.emit(describe(outcome, result.best(), chosen.objective, result.counts()));
  }

  /** Returns the outcome of checking an arrangement, which is optimal if it is magic. */
  static Outcome checked(boolean magic) {
    return magic
        ? Outcome.of(Status.OPTIMAL, StopReason.PROVED, 0, Duration.ZERO)
        : Outcome.of(Status.FEASIBLE, StopReason.SOLUTION_FOUND, 0, Duration.ZERO);
  }

  private Algorithm defaultAlgorithm(int side) {
    if (side == TREE_ORDER && start == null) {
      return Algorithm.TREE;
    }
    return side <= 6 ? Algorithm.BREAKOUT : Algorithm.ANNEALING;
  }

  private void searchTree(Session session, TreeSolver solver) {
    CubeTree tree = CubeTree.create();
    Result<PartialCube> result = session.multiStart(solver.on(tree).budget(DEFAULT_BUDGET));
    // Any arrangement is a solution, also when the budget ends before the first dead end.
    Cube cube = (result.hasSolution() ? result.best() : tree.start()).toCube();
    Status status = cube.isMagic() ? Status.OPTIMAL : Status.FEASIBLE;
    Outcome outcome =
        Outcome.of(status, result.stopReason(), result.steps(), result.elapsed())
            .put("seed", result.seed())
            .put("algorithm", "tree")
            .search(result)
            .picture(
                () ->
                    PuzzlePictures.cube(
                        Moment.from(
                            tree.start().toCube(), Moment.of(result, PartialCube::toCube))));
    session.emit(describe(outcome, cube, Objective.LINES, result.counts()));
  }

  private Outcome describe(Outcome outcome, Cube cube, Objective usual, Map<String, Long> counts) {
    Objective judge = requireNonNullElse(objective, usual);
    double cost = MagicCube.ofOrder(cube.order()).withObjective(judge).evaluator().evaluate(cube);
    return outcome
        .put("cells", cube.cells())
        .put("magicLines", cube.magicLines())
        .put("totalLines", cube.totalLines())
        .put("cost", cost)
        .put("objective", Values.name(judge))
        .put("counts", counts)
        .text(
            () ->
                (cube
                        + "\n\n"
                        + cube.magicLines()
                        + " of "
                        + cube.totalLines()
                        + " lines are magic")
                    + (", cost " + Values.rounded(cost) + " (" + Values.name(judge) + ")\n")
                    + Joiner.on(", ").withKeyValueSeparator(" ").join(counts));
  }
}
