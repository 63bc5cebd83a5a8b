package org.cairnsearch.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongConsumer;

/** An abstraction with explicit edges, and a plain queue-based search as its oracle. */
record RandomGraph(List<List<Integer>> edges, long[] goals, boolean reversible, boolean compact)
    implements Abstraction {

  static RandomGraph of(long seed, int size, double degree, boolean reversible, boolean compact) {
    var random = new Random(seed);
    List<List<Integer>> edges = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      edges.add(new ArrayList<>());
    }
    for (int i = 0; i < size * degree; i++) {
      int a = random.nextInt(size);
      int b = random.nextInt(size);
      edges.get(a).add(b);
      if (reversible) {
        edges.get(b).add(a);
      }
    }
    long[] goals = random.longs(1 + random.nextInt(3), 0, size).toArray();
    return new RandomGraph(edges, goals, reversible, compact);
  }

  @Override
  public long size() {
    return edges.size();
  }

  @Override
  public void neighbors(long index, LongConsumer out) {
    edges.get((int) index).forEach(out::accept);
  }

  int[] distances() {
    int[] distances = new int[edges.size()];
    Arrays.fill(distances, DistanceTable.UNREACHABLE);
    var queue = new ArrayDeque<Integer>();
    for (long goal : goals) {
      distances[(int) goal] = 0;
      queue.add((int) goal);
    }
    while (!queue.isEmpty()) {
      int from = queue.remove();
      for (int to : edges.get(from)) {
        if (distances[to] == DistanceTable.UNREACHABLE) {
          distances[to] = distances[from] + 1;
          queue.add(to);
        }
      }
    }
    return distances;
  }

  static int[] contents(DistanceTable table) {
    int[] distances = new int[(int) table.size()];
    Arrays.setAll(distances, table::distance);
    return distances;
  }
}
