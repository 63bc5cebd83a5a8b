package org.cairnsearch.examples.cli;

import com.google.common.base.Joiner;
import java.time.Duration;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.examples.connect4.ConnectFour;
import org.cairnsearch.examples.connect4.Drop;
import org.cairnsearch.examples.connect4.Rack;
import org.cairnsearch.examples.report.GamePictures;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn connect4}. */
@Command(
    description = "Solves a position of Connect Four.",
    footer = {
      "cairn connect4 --moves 44455554221",
      "cairn connect4 --moves 44 --time 500ms --json"
    })
final class Connect4Command extends Subcommand {
  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(5));

  @Option(
      names = "--moves",
      paramLabel = "COLUMNS",
      description = "The columns played so far, each from 1 at the left to 7.")
  String moves = "";

  @Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "The moves of one game per line. A score after them is passed over.")
  String batch = "";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = GameAlgorithm.NAMES + " (default: exact).")
  GameAlgorithm algorithm = GameAlgorithm.EXACT;

  @Override
  void run(Session session) {
    if (session.oneOf("--moves", "--batch").equals("--batch")) {
      GameBatch.solve(
          session,
          batch,
          first -> Character.isLetter(first.replace("\"", " ").strip().concat(" ").charAt(0)),
          line -> solve(session, read(line)));
    } else {
      session.emit(solve(session, Rack.after(moves.strip())));
    }
  }

  private static Rack read(Line line) {
    List<String> fields = line.fields();
    if (fields.size() != 1 && !(fields.size() == 2 && Line.isNumber(fields.get(1)))) {
      throw new InputException(
          "expected columns such as 4453, but found " + InputException.quote(line.text()));
    }
    return Rack.after(fields.get(0));
  }

  private Outcome solve(Session session, Rack rack) {
    var search = algorithm.solver().on(new ConnectFour(rack));
    var result = session.search(algorithm.runsToTheEnd() ? search : search.budget(DEFAULT_BUDGET));
    String verdict =
        (result.isExact() ? "value " : "estimated value ")
            + (Values.rounded(result.value()) + " for the side to move\n")
            + result.move().map(drop -> "move " + drop).orElse("the game is over")
            + (result.line().size() > 1 ? "\nline " + Joiner.on("").join(result.line()) : "");
    Outcome outcome =
        Outcome.of(result)
            .put("value", result.value())
            .put("move", result.move().map(Drop::column).orElse(null))
            .put("depth", result.depth())
            .picture(() -> GamePictures.connectFour(rack, result.line()))
            .text(() -> session.inBatch() ? verdict : rack + "\n" + verdict);
    return algorithm == GameAlgorithm.MCTS ? outcome : outcome.withoutSeed();
  }
}
