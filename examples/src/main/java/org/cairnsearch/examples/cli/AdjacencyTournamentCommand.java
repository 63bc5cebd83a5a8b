package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.Side;
import org.cairnsearch.StopReason;
import org.cairnsearch.game.MatchResult;
import org.cairnsearch.game.Referee;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn adjacency tournament}. */
@Command(
    name = "tournament",
    description = "Plays a round robin of bots. The budget is for each move; 50 ms unless given.",
    footer = {
      "cairn adjacency tournament --rounds 4 --games 2 --time 10ms",
      "cairn adjacency tournament --players greedy,random --rounds 8,28 --games 20 --json"
    })
final class AdjacencyTournamentCommand extends Subcommand {
  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofMillis(50));

  @Option(
      names = "--players",
      paramLabel = "A,B",
      split = ",",
      hideParamSyntax = true,
      defaultValue = "minimax,greedy,genetic,random",
      description = "Two or more of minimax, greedy, genetic and random (default: all).")
  AdjacencyPlayer[] players = {};

  @Option(
      names = "--rounds",
      paramLabel = "N,M",
      split = ",",
      hideParamSyntax = true,
      defaultValue = "8",
      description = "The lengths of the games, each 2 to 28 rounds (default: 8).")
  List<Integer> rounds = List.of();

  @Option(
      names = "--games",
      paramLabel = "N",
      description = "Games for each pair and length (default: 4).")
  int games = 4;

  @Override
  void run(Session session) {
    session.refuse("on a tournament", "--starts", "--checkpoint");
    checkArgument(players.length >= 2, "--players needs two or more, as in minimax,greedy");
    checkArgument(!rounds.isEmpty(), "--rounds needs a number, or several as in 8,28");
    var variants = rounds.stream().map(count -> AdjacencyGame.of(count, Side.MAX)).toList();
    var bots = List.of(players).stream().map(AdjacencyPlayer::bot).toList();
    Referee referee =
        Referee.of(session.budget().orElse(DEFAULT_BUDGET))
            .withThreads(session.threads())
            .cancelOn(session.interrupt());
    for (int i = 0; i < players.length; i++) {
      for (int j = i + 1; j < players.length && !session.interrupt().isCancelled(); j++) {
        var match = referee.match(variants, bots.get(i), bots.get(j), games, session.seed());
        session.emit(outcome(session, Values.name(players[i]), Values.name(players[j]), match));
      }
    }
  }

  private Outcome outcome(
      Session session, String first, String second, MatchResult<Position, Mark> match) {
    var turns = match.games().stream().flatMap(game -> game.turns().stream()).toList();
    long faults = turns.stream().filter(turn -> turn.fault().isPresent()).count();
    boolean whole = match.games().size() == games * rounds.size();
    return AdjacencyPlayCommand.outcomeOf(
            turns, whole ? StopReason.ITERATION_LIMIT : StopReason.CANCELLED)
        .put("seed", session.seed())
        .put("players", List.of(first, second))
        .put("wins", match.wins())
        .put("draws", match.draws())
        .put("losses", match.losses())
        .put("score", match.score())
        .put("scoreLow", match.scoreLow())
        .put("scoreHigh", match.scoreHigh())
        .text(
            () ->
                (first + " against " + second + ": " + match)
                    + (faults == 0 ? "" : "; moves made by the referee: " + faults));
  }
}
