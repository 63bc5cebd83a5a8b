package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;

/** Checks what an exact search's result claims against the known optimum. */
final class Claims {
  private Claims() {}

  /** The bound and the cost enclose the optimum, and a proof is claimed only if it is true. */
  static void assertHonest(Result<?> result, double optimum, double sign) {
    double slack = Double.isFinite(optimum) ? 1e-10 * Math.abs(optimum) + 1e-20 : 0;
    assertThat(sign * result.bound() <= sign * optimum + slack).as("%s", result).isTrue();
    assertThat(sign * result.cost() >= sign * optimum - slack).as("%s", result).isTrue();
    if (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
      assertThat(sign * result.cost() <= sign * optimum + slack).as("%s", result).isTrue();
    }
  }

  static void assertProved(Result<?> result, double optimum, double sign) {
    assertHonest(result, optimum, sign);
    assertThat(result.status())
        .as("%s", result)
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(result.stopReason()).isEqualTo(StopReason.PROVED);
  }

  static void assertSame(Result<?> actual, Result<?> expected) {
    assertThat(actual).hasToString(expected.toString());
    assertThat(actual.counts()).isEqualTo(expected.counts());
  }

  /** Stops the search a dozen times, and returns how it ends after the last checkpoint. */
  static <S, R extends Result<S>> R resumed(Search<S, R> search, Budget budget, long steps)
      throws IOException {
    Path folder = Files.createTempDirectory("resumed");
    Path file = folder.resolve("checkpoint");
    try {
      for (long stop = 0; stop < steps; stop += 1 + steps / 12) {
        search.checkpoint(file).run(budget.withSteps(stop));
      }
      return search.checkpoint(file).run(budget);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }
}
