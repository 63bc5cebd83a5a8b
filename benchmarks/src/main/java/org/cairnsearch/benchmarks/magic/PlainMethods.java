package org.cairnsearch.benchmarks.magic;

import static org.cairnsearch.benchmarks.magic.PlainCube.CELLS;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The six classic methods as a textbook gives them, on the sum of the distances' roots. */
final class PlainMethods {
  private static final double ROUNDING = 1e-9;
  private static final Comparator<int[]> BY_COST = Comparator.comparingDouble(PlainCube::cost);

  private final Random random = new Random();

  private int[] start() {
    int[] cells = IntStream.rangeClosed(1, CELLS).toArray();
    Collections.shuffle(Ints.asList(cells), random);
    return cells;
  }

  int[] steepest(int maxSideways) {
    int[] cells = start();
    for (int sideways = 0; ; ) {
      double least = Double.POSITIVE_INFINITY;
      int best = 0;
      for (int a = 0; a < CELLS; a++) {
        for (int b = 0; b < a; b++) {
          double change = PlainCube.change(cells, a, b);
          if (change < least) {
            least = change;
            best = a * CELLS + b;
          }
        }
      }
      sideways = least < -ROUNDING ? 0 : sideways + 1;
      if (least > ROUNDING || sideways > maxSideways) {
        return cells;
      }
      PlainCube.swap(cells, best / CELLS, best % CELLS);
    }
  }

  int[] restart(int restarts) {
    return Stream.generate(() -> steepest(0)).limit(restarts + 1).min(BY_COST).orElseThrow();
  }

  int[] stochastic() {
    return anneal(0);
  }

  int[] anneal(double temperature) {
    int[] cells = start();
    for (int step = 0; step < 100_000; step++, temperature *= 0.999) {
      int a = random.nextInt(CELLS);
      int b = random.nextInt(CELLS);
      double change = PlainCube.change(cells, a, b);
      if (change < 0 || random.nextDouble() < Math.exp(-change / temperature)) {
        PlainCube.swap(cells, a, b);
      }
    }
    return cells;
  }

  int[] genetic(int size, int generations) {
    int[][] population = Stream.generate(this::start).limit(size).toArray(int[][]::new);
    int[] best = population[0];
    for (int generation = 0; generation < generations; generation++) {
      double[] wheel = Stream.of(population).mapToDouble(c -> 1 / PlainCube.cost(c)).toArray();
      Arrays.parallelPrefix(wheel, Double::sum);
      int[][] children = new int[size][];
      for (int i = 0; i < size; i++) {
        children[i] = cross(population[spin(wheel)], population[spin(wheel)]);
        if (random.nextDouble() < 0.05) {
          PlainCube.swap(children[i], random.nextInt(CELLS), random.nextInt(CELLS));
        }
        best = BY_COST.compare(children[i], best) < 0 ? children[i] : best;
      }
      population = children;
    }
    return best;
  }

  private int spin(double[] wheel) {
    int found = Arrays.binarySearch(wheel, random.nextDouble(wheel[wheel.length - 1]));
    return found < 0 ? ~found : found;
  }

  private static int[] cross(int[] first, int[] second) {
    int[] child = new int[CELLS];
    boolean[] used = new boolean[CELLS + 1];
    for (int[] line : PlainCube.LINES) {
      if (PlainCube.distance(first, line) == 0) {
        for (int cell : line) {
          child[cell] = first[cell];
          used[first[cell]] = true;
        }
      }
    }
    var rest = Arrays.stream(second).filter(value -> !used[value]).iterator();
    Arrays.setAll(child, cell -> child[cell] != 0 ? child[cell] : rest.nextInt());
    return child;
  }
}
