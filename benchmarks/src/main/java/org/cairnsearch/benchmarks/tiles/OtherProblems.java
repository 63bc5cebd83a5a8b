package org.cairnsearch.benchmarks.tiles;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.path.IdaStar;

/** Three small problems that share no type of state, move or evaluator with each other. */
final class OtherProblems {
  private static final long STEPS = 500_000;

  private OtherProblems() {}

  static void solveAll() {
    checkState(steps(new Sums()) + steps(new Words()) + steps(new Bits()) == 3 * STEPS);
  }

  private static <S, M extends Move<S>> long steps(PathProblem<S, M> problem) {
    return IdaStar.create().solve(problem, Budget.ofSteps(STEPS)).steps();
  }

  /** A move on an immutable value. */
  private interface Pure<S> extends Move<S> {
    @Override
    default void undo(S state) {}
  }

  private abstract static class Walk<S, M extends Move<S>> implements PathProblem<S, M> {
    private final S start;
    private final List<M> moves;

    Walk(S start, List<M> moves) {
      this.start = start;
      this.moves = moves;
    }

    @Override
    public S start() {
      return start;
    }

    @Override
    public List<M> moves(S state) {
      return moves;
    }

    @Override
    public boolean detectRepeats() {
      return false;
    }
  }

  private record Add(int amount) implements Pure<Integer> {
    @Override
    public Integer apply(Integer sum) {
      return sum + amount;
    }
  }

  private static final class Sums extends Walk<Integer, Add> {
    Sums() {
      super(0, List.of(new Add(3), new Add(5), new Add(-7)));
    }

    @Override
    public boolean isGoal(Integer sum) {
      return sum == 500;
    }

    @Override
    public Evaluator<Integer, Add> evaluator() {
      return sum -> Math.floor(Math.abs(500 - sum) / 50.0);
    }
  }

  private record Append(char letter) implements Pure<String> {
    @Override
    public String apply(String word) {
      return word + letter;
    }
  }

  private static final class Words extends Walk<String, Append> {
    Words() {
      super("", List.of(new Append('a'), new Append('b')));
    }

    @Override
    public boolean isGoal(String word) {
      return word.length() == 40;
    }

    @Override
    public Evaluator<String, Append> evaluator() {
      return word -> word.endsWith("a") && word.length() < 40 ? 1 : 0;
    }
  }

  private record ShiftIn(int bits) implements Pure<Long> {
    @Override
    public Long apply(Long register) {
      return register << 2 | bits;
    }
  }

  private static final class Bits extends Walk<Long, ShiftIn> {
    Bits() {
      super(0L, List.of(new ShiftIn(0), new ShiftIn(1), new ShiftIn(2), new ShiftIn(3)));
    }

    @Override
    public boolean isGoal(Long register) {
      return register == -1;
    }

    @Override
    public Evaluator<Long, ShiftIn> evaluator() {
      return register -> Long.bitCount(~register) >> 4;
    }
  }
}
