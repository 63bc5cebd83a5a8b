package org.cairnsearch.examples.cli;

import java.util.ArrayList;
import java.util.List;

/** The list of commands, in the order of the help and of the demo. */
final class Commands {
  private Commands() {}

  /**
   * A command, which is built only when it is needed.
   *
   * @param demo the arguments that {@code cairn demo} runs it with; none leaves it out
   */
  record Entry(String name, Class<?> type, List<String> demo) {}

  static List<Entry> all() {
    List<Entry> all = new ArrayList<>();
    all.add(entry("demo", DemoCommand.class));
    all.add(entry("tiles", TilesCommand.class, "--board", "1 2 3 4 5 _ 7 8 9 6 10 12 13 14 11 15"));
    all.add(entry("magic-cube", MagicCubeCommand.class, "--max-steps", "1e7", "--seed", "1"));
    all.add(entry("magic-square", MagicSquareCommand.class, "--block", "4,4", "--seed", "1"));
    all.add(entry("tsp", TspCommand.class));
    all.add(entry("qap", QapCommand.class));
    all.add(entry("roster", RosterCommand.class));
    all.add(entry("knapsack", KnapsackCommand.class));
    all.add(entry("grid", GridCommand.class));
    all.add(entry("rubik", RubikCommand.class, "--random", "--seed", "1"));
    all.add(
        entry(
            "adjacency",
            AdjacencyCommand.class,
            "solve",
            "--board",
            AdjacencySolveCommand.EXAMPLE,
            "--to-move",
            "O"));
    all.add(entry("connect4", Connect4Command.class, "--moves", "44455554221"));
    all.add(entry("compare", CompareCommand.class));
    return all;
  }

  static Entry entry(String name, Class<?> type, String... demo) {
    return new Entry(name, type, List.of(demo));
  }
}
