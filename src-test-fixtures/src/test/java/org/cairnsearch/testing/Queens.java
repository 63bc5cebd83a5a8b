package org.cairnsearch.testing;

import org.cairnsearch.model.Optimization;
import org.cairnsearch.model.Permutation;
import org.cairnsearch.model.Permutations;

/** The model that the manual tests: one queen in each row and column, and none on a diagonal. */
final class Queens {
  private Queens() {}

  static Optimization<Permutation<Integer>, Permutation.Edit<Integer>> problem(int size) {
    return Permutations.of(size).minimize(Queens::attacks).withBestPossibleCost(0);
  }

  private static double attacks(Permutation<Integer> columns) {
    int attacks = 0;
    for (int row = 0; row < columns.size(); row++) {
      for (int above = 0; above < row; above++) {
        attacks += Math.abs(columns.get(row) - columns.get(above)) == row - above ? 1 : 0;
      }
    }
    return attacks;
  }
}
