package org.cairnsearch.benchmarks.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cairnsearch.examples.tsp.Cities;

/** The tables that every rival is handed before its clock starts. */
final class Distances {
  static final int NEIGHBORS = 8;

  final int size;

  /** Each city's nearest in each quadrant, and then its nearest others. */
  final int[] neighbors;

  private final int[] table;

  Distances(Cities cities) {
    size = cities.size();
    table = new int[size * size];
    Arrays.setAll(table, i -> cities.distance(i / size, i % size));
    neighbors = IntStream.range(0, size).flatMap(city -> neighborsOf(cities, city)).toArray();
  }

  private IntStream neighborsOf(Cities cities, int city) {
    List<Integer> others =
        IntStream.range(0, size)
            .filter(other -> other != city)
            .boxed()
            .sorted(Comparator.comparingInt(other -> between(city, other)))
            .toList();
    Set<Integer> chosen = new LinkedHashSet<>();
    boolean[] seen = new boolean[4];
    for (int other : others) {
      int quadrant =
          (cities.x(other) > cities.x(city) ? 1 : 0) + (cities.y(other) > cities.y(city) ? 2 : 0);
      if (!seen[quadrant]) {
        seen[quadrant] = true;
        chosen.add(other);
      }
    }
    chosen.addAll(others.subList(0, NEIGHBORS));
    return chosen.stream().limit(NEIGHBORS).mapToInt(Integer::intValue);
  }

  int between(int a, int b) {
    return table[a * size + b];
  }

  int length(int[] tour) {
    int length = between(tour[size - 1], tour[0]);
    for (int i = 1; i < size; i++) {
      length += between(tour[i - 1], tour[i]);
    }
    return length;
  }

  /** Returns the tour that goes on from a city to the nearest unvisited one each time. */
  int[] greedyTour(int first) {
    int[] tour = IntStream.range(0, size).map(i -> (first + i) % size).toArray();
    for (int i = 1; i < size; i++) {
      int nearest = i;
      for (int j = i + 1; j < size; j++) {
        nearest = between(tour[i - 1], tour[j]) < between(tour[i - 1], tour[nearest]) ? j : nearest;
      }
      int city = tour[nearest];
      tour[nearest] = tour[i];
      tour[i] = city;
    }
    return tour;
  }
}
