package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.bound.BeamSearch;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.model.Decisions;
import org.cairnsearch.model.Routes;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.BreadthFirstSearch;
import org.cairnsearch.path.Dijkstra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs searches that outgrow the heap, in a JVM of their own. */
class SmallHeapTest {
  @Test
  void aSearchTooLargeForTheHeapEndsWithAStatusAndABound(@TempDir Path folder) throws Exception {
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Searches.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readAllLines(output))
        .containsExactly(
            "AStar UNKNOWN NODE_LIMIT bounded",
            "Dijkstra UNKNOWN NODE_LIMIT bounded",
            "BreadthFirstSearch UNKNOWN NODE_LIMIT bounded",
            "beam UNKNOWN NODE_LIMIT bounded",
            "best-first path UNKNOWN STEP_LIMIT bounded",
            "best-first tree FEASIBLE STEP_LIMIT bounded",
            "endless branch UNKNOWN NODE_LIMIT bounded");
  }

  static final class Searches {
    /** Ballast makes a state of half a kilobyte. */
    private record Node(long number, int depth, byte[] ballast) {
      Node(long number, int depth) {
        this(number, depth, new byte[500]);
      }

      List<Node> children() {
        return List.of(new Node(2 * number, depth + 1), new Node(2 * number + 1, depth + 1));
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof Node that && number == that.number && depth == that.depth;
      }

      @Override
      public int hashCode() {
        return Long.hashCode(number) + 31 * depth;
      }
    }

    public static void main(String[] args) {
      var numbers = Routes.from(1L).neighbors(n -> List.of(2 * n, 2 * n + 1)).to(0L);
      var nodes = Routes.from(new Node(1, 0)).neighbors(Node::children).toAny(node -> false);
      var choices = Decisions.from(new Node(1, 0)).choices(Node::children);
      var wide =
          choices.until(node -> node.depth == 40).minimize(Node::depth).withBound(Node::depth);
      var deep = choices.until(node -> false).minimize(node -> 1).withBound(node -> 1);
      Budget budget = Budget.ofSteps(300_000);
      print("AStar", AStar.create().solve(numbers));
      print("Dijkstra", Dijkstra.create().solve(nodes));
      print("BreadthFirstSearch", BreadthFirstSearch.create().solve(nodes));
      print("beam", BeamSearch.create().withWidth(Integer.MAX_VALUE).solve(nodes));
      print("best-first path", BranchAndBound.bestFirst().solve(nodes, budget));
      print("best-first tree", BranchAndBound.bestFirst().solve(wide, budget));
      print("endless branch", BranchAndBound.depthFirst().solve(deep));
    }

    private static void print(String name, Result<?> result) {
      boolean bounded = result.bound() >= 1 && result.bound() < 40;
      System.out.println(
          name + " " + result.status() + " " + result.stopReason() + (bounded ? " bounded" : ""));
    }
  }
}
