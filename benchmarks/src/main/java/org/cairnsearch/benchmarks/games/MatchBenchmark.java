package org.cairnsearch.benchmarks.games;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.Side;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.game.Choice;
import org.cairnsearch.game.GameRecord;
import org.cairnsearch.game.Player;
import org.cairnsearch.game.Referee;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.adjacency.AdjacencyPlayers;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;

/** The round robin of the adjacency bots at 50 ms a move, two games at a time, and bad bots. */
public final class MatchBenchmark implements Benchmark {
  private static final Referee REFEREE =
      Referee.of(Budget.ofTime(Duration.ofMillis(50))).withThreads(2);
  private static final List<AdjacencyGame> LENGTHS =
      Stream.of(8, 13, 18, 23, 28).map(rounds -> AdjacencyGame.of(rounds, Side.MAX)).toList();
  private static final Map<String, Player<Position, Mark>> BOTS =
      Map.of(
          "minimax", AdjacencyPlayers.minimax(),
          "greedy", AdjacencyPlayers.greedy(),
          "genetic", AdjacencyPlayers.genetic(),
          "random", Player.random());

  @Override
  public void run(Bench bench) {
    BOTS.values().forEach(bot -> REFEREE.play(AdjacencyGame.of(4, Side.MAX), bot, bot, 0));
    play(bench, "minimax", "greedy", bench.size(20, 200), 90);
    play(bench, "minimax", "genetic", bench.size(10, 60), 0);
    play(bench, "minimax", "random", bench.size(10, 60), 0);
    play(bench, "greedy", "genetic", bench.size(10, 100), 0);
    play(bench, "greedy", "random", bench.size(10, 100), 0);
    play(bench, "genetic", "random", bench.size(20, 200), 80);
    misbehave(
        bench,
        "sleep",
        (game, position, budget, random) -> {
          Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(5));
          return Choice.of(game.moves(position).get(0));
        });
    misbehave(
        bench,
        "throw",
        (game, position, budget, random) -> {
          throw new IllegalStateException("no idea");
        });
    misbehave(bench, "cheat", (game, position, budget, random) -> Choice.of(Mark.at(1, 8)));
  }

  /** A target of zero is none. */
  private static void play(Bench bench, String first, String second, int games, int target) {
    var match = REFEREE.match(LENGTHS, bot(first), bot(second), games / LENGTHS.size(), 1);
    long faults = match.games().stream().mapToLong(MatchBenchmark::faults).sum();
    String work = first + " against " + second + ", " + games + " games of 8 to 28 rounds";
    String figure = match + (faults == 0 ? "" : ", " + faults + " late moves");
    if (target == 0) {
      bench.row(work, figure);
    } else {
      bench.row(work, figure, "at least " + target + "%", match.score() >= target / 100.0);
    }
  }

  private static Player<Position, Mark> bot(String name) {
    return requireNonNull(BOTS.get(name));
  }

  private static void misbehave(Bench bench, String how, Player<Position, Mark> bot) {
    var record = REFEREE.play(AdjacencyGame.of(2, Side.MAX), bot, bot, 1);
    long millis = record.turns().stream().mapToLong(t -> t.elapsed().toMillis()).max().orElse(0);
    bench.row(
        "a game of bots that " + how,
        faults(record) + " moves replaced, the slowest after " + millis + " ms",
        "all 4, each within a second",
        record.isOver() && faults(record) == 4 && millis < 1000);
  }

  private static long faults(GameRecord<Position, Mark> record) {
    return record.turns().stream().filter(turn -> turn.fault().isPresent()).count();
  }
}
