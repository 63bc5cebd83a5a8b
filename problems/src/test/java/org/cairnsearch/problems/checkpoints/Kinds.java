package org.cairnsearch.problems.checkpoints;

import com.google.common.base.Ticker;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.StateCodec;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.bound.DepthFirstSearch;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.genetic.Islands;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.HillClimbing;
import org.cairnsearch.local.IteratedLocalSearch;
import org.cairnsearch.local.LateAcceptance;
import org.cairnsearch.local.RandomRestart;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.local.TabuSearch;
import org.cairnsearch.local.VariableNeighborhoodSearch;
import org.cairnsearch.model.Assignments;
import org.cairnsearch.model.Decisions;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.model.Subsets;
import org.cairnsearch.parallel.Portfolio;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.path.IterativeDeepening;
import org.cairnsearch.problems.magiccube.CubeTree;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.magicsquare.MagicSquare;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.Heuristic;
import org.cairnsearch.problems.tiles.SlidingPuzzle;

/** One search for each kind of checkpoint. The samples depend on these, so they never change. */
final class Kinds {
  private Kinds() {}

  /** A search with its seed and its budget of steps. */
  record Kind<S>(Search<S, ? extends Result<S>> search, StateCodec<S> codec, long steps) {
    Search<S, ? extends Result<S>> saving(Path file) {
      return search.checkpoint(file, codec);
    }
  }

  static Map<String, Kind<?>> all() {
    var cube = MagicCube.ofOrder(4);
    var order = Permutations.of(40).minimize(Kinds::jumps);
    var bits = Subsets.ofBits(40).maximize(set -> set.stream().mapToInt(i -> i % 7 - 3).sum());
    var colors = Assignments.of(60, 9).maximize(map -> jumps(List.copyOf(map.values())));
    var board =
        SlidingPuzzle.of(Board.parse("8 6 7 / 2 5 4 / 3 _ 1")).withHeuristic(Heuristic.MANHATTAN);
    var large =
        SlidingPuzzle.of(Board.parse("15 14 13 12 / 11 10 9 8 / 7 6 5 4 / 3 1 2 _"))
            .withHeuristic(Heuristic.MANHATTAN);
    var heaps =
        Decisions.from(new Heaps(0, 0))
            .choices(h -> List.of(h.add(1), h.add(-1)))
            .until(h -> h.placed == 13)
            .minimize(h -> (double) Math.abs(h.difference));
    var breeding = GeneticAlgorithm.create().withPopulation(20);

    Map<String, Kind<?>> all = new LinkedHashMap<>();
    all.put("annealing", kind(SimulatedAnnealing.create().on(order), 30_000));
    all.put("hill-climbing", kind(HillClimbing.stochastic().on(order), 3_000));
    all.put("late-acceptance", kind(LateAcceptance.create().on(colors), 10_000));
    all.put("tabu", kind(TabuSearch.create().on(cube), 60_000));
    all.put("breakout", kind(Breakout.create().on(cube), 30_000));
    all.put("restart", kind(RandomRestart.create().on(bits), 30_000));
    all.put("iterated", kind(IteratedLocalSearch.create().on(bits), 30_000));
    all.put("vns", kind(VariableNeighborhoodSearch.create().on(MagicSquare.ofOrder(20)), 5_000));
    all.put("genetic", kind(breeding.on(order), 10_000));
    all.put("islands", kind(Islands.of(breeding).withIslands(2).withEpoch(5).on(order), 10_000));
    all.put("portfolio", kind(Portfolio.multiStart(TabuSearch.create().on(cube), 3), 60_000));
    all.put("ida", kind(IdaStar.create().on(board), 20_000));
    all.put("ida-threads", kind(IdaStar.create().on(large).threads(2), 60_000));
    all.put("deepening", kind(IterativeDeepening.create().on(board), 20_000));
    all.put("bound-path", kind(BranchAndBound.depthFirst().on(board), 20_000));
    all.put("bound-tree", kind(BranchAndBound.depthFirst().on(heaps), Heaps.CODEC, 30_000));
    all.put("depth-first", kind(DepthFirstSearch.create().on(heaps), Heaps.CODEC, 20_000));
    all.put("cube-tree", kind(CubeTree.solver().on(CubeTree.create()), 60_000));
    all.put("cube", kind(MagicCube.ofOrder(5).search(), 60_000));
    all.put("staged", kind(MagicSquare.ofOrder(30).search(), 20_000));
    return all;
  }

  /** Gains 5 ms at each reading, so that a checkpoint falls due every few hundred steps. */
  static Ticker hurried() {
    AtomicLong nanos = new AtomicLong();
    return new Ticker() {
      @Override
      public long read() {
        return nanos.addAndGet(5_000_000);
      }
    };
  }

  private static <S> Kind<S> kind(Search<S, ? extends Result<S>> search, long steps) {
    return kind(search, search.problem().codec().orElseThrow(), steps);
  }

  private static <S> Kind<S> kind(
      Search<S, ? extends Result<S>> search, StateCodec<S> codec, long steps) {
    return new Kind<>(search.seed(5).budget(Budget.ofSteps(steps)), codec, steps);
  }

  private static double jumps(List<Integer> numbers) {
    double sum = 0;
    for (int i = 1; i < numbers.size(); i++) {
      sum += Math.abs(numbers.get(i) * 7 % 41 - numbers.get(i - 1) * 11 % 41);
    }
    return sum;
  }

  /** Numbers dealt onto two heaps, whose sums should be near. */
  record Heaps(int placed, long difference) {
    static final StateCodec<Heaps> CODEC =
        new StateCodec<>() {
          @Override
          public void write(Heaps heaps, DataOutput out) throws IOException {
            out.writeInt(heaps.placed);
            out.writeLong(heaps.difference);
          }

          @Override
          public Heaps read(DataInput in) throws IOException {
            return new Heaps(in.readInt(), in.readLong());
          }
        };

    Heaps add(int sign) {
      long base = placed + 1001L;
      return new Heaps(
          placed + 1, difference + sign * (base * base * base * base * base % 999_983));
    }
  }
}
