package org.cairnsearch.examples.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A small search for each command, with a place for the files that it reads. */
final class Usage {
  private static final Map<String, String> FILES =
      Map.of("MAP", Format.MAP, "SCENARIOS", Format.SCENARIOS, "ITEMS", "3 7.5\n5.5 4\n6 5\n3 2\n");

  private Usage() {}

  static List<String> all() {
    return List.of(
        "tiles --random --size 3x3 --heuristic linear-conflict",
        "magic-cube --order 3",
        "magic-square --order 10",
        "tsp --random 9",
        "tsp --random 6 --algorithm bnb",
        "qap --random 5",
        "qap --random 5 --algorithm genetic",
        "qap --random 5 --algorithm annealing",
        "compare qap --algorithm tabu --vary random=4,5 --runs 2",
        "roster --days 3",
        "knapsack ITEMS",
        "grid MAP SCENARIOS",
        "rubik --scramble RUF2",
        "adjacency solve --moves-left 2",
        "adjacency play --x minimax --o greedy --rounds 2",
        "adjacency tournament --players minimax,random --rounds 2 --games 2",
        "connect4 --moves 44455554221");
  }

  /** Splits a command line, and writes the files that it names into the folder. */
  static List<String> arguments(String line, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      String content = FILES.get(word);
      arguments.add(
          content == null ? word : Files.writeString(folder.resolve(word), content).toString());
    }
    return arguments;
  }
}
