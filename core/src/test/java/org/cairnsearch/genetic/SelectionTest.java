package org.cairnsearch.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.SeededRandom;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private static final int DRAWS = 40_000;

  private static double[] shares(Selection selection, double[] losses, double[] violations) {
    var population =
        new Population<>(
            IntStream.range(0, losses.length)
                .mapToObj(i -> new Individual<>(i, losses[i], violations[i]))
                .toList());
    var random = new SeededRandom(1);
    double[] shares = new double[losses.length];
    for (int i = 0; i < DRAWS; i++) {
      shares[selection.pick(population, random).state()] += 1.0 / DRAWS;
    }
    return shares;
  }

  private static void assertShares(Selection selection, double[] losses, double... weights) {
    double total = Arrays.stream(weights).sum();
    assertThat(shares(selection, losses, new double[losses.length]))
        .containsExactly(Arrays.stream(weights).map(w -> w / total).toArray(), within(0.01));
  }

  @Test
  void rouletteIsLinearInTheGainOverTheWorst() {
    double infinity = Double.POSITIVE_INFINITY;
    assertShares(Selection.roulette(), new double[] {-30, -20, -10}, 1, 0.525, 0.05);
    assertShares(Selection.roulette(), new double[] {-1e308, 0, 1e308}, 1, 0.525, 0.05);
    assertShares(Selection.roulette(), new double[] {7, 7, 7}, 1, 1, 1);
    assertShares(Selection.roulette(), new double[] {7, infinity}, 1, 0.05);
    assertShares(Selection.roulette(), new double[] {infinity, infinity}, 1, 1);
  }

  @Test
  void tournamentsAndRanksDependOnOrderAlone() {
    assertShares(Selection.tournament(2), new double[] {-5, 0, 1e9}, 5, 3, 1);
    assertShares(Selection.rank(), new double[] {-5, 0, 1e9}, 4.6, 3, 1.4);
  }

  @Test
  void lessViolationRanksAboveABetterCost() {
    for (var selection : List.of(Selection.roulette(), Selection.rank(), Selection.tournament(3))) {
      double[] shares = shares(selection, new double[] {9, 5, 1}, new double[] {0, 1, 2});
      assertThat(shares[0]).isGreaterThan(shares[1]);
      assertThat(shares[1]).isGreaterThan(shares[2]);
    }
  }
}
