package org.cairnsearch.benchmarks.games;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cairnsearch.GameResult;
import org.cairnsearch.Side;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.Minimax;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.adjacency.EndgameSolver;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;
import org.cairnsearch.problems.text.Text;

/** Exact values of adjacency endgames, and the smaller ones against AIMA's alpha-beta. */
public final class EndgameBenchmark implements Benchmark {
  private static final String KNOWN =
      "XOOXXXOO/XXO.OXOO/OXOXOOXO/OOOXX.XO/OXXOOOOX/XOOXOXXO/XXO.XOXX/XXOXXXOO";

  private record Endgame(Position position, int value) {}

  @Override
  public void run(Bench bench) {
    var known = AdjacencyGame.from(Position.parse(KNOWN, Side.MIN));
    nodes(bench, "minimax", Minimax.create().solve(known), 16);
    nodes(bench, "alpha-beta", AlphaBeta.create().solve(known), 12);

    List<Endgame> all =
        Text.read(bench.data("adjacency/endgames.tsv")).lines().stream()
            .skip(1)
            .map(line -> new Endgame(Position.read(line), Integer.parseInt(line.fields().get(3))))
            .toList();
    double slowest = 0;
    for (Endgame endgame : all) {
      slowest = Math.max(slowest, seconds(bench, List.of(endgame), EndgameSolver.create()::solve));
    }
    bench.atMost("slowest of " + all.size() + " endgames, up to 26 empty cells", slowest, 5, "s");

    List<Endgame> small = all.stream().filter(e -> e.position.movesLeft() <= 12).toList();
    againstAima(bench, small, "EndgameSolver", EndgameSolver.create()::solve);
    againstAima(bench, small, "GameEngine alone", GameEngine.exact()::solve);
    int cells = bench.size(18, 22);
    List<Endgame> large = all.stream().filter(e -> e.position.movesLeft() == cells).toList();
    bench.row(
        "GameEngine alone, " + cells + " empty cells",
        Bench.format(seconds(bench, large, GameEngine.exact()::solve) / large.size(), "s"));
  }

  private static void nodes(Bench bench, String solver, GameResult<?, ?> result, int target) {
    checkState(result.value() == 8, "%s gave %s", solver, result);
    bench.row(
        "the known position, " + solver,
        result.steps() + " nodes",
        target + " nodes",
        result.steps() == target);
  }

  private static void againstAima(
      Bench bench,
      List<Endgame> endgames,
      String name,
      Function<AdjacencyGame, GameResult<Position, Mark>> solver) {
    bench.warmUp(0.5, () -> seconds(bench, endgames, solver));
    bench.warmUp(0.5, () -> aimaSeconds(bench, endgames));
    var times =
        bench.compare(
            bench.size(1, 5),
            () -> seconds(bench, endgames, solver),
            () -> aimaSeconds(bench, endgames));
    String work = endgames.size() + " endgames of up to 12 moves, " + name;
    bench.row(
        work + " and AIMA",
        Bench.format(1e3 * times.ours(), "ms")
            + " and "
            + Bench.format(1e3 * times.theirs(), "ms"));
    bench.atMost(work + " over AIMA", times.ratio(), 0.1, "");
  }

  private static double seconds(
      Bench bench,
      List<Endgame> endgames,
      Function<AdjacencyGame, GameResult<Position, Mark>> solver) {
    double seconds = 0;
    for (Endgame endgame : endgames) {
      List<GameResult<Position, Mark>> found = new ArrayList<>();
      seconds += bench.seconds(() -> found.add(solver.apply(AdjacencyGame.from(endgame.position))));
      var result = found.get(0);
      checkState(result.isExact() && result.value() == endgame.value, "%s: %s", endgame, result);
    }
    return seconds;
  }

  /** AIMA gives only a move, so the check is that this keeps the value. */
  private static double aimaSeconds(Bench bench, List<Endgame> endgames) {
    double seconds = 0;
    for (Endgame endgame : endgames) {
      var game = new AimaAdjacency(Bitboard.of(endgame.position));
      List<Mark> found = new ArrayList<>();
      seconds += bench.seconds(() -> found.add(game.bestMove()));
      var rest = AdjacencyGame.from(found.get(0).apply(endgame.position.copy()));
      checkState(-EndgameSolver.create().solve(rest).value() == endgame.value, "AIMA: %s", endgame);
    }
    return seconds;
  }
}
