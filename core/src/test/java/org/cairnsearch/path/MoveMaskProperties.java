package org.cairnsearch.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;

class MoveMaskProperties {
  private record Jump(int length, double cost) implements Move<Integer> {
    @Override
    public Integer apply(Integer left) {
      return left - length;
    }

    @Override
    public void undo(Integer left) {}
  }

  /** Covers a distance exactly, with more kinds of jump than a mask has bits. */
  private static final class Jumps implements PathProblem<Integer, Jump> {
    final List<Jump> jumps;
    final boolean masked;
    int evaluations;

    Jumps(long seed, boolean masked) {
      var random = new Random(seed);
      this.jumps =
          IntStream.rangeClosed(1, 70)
              .mapToObj(length -> new Jump(length, 1 + random.nextInt(8) / 4.0))
              .toList();
      this.masked = masked;
    }

    @Override
    public Integer start() {
      return 150;
    }

    @Override
    public List<Jump> moves(Integer left) {
      return jumps.subList(0, Math.min(left, jumps.size()));
    }

    @Override
    public boolean isGoal(Integer left) {
      return left == 0;
    }

    @Override
    public double stepCost(Integer left, Jump jump) {
      return jump.cost();
    }

    @Override
    public Evaluator<Integer, Jump> evaluator() {
      return left -> {
        evaluations++;
        return estimate(left);
      };
    }

    @Override
    public long prunableMoves(Integer left, List<Jump> moves, double estimate, double ceiling) {
      long mask = 0;
      for (int i = 0; masked && i < Math.min(moves.size(), Long.SIZE); i++) {
        Jump jump = moves.get(i);
        mask |= jump.cost() + estimate(jump.apply(left)) >= ceiling ? 1L << i : 0;
      }
      return mask;
    }

    private static int estimate(int left) {
      return (left + 69) / 70;
    }
  }

  @Property(tries = 30)
  void aMaskSavesEvaluationsButChangesNeitherPathsNorSteps(@ForAll long seed) {
    var plain = new Jumps(seed, false);
    var masked = new Jumps(seed, true);
    assertThat(firstPathsAndSteps(masked)).isEqualTo(firstPathsAndSteps(plain));
    assertThat(masked.evaluations).isLessThan(plain.evaluations / 2);
  }

  @Property(tries = 100)
  void aStepLimitHoldsAmongMaskedMoves(@ForAll long seed, @ForAll @IntRange(max = 300) int limit) {
    var solver = IdaStar.create();
    long needed = solver.solve(new Jumps(seed, false)).steps();
    assertThat(solver.solve(new Jumps(seed, true), Budget.ofSteps(limit)).steps())
        .isEqualTo(Math.min(limit, needed));
  }

  @Property(tries = 5)
  void aSearchWithoutTheEstimatesIgnoresTheMask(@ForAll long seed) {
    var solver = IterativeDeepening.create();
    assertThat(solver.solve(new Jumps(seed, true)).steps())
        .isEqualTo(solver.solve(new Jumps(seed, false)).steps());
  }

  private static List<Object> firstPathsAndSteps(Jumps problem) {
    List<Object> seen = new ArrayList<>();
    var search =
        IdaStar.create().onEachPath(problem, (moves, cost) -> seen.add(moves) && seen.size() < 100);
    seen.add(search.run().steps());
    return seen;
  }
}
