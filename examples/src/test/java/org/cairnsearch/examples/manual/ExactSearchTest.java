package org.cairnsearch.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.bound.BranchAndBound;
import org.cairnsearch.examples.quick.ExactKnapsack;
import org.cairnsearch.examples.quick.WordLadder;
import org.cairnsearch.model.Routes;
import org.cairnsearch.path.AStar;
import org.cairnsearch.path.Dijkstra;
import org.junit.jupiter.api.Test;

/** Runs the programs of the manual's page on exact search. */
class ExactSearchTest {
  private static String printedBy(Runnable program) {
    PrintStream before = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      program.run();
    } finally {
      System.setOut(before);
    }
    return printed.toString(UTF_8).strip();
  }

  @Test
  void theLadderHasFourSteps() {
    assertThat(printedBy(() -> WordLadder.main(new String[0])))
        .matches("\\[cold, cord, (card|word), ward, warm]");
  }

  @Test
  void theKnapsackIsFilledWithTheMostValue() {
    assertThat(printedBy(() -> ExactKnapsack.main(new String[0])))
        .isEqualTo("Bag[next=5, room=0, value=220, items=12]");
  }

  @Test
  void aGuavaGraphGivesTheStepsAndTheirCosts() {
    // region guava-graph
    MutableValueGraph<String, Integer> roads = ValueGraphBuilder.undirected().build();
    roads.putEdgeValue("York", "Leeds", 25);
    roads.putEdgeValue("Leeds", "Derby", 75);
    roads.putEdgeValue("York", "Derby", 110);
    var route = Dijkstra.create().solve(Routes.from("York").along(roads).to("Derby"));
    // endregion
    assertThat(route.states()).containsExactly("York", "Leeds", "Derby");
    assertThat(route.cost()).isEqualTo(100);
    assertThat(
            Dijkstra.create().solve(Routes.from("Derby").along(roads.asGraph()).to("York")).cost())
        .isEqualTo(1);
    assertThatThrownBy(() -> Routes.from("Hull").along(roads))
        .hasMessageContainingAll("Hull", "not in the graph");
  }

  @Test
  void aQuickPathIsImprovedToWithinTheGap() {
    var problem =
        Routes.from(1)
            .neighbors(n -> n > 1000 ? List.of() : List.of(n + 1, 3 * n))
            .to(1000)
            .withHeuristic(n -> n == 1000 ? 0 : 1);
    // region incumbent
    var quick = AStar.create().withWeight(3).solve(problem);
    var better =
        BranchAndBound.bestFirst()
            .withGap(0.01)
            .on(problem, quick.moves())
            .run(Budget.ofTime(Duration.ofMinutes(1)).withStoredNodes(1_000_000));
    // endregion
    // 1000 is 1101001 in base 3: six triplings and three more ones.
    assertThat(better.cost()).isEqualTo(9);
    assertThat(better.bound()).isBetween(0.99 * 9, 9.0);
  }
}
