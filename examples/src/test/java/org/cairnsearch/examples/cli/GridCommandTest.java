package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cairnsearch.examples.grid.MovingAi;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridCommandTest {
  private static final String MAP = "type octile\nheight 3\nwidth 5\nmap\n.@.@.\n...T.\n...@.\n";
  private static final String ROUND_THE_WALL = "0\ta.map\t5\t3\t0\t0\t2\t0\t4\n";

  @TempDir Path folder;

  private Cli solve(String map, String scenarios, String... flags) throws IOException {
    String file = Files.writeString(folder.resolve("a.map"), map).toString();
    return Cli.withInput(
        scenarios,
        Stream.concat(Stream.of("grid", file, "-", "--json"), Stream.of(flags))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MAP,
        "```text\n" + MAP + "```",
        "\uFEFF# A room\r\nTYPE Octile\r\nWidth: 5.0\r\n\r\nHeight\t3\r\nMAP\r\n.@.@.\r\n\r\ng.st. \r\n...@.",
        "type,octile\rheight,3\rwidth,5\rmap,\r.,@,.,@,.\r.,.,.,T,.\r.,.,.,@,.\r"
      })
  void aRouteCutsNoCornerInAnyFormOfMap(String map) throws IOException {
    JsonNode answer = solve(map, "version 1\n" + ROUND_THE_WALL).succeeded().object();
    assertThat(answer.get("cost").asDouble()).isEqualTo(4);
    assertThat(answer.get("path")).hasToString("[[0,0],[0,1],[1,1],[2,1],[2,0]]");
  }

  @Test
  void eachScenarioHasItsOwnAnswerOrError() throws IOException {
    String scenarios =
        """
        version 1
        0 a.map 5
        0 a.map 5 3 0 0 4 0 0
        0 my map.map 5 3 2 2 2 2 0
        0 a.map 5 3 1 0 0 0 1
        0 a.map 5 3 0 0 5 0 1
        0 a.map 6 3 0 0 0 1 1
        """;
    assertThat(solve(MAP, scenarios, "--threads", "2").exited(2).objects())
        .map(JsonNode::toString)
        .satisfiesExactly(
            cutShort -> assertThat(cutShort).contains("\"line\":2", "9 fields"),
            walledOff -> assertThat(walledOff).contains("infeasible", "\"path\":null"),
            there -> assertThat(there).contains("optimal", "\"path\":[[2,2]]"),
            blocked -> assertThat(blocked).contains("(1, 0) is not a free cell"),
            outside -> assertThat(outside).contains("the goal's x"),
            otherMap -> assertThat(otherMap).contains("6 by 3"));
  }

  @Test
  void badFilesAreRefusedWithTheirCauseAndPlace() throws IOException {
    solve("height 8192\nwidth 8192\nmap\n", ROUND_THE_WALL).refused("cut short", "8192 rows");
    solve("height 2000000000\nwidth 5\nmap\n", ROUND_THE_WALL).refused("line 1", "8192");
    solve(MAP + ".....\n", ROUND_THE_WALL).refused("line 8", "more rows");
    solve(MAP.replace("...T.", "...T"), ROUND_THE_WALL).refused("line 6", "4 cells");
    solve(MAP.replace("...T.", "...?."), ROUND_THE_WALL).refused("line 6", "cell 4");
    solve("width 5\n" + MAP, ROUND_THE_WALL).refused("line 4", "twice");
    solve(MAP.replace("octile", "hex"), ROUND_THE_WALL).refused("line 1", "octile");
    solve(ROUND_THE_WALL, ROUND_THE_WALL).refused("not a map");
    solve(MAP, "version 1\n").refused("no scenario");
    solve(MAP, ROUND_THE_WALL, "--algorithm", "dijkstra", "--weight", "2").refused("--weight");
  }

  @Test
  void aSpentBudgetLeavesABoundAndNoPath() throws IOException {
    JsonNode answer = solve(MAP, ROUND_THE_WALL, "--max-steps", "1").exited(3).object();
    assertThat(answer.get("path").isNull()).isTrue();
    assertThat(answer.get("bound").asDouble()).isBetween(2.0, 4.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"astar", "dijkstra"})
  void theArenaHasItsPublishedLengths(String algorithm) {
    Path scenarios = ReferenceData.path("movingai/arena.map.scen");
    String map = ReferenceData.path("movingai/arena.map").toString();
    List<Line> lines = MovingAi.scenarios(Text.read(scenarios));
    assertThat(
            Cli.run("grid", map, scenarios.toString(), "--algorithm", algorithm, "--json")
                .succeeded()
                .objects())
        .hasSize(160)
        .zipSatisfy(
            lines,
            (answer, line) ->
                assertThat(answer.get("cost").asDouble())
                    .isCloseTo(MovingAi.knownLength(line), within(0.001)));
  }
}
