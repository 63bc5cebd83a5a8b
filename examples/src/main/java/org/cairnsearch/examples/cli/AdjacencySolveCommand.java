package org.cairnsearch.examples.cli;

import com.google.common.base.Joiner;
import java.time.Duration;
import org.cairnsearch.Budget;
import org.cairnsearch.Side;
import org.cairnsearch.examples.report.GamePictures;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.adjacency.EndgameSolver;
import org.cairnsearch.problems.adjacency.Position;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn adjacency solve}. */
@Command(
    name = "solve",
    description = "Finds the best move in a position, and the final lead of the side to move.",
    footer = {
      "cairn adjacency solve --board " + AdjacencySolveCommand.EXAMPLE + " --to-move O",
      "cairn adjacency solve --moves-left 16 --time 500ms"
    })
final class AdjacencySolveCommand extends Subcommand {
  static final String EXAMPLE =
      "XOOXXXOO/XXO.OXOO/OXOXOOXO/OOOXX.XO/OXXOOOOX/XOOXOXXO/XXO.XOXX/XXOXXXOO";

  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(5));

  // Within either of these, a position is taken to be an endgame.
  private static final int FEW_CELLS = 30;
  private static final int FEW_MOVES = 8;

  @Option(
      names = "--board",
      paramLabel = "ROW/ROW/...",
      description = "Eight rows from the top, of X, O and dots (default: the start).")
  @Nullable String board;

  @Option(names = "--to-move", paramLabel = "X", description = "X (default) or O.")
  String toMove = "X";

  @Option(
      names = "--moves-left",
      paramLabel = "N",
      description = "The moves left for both sides together (default: until the board is full).")
  @Nullable Integer movesLeft;

  @Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "One position per line: the board, the side to move and the moves left.")
  @Nullable String batch;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = GameAlgorithm.NAMES + " (default: exact in an endgame, and else deepening).")
  @Nullable GameAlgorithm algorithm;

  @Override
  void run(Session session) {
    if (batch != null) {
      session.refuse("with --batch", "--board", "--to-move", "--moves-left");
      GameBatch.solve(
          session, batch, first -> !first.contains("/"), l -> solve(session, Position.read(l)));
      return;
    }
    Side side = AdjacencyText.side("--to-move", toMove);
    Position position =
        board == null ? AdjacencyGame.of(28, side).start() : Position.parse(board, side);
    session.emit(solve(session, movesLeft == null ? position : position.withMovesLeft(movesLeft)));
  }

  private Outcome solve(Session session, Position position) {
    boolean endgame = position.emptyCells() <= FEW_CELLS || position.movesLeft() <= FEW_MOVES;
    GameAlgorithm chosen =
        algorithm != null ? algorithm : endgame ? GameAlgorithm.EXACT : GameAlgorithm.DEEPENING;
    var game = AdjacencyGame.from(position);
    var search =
        chosen == GameAlgorithm.EXACT ? EndgameSolver.create().on(game) : chosen.solver().on(game);
    var result = session.search(chosen.runsToTheEnd() ? search : search.budget(DEFAULT_BUDGET));
    String verdict =
        (result.isExact() ? "value " : "estimated value ")
            + (Values.rounded(result.value())
                + " for "
                + AdjacencyText.letter(position.sideToMove()))
            + (", depth " + result.depth() + "\n")
            + result.move().map(mark -> "move " + mark).orElse("the game is over")
            + (result.line().size() > 1 ? "\nline " + Joiner.on(' ').join(result.line()) : "");
    Outcome outcome =
        Outcome.of(result)
            .put("value", result.value())
            .put("move", result.move().map(AdjacencyText::cell).orElse(null))
            .put("depth", result.depth())
            .picture(() -> GamePictures.adjacency(position, result.line()))
            .put("expectedLine", result.line().stream().map(AdjacencyText::cell).toList())
            .text(
                () ->
                    session.inBatch()
                        ? verdict
                        : AdjacencyText.draw(position, session.terminal()) + "\n" + verdict);
    return chosen == GameAlgorithm.MCTS ? outcome : outcome.withoutSeed();
  }
}
