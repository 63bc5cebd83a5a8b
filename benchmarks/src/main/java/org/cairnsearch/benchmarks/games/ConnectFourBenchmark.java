package org.cairnsearch.benchmarks.games;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.examples.connect4.ConnectFour;
import org.cairnsearch.examples.connect4.Drop;
import org.cairnsearch.examples.connect4.Rack;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/** Pascal Pons's positions of Connect Four, against the mean nodes that his solver takes. */
public final class ConnectFourBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    solve(bench, "L2_R2", bench.size(100, 1000), 39_807);
    solve(bench, "L1_R1", 1000, 3_295);
    solve(bench, "L2_R1", 1000, 449);
    solve(bench, "L3_R1", 1000, 51);
    var result = GameEngine.exact().solve(new ConnectFour(Rack.after("112233")));
    Drop move = result.move().orElseThrow();
    bench.row(
        "an immediate win after 112233",
        "column " + move + ", " + Bench.format(result.value(), "points"),
        "column 4, 18 points",
        move.column() == 4 && result.value() == 18);
  }

  private static void solve(Bench bench, String set, int count, int ponsNodes) {
    List<Line> lines = Text.read(bench.data("connect4/Test_" + set)).lines().subList(0, count);
    double nodes = 0;
    double millis = 0;
    for (Line line : lines) {
      var game = new ConnectFour(Rack.after(line.fields().get(0)));
      var result = GameEngine.exact().on(game).ticker(bench.ticker()).run();
      checkState(
          result.isExact() && result.value() == Integer.parseInt(line.fields().get(1)),
          "%s: %s",
          line,
          result);
      nodes += (double) result.steps();
      millis += (double) result.elapsed().toNanos() / 1e6;
    }
    String work = "Connect Four " + set + ", " + count + " right scores, mean ";
    bench.atMost(work + "nodes", nodes / count, 2.0 * ponsNodes, "");
    bench.row(work + "time", Bench.format(millis / count, "ms"));
  }
}
