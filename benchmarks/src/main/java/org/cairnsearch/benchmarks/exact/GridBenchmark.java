package org.cairnsearch.benchmarks.exact;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.examples.grid.Grid;
import org.cairnsearch.examples.grid.Journey;
import org.cairnsearch.examples.grid.MovingAi;
import org.cairnsearch.examples.grid.Position;
import org.cairnsearch.path.AStar;
import org.cairnsearch.problems.text.Text;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** A* on the Moving AI scenarios, against JGraphT's with the same heuristic on a prebuilt graph. */
public final class GridBenchmark implements Benchmark {
  private static final double TOLERANCE = 0.001;

  /** √2 to 30 bits, so that sums are exact: JGraphT can throw when they differ by rounding. */
  private static final double DIAGONAL = Math.rint(Math.sqrt(2) * 0x1p30) / 0x1p30;

  private record Scenario(Journey journey, double length) {}

  /** A vertex that is its own key, as cheap to hash as one can be. */
  private static final class Cell {
    final int x;
    final int y;

    Cell(int x, int y) {
      this.x = x;
      this.y = y;
    }
  }

  @Override
  public void run(Bench bench) {
    int checked = 0;
    double ourMillis = 0;
    double theirMillis = 0;
    int scenarios = 0;
    for (String name : List.of("random512-10-0", "32room_000", "arena")) {
      Grid grid = MovingAi.readMap(Text.read(bench.data("movingai/" + name + ".map")));
      List<Scenario> all =
          MovingAi.scenarios(Text.read(bench.data("movingai/" + name + ".map.scen"))).stream()
              .map(
                  line ->
                      new Scenario(MovingAi.readScenario(line, grid), MovingAi.knownLength(line)))
              .toList();
      ToDoubleFunction<Journey> ours = journey -> AStar.create().solve(journey).cost();
      List<Scenario> whole = sample(all, Math.min(all.size(), bench.size(100, Integer.MAX_VALUE)));
      millis(bench, whole, ours);
      checked += whole.size();

      ToDoubleFunction<Journey> theirs = peer(grid);
      List<Scenario> timed = sample(all, bench.size(16, 80));
      double warmUp = bench.quick() ? 0.2 : 1;
      bench.warmUp(warmUp, () -> millis(bench, timed, ours));
      bench.warmUp(warmUp, () -> millis(bench, sample(all, 16), theirs));
      Bench.Comparison times =
          bench.compare(
              bench.size(1, 3),
              () -> millis(bench, timed, ours),
              () -> millis(bench, timed, theirs));
      bench.row(
          "grid " + name + ", an even sample of " + timed.size() + " queries: Cairn, JGraphT",
          (Bench.format(times.ours(), "ms") + ", " + Bench.format(times.theirs(), "ms a query"))
              + (" (" + Bench.format(times.theirs() / times.ours(), "times") + ")"));
      scenarios += all.size();
      ourMillis += times.ours() * all.size();
      theirMillis += times.theirs() * all.size();
    }
    bench.row(
        "grid, scenarios at their published lengths",
        checked + " of " + (bench.quick() ? "a sample of " + checked : scenarios),
        "all",
        bench.quick() || checked == scenarios);
    bench.atLeast(
        "grid, speed over JGraphT on all scenarios, from each map's even sample",
        theirMillis / ourMillis,
        5,
        "times");
  }

  private static List<Scenario> sample(List<Scenario> all, int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * size)))
        .toList();
  }

  /** Returns the mean time of a query, and then checks every length. */
  private static double millis(Bench bench, List<Scenario> work, ToDoubleFunction<Journey> solver) {
    double[] lengths = new double[work.size()];
    double seconds =
        bench.seconds(
            () -> Arrays.setAll(lengths, i -> solver.applyAsDouble(work.get(i).journey())));
    for (int i = 0; i < lengths.length; i++) {
      checkState(
          Math.abs(lengths[i] - work.get(i).length()) <= TOLERANCE,
          "%s came to %s",
          work.get(i),
          lengths[i]);
    }
    return 1000 * seconds / lengths.length;
  }

  private static ToDoubleFunction<Journey> peer(Grid grid) {
    var graph = new SimpleWeightedGraph<Cell, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Cell[][] cells = new Cell[grid.height()][grid.width()];
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        cells[y][x] = new Cell(x, y);
        if (grid.isFree(x, y)) {
          graph.addVertex(cells[y][x]);
          for (int[] back : new int[][] {{x - 1, y}, {x - 1, y - 1}, {x, y - 1}, {x + 1, y - 1}}) {
            if (grid.isFree(back[0], back[1])
                && grid.isFree(back[0], y)
                && grid.isFree(x, back[1])) {
              Cell other = cells[back[1]][back[0]];
              graph.setEdgeWeight(graph.addEdge(cells[y][x], other), octile(cells[y][x], other));
            }
          }
        }
      }
    }
    var search = new AStarShortestPath<>(graph, GridBenchmark::octile);
    return journey -> {
      Position from = journey.start();
      Position to = journey.goal();
      return search.getPath(cells[from.y()][from.x()], cells[to.y()][to.x()]).getWeight();
    };
  }

  private static double octile(Cell a, Cell b) {
    int across = Math.abs(a.x - b.x);
    int down = Math.abs(a.y - b.y);
    return Math.abs(across - down) + DIAGONAL * Math.min(across, down);
  }
}
