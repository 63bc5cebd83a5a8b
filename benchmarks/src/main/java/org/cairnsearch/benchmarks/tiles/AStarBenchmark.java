package org.cairnsearch.benchmarks.tiles;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import aima.core.agent.Action;
import aima.core.search.framework.problem.Problem;
import aima.core.search.framework.qsearch.GraphSearch;
import aima.core.search.informed.AStarSearch;
import com.google.common.collect.ImmutableSet;
import es.usc.citius.hipster.algorithm.Hipster;
import es.usc.citius.hipster.model.Transition;
import es.usc.citius.hipster.model.problem.ProblemBuilder;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.cairnsearch.Budget;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.benchmarks.Benchmark;
import org.cairnsearch.model.Routes;
import org.cairnsearch.path.AStar;
import org.cairnsearch.problems.tiles.Heuristic;

/**
 * A* with Manhattan distance on the 15-puzzle, against Hipster and AIMA. The three break ties
 * differently, so the rate is of nodes expanded. Cairn runs both its bundled puzzle, and in the
 * quick style lambdas over the same records that the peers get.
 */
public final class AStarBenchmark implements Benchmark {
  private record BlankTo(int cell) implements Action {
    @Override
    public boolean isNoOp() {
      return false;
    }
  }

  private static final List<Set<Action>> ACTIONS =
      Arrays.stream(PackedBoard.TARGETS)
          .<Set<Action>>map(
              cells ->
                  Arrays.stream(cells)
                      .mapToObj(BlankTo::new)
                      .collect(ImmutableSet.<Action>toImmutableSet()))
          .toList();

  private long expanded;

  @Override
  public void run(Bench bench) {
    List<Instance> boards = Instance.korf100(bench, 0, bench.size(600_000, 2_000_000));
    List<ToIntFunction<Instance>> solvers =
        List.of(this::cairn, this::quick, this::hipster, this::aima);
    solvers.forEach(
        solver -> bench.warmUp(bench.quick() ? 0.2 : 1, () -> rate(bench, boards, solver)));
    double[][] rounds = new double[solvers.size()][bench.size(1, 3)];
    for (int round = 0; round < rounds[0].length; round++) {
      for (int turn = 0; turn < solvers.size(); turn++) {
        int solver = (round + turn) % solvers.size();
        rounds[solver][round] = rate(bench, boards, solvers.get(solver));
      }
    }
    double[] rates = Arrays.stream(rounds).mapToDouble(Bench::median).toArray();
    bench.row(
        "A*, nodes expanded on "
            + boards.size()
            + " of Korf's boards: Cairn, its quick style, Hipster, AIMA",
        Arrays.stream(rates)
            .mapToObj(rate -> Bench.format(rate / 1e6, "M/s"))
            .collect(joining(", ")));
    bench.atLeast("A*, node rate over Hipster", rates[0] / rates[2], 3, "times");
    bench.atLeast("A*, node rate over AIMA", rates[0] / rates[3], 3, "times");
    bench.atLeast("A* in the quick style, node rate over Hipster", rates[1] / rates[2], 1, "times");
    bench.atLeast("A* in the quick style, node rate over AIMA", rates[1] / rates[3], 1, "times");
    bench.atMost("A*, heap for each stored node, at its worst", bytesPerNode(bench), 48, "bytes");
  }

  private double rate(Bench bench, List<Instance> boards, ToIntFunction<Instance> solver) {
    expanded = 0;
    double seconds = 0;
    int[] length = new int[1];
    for (Instance instance : boards) {
      System.gc(); // No solver pays for another's garbage.
      seconds += bench.seconds(() -> length[0] = solver.applyAsInt(instance));
      instance.checkLength(length[0]);
    }
    return (double) expanded / seconds;
  }

  private int cairn(Instance instance) {
    var result = AStar.create().solve(instance.puzzle(Heuristic.MANHATTAN));
    expanded += result.counts().getOrDefault("expanded", 0L);
    return result.moves().size();
  }

  private int quick(Instance instance) {
    var problem =
        Routes.from(PackedBoard.of(instance.board().tiles()))
            .neighbors(AStarBenchmark::neighbors)
            .toAny(board -> board.estimate() == 0)
            .withHeuristic(PackedBoard::estimate);
    var result = AStar.create().solve(problem);
    expanded += result.counts().getOrDefault("expanded", 0L);
    return result.moves().size();
  }

  private static List<PackedBoard> neighbors(PackedBoard board) {
    List<PackedBoard> next = new ArrayList<>(4);
    for (int cell : PackedBoard.TARGETS[board.blank()]) {
      next.add(board.withBlankAt(cell));
    }
    return next;
  }

  private int hipster(Instance instance) {
    var problem =
        ProblemBuilder.create()
            .initialState(PackedBoard.of(instance.board().tiles()))
            .defineProblemWithoutActions()
            .useTransitionFunction(this::transitions)
            .useCostFunction(transition -> 1.0)
            .useHeuristicFunction(board -> (double) board.estimate())
            .build();
    for (var node : Hipster.createAStar(problem)) {
      if (node.state().estimate() == 0) {
        return node.pathSize() - 1;
      }
    }
    return -1;
  }

  private List<Transition<Void, PackedBoard>> transitions(PackedBoard board) {
    expanded++;
    List<Transition<Void, PackedBoard>> next = new ArrayList<>(4);
    for (int cell : PackedBoard.TARGETS[board.blank()]) {
      next.add(Transition.create(board, board.withBlankAt(cell)));
    }
    return next;
  }

  private int aima(Instance instance) {
    var problem =
        new Problem(
            PackedBoard.of(instance.board().tiles()),
            board -> {
              expanded++;
              return ACTIONS.get(((PackedBoard) board).blank());
            },
            (board, action) -> ((PackedBoard) board).withBlankAt(((BlankTo) action).cell()),
            board -> ((PackedBoard) board).estimate() == 0);
    return new AStarSearch(new GraphSearch(), board -> ((PackedBoard) board).estimate())
        .findActions(problem)
        .size();
  }

  /** Weighs the live heap during the last step of searches of several sizes. */
  private static double bytesPerNode(Bench bench) {
    var puzzle = Instance.korf100(bench).get(0).puzzle(Heuristic.MANHATTAN);
    double worst = 0;
    for (long steps = 2_000_000; steps <= bench.size(2, 5) * 1_000_000L; steps += steps / 4) {
      long last = steps - 1;
      long[] held = {-liveHeap()};
      var result =
          AStar.create()
              .on(puzzle)
              .onStep(now -> held[0] += now.steps() == last ? liveHeap() : 0)
              .run(Budget.ofSteps(steps));
      checkState(held[0] > 0, "the heap was never weighed");
      worst =
          Math.max(worst, (double) held[0] / (double) result.counts().getOrDefault("stored", 0L));
    }
    return worst;
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
