package org.cairnsearch.problems.tiles;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The oracle: breadth-first search from the goal over plain lists, with no code of the model. */
record TrueDistances(
    int rows, int columns, Map<List<Integer>, Integer> distances, List<List<Integer>> boards) {
  private static final Map<List<Object>, TrueDistances> KNOWN = new ConcurrentHashMap<>();
  private static final int MOST_BOARDS = 25_000;

  /** Covers every solvable board of up to 8 cells, and otherwise those nearest the goal. */
  static TrueDistances of(int rows, int columns, Goal goal) {
    return KNOWN.computeIfAbsent(List.of(rows, columns, goal), key -> search(rows, columns, goal));
  }

  private static TrueDistances search(int rows, int columns, Goal goal) {
    List<Integer> solved = new ArrayList<>();
    for (int tile = 1; tile < rows * columns; tile++) {
      solved.add(tile);
    }
    solved.add(goal == Goal.BLANK_FIRST ? 0 : solved.size(), 0);
    Map<List<Integer>, Integer> distances = new LinkedHashMap<>(Map.of(solved, 0));
    var queue = new ArrayDeque<>(List.of(solved));
    while (!queue.isEmpty() && distances.size() < MOST_BOARDS) {
      List<Integer> tiles = queue.remove();
      int blank = tiles.indexOf(0);
      for (int cell = 0; cell < tiles.size(); cell++) {
        if (Math.abs(cell / columns - blank / columns) + Math.abs(cell % columns - blank % columns)
            == 1) {
          List<Integer> next = new ArrayList<>(tiles);
          Collections.swap(next, cell, blank);
          if (distances.putIfAbsent(next, distances.get(tiles) + 1) == null) {
            queue.add(next);
          }
        }
      }
    }
    return new TrueDistances(rows, columns, distances, List.copyOf(distances.keySet()));
  }

  Board pick(long seed) {
    return Board.of(rows, columns, Ints.toArray(boards.get(Math.floorMod(seed, boards.size()))));
  }

  boolean reaches(Board board) {
    return distances.containsKey(Ints.asList(board.tiles()));
  }

  int of(Board board) {
    return distances.get(Ints.asList(board.tiles()));
  }
}
