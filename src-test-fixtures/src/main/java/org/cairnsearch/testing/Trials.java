package org.cairnsearch.testing;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.PathResult;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Solver;
import org.cairnsearch.testing.Toy.Cell;

/** One solver on the problems of one family, with the ways of running and judging it. */
record Trials(Solver solver, Toy.Family family, long seed) {
  static final Budget SHORT = Budget.ofSteps(500);

  /** Returns small problems. Their seeds are in a row, so that every size comes up. */
  List<Toy> small(int count) {
    long first = new SeededRandom(seed).nextInt();
    return IntStream.range(0, count).mapToObj(i -> family.small(first + i)).toList();
  }

  Toy endless() {
    return family.endless(seed);
  }

  /** Returns the seeded search, on a clock that stands still. */
  Search<Cell, ? extends Result<Cell>> search(Toy toy) {
    return unseeded(toy).seed(seed);
  }

  Search<Cell, ? extends Result<Cell>> unseeded(Toy toy) {
    return family.search(solver, toy).ticker(clock(toy, Duration.ZERO));
  }

  /** Returns a clock that only the problem's evaluations move. */
  static Ticker clock(Toy toy, Duration perEvaluation) {
    return new Ticker() {
      @Override
      public long read() {
        return toy.evaluations.get() * perEvaluation.toNanos();
      }
    };
  }

  /** Returns all of a result that a seed fixes. */
  static String outcome(Result<Cell> result) {
    return result
        + " "
        + result.counts()
        + (result instanceof PathResult<?, ?> path && path.hasSolution() ? path.moves() : "");
  }

  static void expect(boolean holds, Toy toy, Object result, String fault) {
    if (!holds) {
      throw new AssertionError("On " + toy + ", it gave " + result + ", but " + fault + ".");
    }
  }
}
