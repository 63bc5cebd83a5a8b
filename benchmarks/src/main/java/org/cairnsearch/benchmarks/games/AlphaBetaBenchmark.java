package org.cairnsearch.benchmarks.games;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.examples.connect4.ConnectFour;
import org.cairnsearch.examples.connect4.Rack;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.model.Games;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;

/** The generic alpha-beta against a hand-written one, on the same trees of the adjacency game. */
public final class AlphaBetaBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    compare(bench, "one problem type", 0.8);
    var game = AdjacencyGame.from(middleGame(20));
    long steps = bench.size(5, 20) * 1_000_000L;
    Budget budget = Budget.ofSteps(steps);
    long bytes = bench.allocatedBytes(() -> AlphaBeta.create().withDepth(12).solve(game, budget));
    bench.atMost(
        "alpha-beta, allocated for each node", (double) bytes / (double) steps, 0.01, "bytes");
    var engine = GameEngine.create().withTableSize(256);
    engine.solve(game, Budget.ofSteps(1_000_000));
    bytes = bench.allocatedBytes(() -> engine.solve(game, Budget.ofSteps(2 * steps)));
    bench.atMost(
        "engine, allocated for each node, its table aside",
        (double) bytes / (2.0 * (double) steps),
        0.02,
        "bytes");
    double rate = bench.rate(() -> GameEngine.create().solve(game, budget).steps());
    bench.row("engine, with its table and ordering", Bench.format(rate / 1e6, "M nodes/s"));
  }

  /** The same in a program that has run alpha-beta on three other types of game first. */
  public static final class AfterOthers implements Benchmark {
    @Override
    public void run(Bench bench) {
      var nim =
          Games.from(60)
              .players(0, 1, state -> state & 1)
              .moves(
                  state -> IntStream.rangeClosed(1, Math.min(3, state / 2)).boxed().toList(),
                  (state, take) -> (state - 2 * take) ^ 1)
              .wonWhen((state, player) -> state / 2 == 0 && player != (state & 1));
      List<Game<?, ?>> others =
          List.of(new ConnectFour(Rack.after("44")), nim, new CoinRow(0, 30, 0));
      bench.warmUp(
          1.5,
          () ->
              others.forEach(
                  g -> AlphaBeta.create().withDepth(9).solve(g, Budget.ofSteps(50_000))));
      compare(bench, "after three other problem types", 0.65);
    }
  }

  /** Returns the position after so many random moves of a game of 20 rounds. */
  private static Position middleGame(int moves) {
    var game = AdjacencyGame.of(20, Side.MAX);
    var random = new SeededRandom(moves);
    Position position = game.start();
    for (int i = 0; i < moves; i++) {
      List<Mark> marks = game.moves(position);
      marks.get(random.nextInt(marks.size())).apply(position);
    }
    return position;
  }

  private static void compare(Bench bench, String setting, double target) {
    List<Position> positions =
        IntStream.rangeClosed(1, bench.size(3, 6)).mapToObj(i -> middleGame(33 - 3 * i)).toList();
    for (Position position : positions) {
      var ours = solve(position);
      var theirs = new HandWrittenAlphaBeta(Bitboard.of(position), depth(position));
      checkState(
          ours.value() == theirs.solve() && ours.steps() == theirs.nodes(),
          "The two searches differ on %s",
          position);
    }
    bench.warmUp(0.7, () -> generic(positions));
    bench.warmUp(0.7, () -> handWritten(positions));
    var rates =
        bench.compare(
            bench.size(5, 9),
            () -> bench.rate(() -> generic(positions)),
            () -> bench.rate(() -> handWritten(positions)));
    bench.row("alpha-beta, hand-written", Bench.format(rates.theirs() / 1e6, "M nodes/s"));
    bench.row("alpha-beta, generic, " + setting, Bench.format(rates.ours() / 1e6, "M nodes/s"));
    bench.atLeast("generic over hand-written, " + setting, rates.ratio(), target, "");
  }

  private static long generic(List<Position> positions) {
    return positions.stream().mapToLong(p -> solve(p).steps()).sum();
  }

  private static long handWritten(List<Position> positions) {
    long nodes = 0;
    for (Position position : positions) {
      var search = new HandWrittenAlphaBeta(Bitboard.of(position), depth(position));
      search.solve();
      nodes += search.nodes();
    }
    return nodes;
  }

  private static GameResult<Position, Mark> solve(Position position) {
    return AlphaBeta.create().withDepth(depth(position)).solve(AdjacencyGame.from(position));
  }

  /** Odd and even depths give trees of different shapes, so both are measured. */
  private static int depth(Position position) {
    return position.emptyCells() < 30 ? 7 : 6;
  }
}
