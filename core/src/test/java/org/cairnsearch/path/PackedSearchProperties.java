package org.cairnsearch.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Packing;
import org.cairnsearch.PathProblem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.model.Step;

class PackedSearchProperties {
  private static final int SIDE = 120;

  /**
   * A field of random step costs, large enough for the index of scattered keys to be fetched ahead.
   * Its heuristic is incremental, and falls below zero near the goal.
   */
  private record Field(long seed, long spread)
      implements PathProblem<Integer, Step<Integer>>,
          Packing<Integer>,
          Evaluator<Integer, Step<Integer>> {
    @Override
    public Integer start() {
      return SIDE * SIDE - 1;
    }

    @Override
    public List<Step<Integer>> moves(Integer cell) {
      return IntStream.of(cell - SIDE, cell - 1, cell + 1, cell + SIDE)
          .filter(to -> to >= 0 && to < SIDE * SIDE && Math.abs(to % SIDE - cell % SIDE) <= 1)
          .mapToObj(to -> new Step<>(cell, to))
          .toList();
    }

    @Override
    public boolean isGoal(Integer cell) {
      return cell == 0;
    }

    @Override
    public double stepCost(Integer cell, Step<Integer> move) {
      return new SeededRandom(seed + 3L * cell + move.to()).nextInt(1, 12);
    }

    @Override
    public double evaluate(Integer cell) {
      int distance = cell / SIDE + cell % SIDE;
      return distance - 20;
    }

    @Override
    public double evaluateAfter(Integer cell, Step<Integer> move, double current) {
      assertThat(current).isEqualTo(evaluate(cell));
      return current + Integer.signum(move.to() - cell);
    }

    @Override
    public Evaluator<Integer, Step<Integer>> evaluator() {
      return this;
    }

    @Override
    public boolean isConsistent() {
      return true;
    }

    @Override
    public Optional<Packing<Integer>> packing() {
      return spread == 0 ? Optional.empty() : Optional.of(this);
    }

    @Override
    public long pack(Integer cell) {
      return cell * spread;
    }

    @Override
    public Integer unpack(long key, Integer spare) {
      return (int) (key / spread);
    }
  }

  @Property(tries = 3)
  void aPackingChangesNothingButTheMemory(@ForAll long seed) {
    for (AStar solver : List.of(AStar.create(), AStar.create().withWeight(2.5))) {
      var plain = solver.solve(new Field(seed, 0));
      assertThat(plain.counts().get("stored")).isGreaterThan(4000);
      assertThat(Dijkstra.create().solve(new Field(seed, 0)).cost())
          .isBetween(plain.bound(), plain.cost());
      for (long spread : new long[] {1, -(1L << 40)}) {
        var packed = solver.solve(new Field(seed, spread));
        assertThat(packed.states()).isEqualTo(plain.states());
        assertThat(packed.bound()).isEqualTo(plain.bound());
        assertThat(packed.counts()).isEqualTo(plain.counts());
      }
    }
  }
}
