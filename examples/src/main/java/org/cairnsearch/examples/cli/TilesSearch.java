package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.examples.report.PuzzlePictures;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.BreadthFirstSearch;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.path.IterativeDeepening;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.Heuristic;
import org.cairnsearch.problems.tiles.Slide;
import org.cairnsearch.problems.tiles.SlidingPuzzle;
import org.cairnsearch.problems.tiles.Solvability;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code cairn tiles} that say how to search, and the search that they give. */
final class TilesSearch {
  /** So many boards repay the tables between them, even if no single one does. */
  private static final int MANY_BOARDS = 20;

  private static final int SMALL_CELLS = 16;
  private static final int MEDIUM_CELLS = 25;
  private static final double MAX_WEIGHT = 1000;

  enum Algorithm {
    IDA,
    ASTAR,
    BNB,
    DFBNB,
    IDS,
    BFS,
    BEAM
  }

  enum Estimate {
    MISPLACED,
    MANHATTAN,
    LINEAR_CONFLICT,
    PDB
  }

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "ida (default), astar (default with --weight), bnb, dfbnb, ids, bfs or beam.")
  @Nullable Algorithm algorithm;

  @Option(
      names = "--heuristic",
      paramLabel = "NAME",
      description =
          "misplaced, manhattan, linear-conflict or pdb. By default an easy board gets"
              + " linear-conflict, and a hard one pdb, whose tables are built once.")
  @Nullable Estimate estimate;

  @Option(
      names = "--weight",
      paramLabel = "W",
      description = "astar: a quicker answer, at most W times as long as the shortest. Try 2 or 3.")
  double weight = 1;

  @Option(names = "--width", paramLabel = "N", description = "beam: boards kept at each depth.")
  @Nullable Integer width;

  void validate(Session session) {
    checkArgument(
        weight >= 1 && weight <= MAX_WEIGHT,
        "--weight is %s; give 1 to 1000",
        Values.number(weight));
    checkArgument(width == null || width > 0, "--width is %s; give 1 or more", width);
    String when = "on " + Values.name(algorithm());
    checkArgument(
        weight == 1 || algorithm() == Algorithm.ASTAR,
        "--weight has no effect %s; leave it out, or use --algorithm astar",
        when);
    if (isBlind()) {
      session.refuse(when, "--heuristic");
    }
    if (algorithm() != Algorithm.BEAM) {
      session.refuse(when, "--width");
    }
  }

  /** Solves one of so many boards. */
  Outcome solve(Session session, SlidingPuzzle plain, int boards) {
    Solvability solvability = plain.solvability();
    Board start = plain.start();
    SlidingPuzzle puzzle = solvability.isSolvable() ? withHeuristic(session, plain, boards) : plain;
    PathResult<Board, Slide> result = session.search(solver().on(puzzle));
    Outcome outcome = Outcome.of(result);
    if (algorithm() != Algorithm.BEAM && algorithm() != Algorithm.DFBNB) {
      outcome.withoutSeed();
    }
    List<Slide> moves = result.hasSolution() ? result.moves() : null;
    boolean brief = session.inBatch();
    return outcome
        .put("moves", moves)
        .put("length", moves == null ? null : moves.size())
        .put("inversionSum", solvability.inversionSum())
        .put("bound", result.bound())
        .put("heuristic", isBlind() || !solvability.isSolvable() ? null : name(puzzle.heuristic()))
        .put("size", start.rows() + "x" + start.columns())
        .put("board", start.tiles())
        .picture(() -> PuzzlePictures.tiles(start, moves == null ? List.of() : moves))
        .text(() -> new TilesText(session.terminal(), brief).render(start, solvability, moves));
  }

  private SlidingPuzzle withHeuristic(Session session, SlidingPuzzle puzzle, int boards) {
    if (estimate != null) {
      return estimate == Estimate.PDB
          ? puzzle.withPatternDatabases(session.tables())
          : puzzle.withHeuristic(Heuristic.valueOf(estimate.name()));
    }
    int cells = puzzle.start().tiles().length;
    boolean quick = weight >= 2 || algorithm() == Algorithm.BEAM;
    if (isBlind() || (quick && (cells <= SMALL_CELLS || cells > MEDIUM_CELLS))) {
      return puzzle;
    } else if (boards >= MANY_BOARDS && cells <= SMALL_CELLS) {
      return puzzle.withPatternDatabases(session.tables());
    }
    Budget budget = session.budget().orElse(Budget.unlimited());
    // A search that will be quick anyway takes the large tables only if they are built already.
    boolean hurried = quick && (boards < MANY_BOARDS || weight >= 3);
    SlidingPuzzle best =
        puzzle.withBestHeuristic(
            session.tables(), hurried ? budget.withTime(Duration.ofSeconds(1)) : budget);
    boolean mayTakeLong =
        cells >= MEDIUM_CELLS && best.evaluator().evaluate(best.start()) > 2 * cells;
    if (mayTakeLong && weight == 1 && !quick && session.budget().isEmpty() && boards == 1) {
      session
          .terminal()
          .message("cairn: a shortest solution may take hours or more; --weight 3 is far quicker");
    }
    return best;
  }

  private PathSolver solver() {
    return switch (algorithm()) {
      case IDA -> IdaStar.create();
      case ASTAR -> AStar.create().withWeight(weight);
      case BNB -> BranchAndBound.bestFirst();
      case DFBNB -> BranchAndBound.depthFirst();
      case IDS -> IterativeDeepening.create();
      case BFS -> BreadthFirstSearch.create();
      case BEAM -> width == null ? BeamSearch.create() : BeamSearch.create().withWidth(width);
    };
  }

  private Algorithm algorithm() {
    return algorithm != null ? algorithm : weight > 1 ? Algorithm.ASTAR : Algorithm.IDA;
  }

  private boolean isBlind() {
    return algorithm == Algorithm.IDS || algorithm == Algorithm.BFS;
  }

  private static String name(Heuristic heuristic) {
    return Values.name(heuristic == Heuristic.PATTERN_DATABASE ? Estimate.PDB : heuristic);
  }
}
