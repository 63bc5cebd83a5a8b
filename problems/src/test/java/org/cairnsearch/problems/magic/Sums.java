package org.cairnsearch.problems.magic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The oracle: adds up the lines of a square or a cube from their definition. */
public final class Sums {
  private Sums() {}

  /** Returns the cells of every line. Along one, each coordinate is constant, rises or falls. */
  public static List<int[]> lines(int order, int dimensions) {
    List<int[]> lines = new ArrayList<>();
    for (int kinds = 0; kinds < IntMath.pow(order + 2, dimensions); kinds++) {
      int[] line = new int[order];
      int firstToMove = 0;
      for (int axis = 0, rest = kinds; axis < dimensions; axis++, rest /= order + 2) {
        int kind = rest % (order + 2);
        firstToMove = firstToMove == 0 && kind >= order ? kind : firstToMove;
        for (int i = 0; i < order; i++) {
          line[i] = line[i] * order + (kind < order ? kind : kind == order ? i : order - 1 - i);
        }
      }
      if (firstToMove == order) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** Returns each line's distance from the magic sum, and asserts that each number is there. */
  public static long[] distances(int[] cells, int dimensions) {
    int[] sorted = Arrays.stream(cells).sorted().toArray();
    assertThat(Arrays.mismatch(sorted, IntStream.rangeClosed(1, cells.length).toArray()))
        .as("the first number that is missing or repeated")
        .isEqualTo(-1);
    int order = (int) Math.round(Math.pow(cells.length, 1.0 / dimensions));
    long magic = order * (cells.length + 1L) / 2;
    return lines(order, dimensions).stream()
        .mapToLong(line -> Math.abs(Arrays.stream(line).mapToLong(c -> cells[c]).sum() - magic))
        .toArray();
  }

  /** Returns how many lines miss the magic sum. */
  public static long wrongLines(int[] cells, int dimensions) {
    return Arrays.stream(distances(cells, dimensions)).filter(d -> d != 0).count();
  }
}
