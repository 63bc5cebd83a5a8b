package org.cairnsearch.benchmarks.magic;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cairnsearch.problems.magiccube.Cube;

/** A cube of order 5 as a bare array, which shares no code with the library's. */
final class PlainCube {
  static final int CELLS = 125;
  private static final int MAGIC_SUM = 315;
  static final int[][] LINES = lines();
  private static final int[][][] THROUGH =
      IntStream.range(0, CELLS)
          .mapToObj(
              cell ->
                  Arrays.stream(LINES)
                      .filter(line -> Arrays.stream(line).anyMatch(other -> other == cell))
                      .toArray(int[][]::new))
          .toArray(int[][][]::new);

  private PlainCube() {}

  /** Each coordinate along a line is one of five constants, or rises, or falls. */
  private static int[][] lines() {
    List<int[]> lines = new ArrayList<>();
    for (int kinds = 0; kinds < 7 * 7 * 7; kinds++) {
      IntUnaryOperator x = coordinate(kinds / 49);
      IntUnaryOperator y = coordinate(kinds / 7 % 7);
      IntUnaryOperator z = coordinate(kinds % 7);
      int[] line = new int[5];
      Arrays.setAll(line, i -> 25 * x.applyAsInt(i) + 5 * y.applyAsInt(i) + z.applyAsInt(i));
      if (line[0] < line[1]) {
        lines.add(line);
      }
    }
    return lines.toArray(int[][]::new);
  }

  private static IntUnaryOperator coordinate(int kind) {
    return i -> kind < 5 ? kind : kind == 5 ? i : 4 - i;
  }

  static int distance(int[] cells, int[] line) {
    int sum = 0;
    for (int cell : line) {
      sum += cells[cell];
    }
    return Math.abs(sum - MAGIC_SUM);
  }

  static double cost(int[] cells) {
    return cost(cells, LINES);
  }

  private static double cost(int[] cells, int[][] lines) {
    double cost = 0;
    for (int[] line : lines) {
      cost += Math.sqrt(distance(cells, line));
    }
    return cost;
  }

  /** Returns what a swap would add to the cost. A line through both cells keeps its sum. */
  static double change(int[] cells, int a, int b) {
    double before = cost(cells, THROUGH[a]) + cost(cells, THROUGH[b]);
    swap(cells, a, b);
    double after = cost(cells, THROUGH[a]) + cost(cells, THROUGH[b]);
    swap(cells, a, b);
    return after - before;
  }

  static void swap(int[] cells, int a, int b) {
    int value = cells[a];
    cells[a] = cells[b];
    cells[b] = value;
  }

  /** Counts the magic lines, having checked that each number is there once. */
  static int magicLines(int[] cells) {
    checkState(
        Arrays.equals(
            Arrays.stream(cells).sorted().toArray(), IntStream.rangeClosed(1, CELLS).toArray()),
        "Not a permutation");
    return (int) Arrays.stream(LINES).filter(line -> distance(cells, line) == 0).count();
  }

  /** Counts the magic lines of the library's cube, and checks that it agrees. */
  static int magicLines(Cube cube) {
    int lines = magicLines(cube.cells());
    checkState(lines == cube.magicLines(), "The cube has %s magic lines:\n%s", lines, cube);
    return lines;
  }
}
