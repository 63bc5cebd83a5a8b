package org.cairnsearch.examples.cli;

import static org.cairnsearch.examples.cli.AdjacencyText.letter;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cairnsearch.Budget;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.examples.report.GamePictures;
import org.cairnsearch.examples.web.Setup;
import org.cairnsearch.game.GameRecord;
import org.cairnsearch.game.Player;
import org.cairnsearch.game.Referee;
import org.cairnsearch.game.Turn;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;
import org.cairnsearch.problems.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn adjacency play}. */
@Command(
    name = "play",
    description = "Plays one game. The budget is a bot's for each move; 5 s unless given.",
    footer = {
      "cairn adjacency play --o greedy --rounds 4",
      "cairn adjacency play --web --time 1s",
      "cairn adjacency play --x minimax --o genetic --time 20ms"
    })
final class AdjacencyPlayCommand extends Subcommand {
  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(5));
  private static final Pattern CELL =
      Pattern.compile("[\\h(\\[\\uFEFF]*([1-8])[\\h,;]*([1-8])[\\h)\\]]*");

  @Option(
      names = "--x",
      paramLabel = "PLAYER",
      description = "human (default), minimax, greedy, genetic or random.")
  AdjacencyPlayer x = AdjacencyPlayer.HUMAN;

  @Option(names = "--o", paramLabel = "PLAYER", description = "The same for O (default: minimax).")
  AdjacencyPlayer o = AdjacencyPlayer.MINIMAX;

  @Option(names = "--rounds", paramLabel = "N", description = "2 to 28 (default: 8).")
  int rounds = 8;

  @Option(names = "--first", paramLabel = "X", description = "Who moves first: X (default) or O.")
  String first = "X";

  @Option(names = "--web", description = "Play in a browser on this machine.")
  boolean web;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "With --web: the port; any free one unless given.")
  int port;

  @Override
  void run(Session session) {
    session.refuse("on a game", "--threads", "--starts", "--checkpoint");
    var game = AdjacencyGame.of(rounds, AdjacencyText.side("--first", first));
    if (web) {
      var setup = new Setup(Values.name(x), Values.name(o), rounds, game.start().sideToMove());
      WebGame.serve(session, setup, session.budget().orElse(DEFAULT_BUDGET), port);
      return;
    }
    session.refuse("without --web", "--port");
    GameRecord<Position, Mark> record = play(session, game);
    Position end = record.position();
    List<Turn<Mark>> turns = record.turns();
    if (turns.stream()
        .flatMap(turn -> turn.search().stream())
        .anyMatch(found -> found.stopReason() == StopReason.TIME_LIMIT)) {
      session.report().ifPresent(file -> file.repeatWith(null, StopReason.TIME_LIMIT));
    }
    String verdict =
        record.isOver()
            ? record.winner().map(side -> letter(side) + " wins").orElse("a draw")
            : "the game was left unfinished";
    session.emit(
        outcomeOf(turns, record.isOver() ? StopReason.NO_MOVES : StopReason.CANCELLED)
            .put("seed", session.seed())
            .put("finished", record.isOver())
            .put("winner", record.winner().map(AdjacencyText::letter).orElse(null))
            .put("x", end.marks(Side.MAX))
            .put("o", end.marks(Side.MIN))
            .put("board", end.board())
            .put("moves", turns.stream().map(turn -> AdjacencyText.cell(turn.move())).toList())
            .charts(() -> GamePictures.charts(record))
            .picture(() -> GamePictures.adjacency(game.start(), Lists.transform(turns, Turn::move)))
            .text(() -> verdict + ": " + AdjacencyText.score(end)));
  }

  /** Adds up the positions that bots searched, the time that they took, and their faults. */
  static Outcome outcomeOf(List<Turn<Mark>> turns, StopReason reason) {
    long steps = turns.stream().flatMap(t -> t.search().stream()).mapToLong(r -> r.steps()).sum();
    Duration time = turns.stream().map(Turn::elapsed).reduce(Duration.ZERO, Duration::plus);
    return Outcome.of(Status.FEASIBLE, reason, steps, time)
        .put("faults", turns.stream().filter(turn -> turn.fault().isPresent()).count());
  }

  /** Plays until the game ends, the input does, or the user presses Ctrl-C. */
  private GameRecord<Position, Mark> play(Session session, AdjacencyGame game) {
    Map<Side, Player<Position, Mark>> bots = new EnumMap<>(Side.class);
    for (Side side : Side.values()) {
      if (playerOf(side) != AdjacencyPlayer.HUMAN) {
        bots.put(side, playerOf(side).bot());
      }
    }
    var referee = Referee.of(session.budget().orElse(DEFAULT_BUDGET)).cancelOn(session.interrupt());
    RandomGenerator random = new SeededRandom(session.seed());
    GameRecord<Position, Mark> record = GameRecord.of(game);
    session.say(AdjacencyText.draw(record.position(), session.terminal()));
    while (!record.isOver()) {
      Player<Position, Mark> bot = bots.get(record.sideToMove());
      try {
        record =
            bot != null
                ? referee.ask(record, bot, random)
                : record.after(ask(session.terminal(), record.position()));
      } catch (CancellationException e) {
        break;
      }
      session.say("\n" + describe(record.turns().get(record.turns().size() - 1)));
      session.say(AdjacencyText.draw(record.position(), session.terminal()));
    }
    return record;
  }

  private AdjacencyPlayer playerOf(Side side) {
    return side == Side.MAX ? x : o;
  }

  private String describe(Turn<Mark> turn) {
    return (letter(turn.side())
            + " ("
            + Values.name(playerOf(turn.side()))
            + ") plays "
            + turn.move())
        + turn.search()
            .map(
                found ->
                    (found.isExact() ? ": value " : ": estimated value ")
                        + Values.number(Math.round(10 * found.value()) / 10.0)
                        + (", depth " + found.depth()))
            .orElse("")
        + turn.fault().map(fault -> ", a random move, because it " + fault).orElse("");
  }

  /** Asks until the answer is a legal move. The end of the input cancels the game. */
  private static Mark ask(Terminal terminal, Position position) {
    while (true) {
      Optional<String> typed = terminal.ask(letter(position.sideToMove()) + ", row and column: ");
      if (typed.isEmpty()) {
        terminal.message("");
        throw new CancellationException();
      }
      Matcher cell = CELL.matcher(typed.get());
      if (!cell.matches()) {
        terminal.message(
            InputException.quote(typed.get()) + " is not two numbers from 1 to 8, such as 3 4");
        continue;
      }
      Mark mark = Mark.at(Integer.parseInt(cell.group(1)), Integer.parseInt(cell.group(2)));
      if (position.owner(mark.row(), mark.column()).isEmpty()) {
        return mark;
      }
      terminal.message(mark + " is taken; choose an empty cell");
    }
  }
}
