package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnapsackCommandTest {
  private static final String CLEAN = "3 50\n60 10\n100 20\n120 30\n";

  private static Cli solve(String input, String... flags) {
    return Cli.withInput(
        input,
        Stream.concat(Stream.of("knapsack", "-", "--json"), Stream.of(flags))
            .toArray(String[]::new));
  }

  /** Needs some thousands of steps. The last item is never worth taking. */
  private static String hard(int lastValue) {
    RandomGenerator random = new SeededRandom(1);
    StringBuilder text = new StringBuilder("31 700001\n");
    for (int i = 0; i < 30; i++) {
      int weight = random.nextInt(1, 100_000);
      text.append(weight + 10_000).append(' ').append(weight).append('\n');
    }
    return text.append(lastValue).append(" 600000\n").toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        CLEAN + "0 1 1",
        "\uFEFFMy knapsack\r\n\r\n3,50\r\nValue,Weight\r\n60,10,\r\n100,20,\r\n120,30,",
        "# note\r3\r50\r60.0\t10\r1e2;20\r1.2e+02\u00a030\r",
        "3 50 60 10 100 20 120 30"
      })
  void everyFormOfAFileGivesTheSameAnswer(String input) {
    JsonNode answer = solve(input).succeeded().object();
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("items")).hasToString("[2,3]");
    assertThat(List.of("value", "weight", "bound"))
        .map(key -> answer.get(key).toString())
        .containsExactly("220", "50", "220");
  }

  @Test
  void decimalsAreExact() {
    JsonNode answer = solve("3 0.3\n0.1 0.1\n0.2 0.2\n0.25 0.21\n").succeeded().object();
    assertThat(answer.get("items")).hasToString("[1,2]");
    assertThat(answer.get("value").asDouble()).isEqualTo(0.3);
  }

  @Test
  void nothingToTakeIsAnOptimalAnswer() {
    for (String input : List.of("0 10", "1 0\n5 1", "2 3\n5 4\n0 1")) {
      assertThat(Cli.withInput(input, "knapsack", "-").succeeded().out())
          .contains("items none", "optimal");
    }
  }

  @Test
  void badInputIsRefusedWithItsCauseAndPlace() {
    solve("").refused("number of items");
    solve("500000 10\n1 1\n").refused("cut short", "1000000");
    solve("2000000000 10\n1 1\n").refused("line 1", "500000");
    solve("2 10\n1 1\n2 -2\n").refused("line 3", "weight");
    solve("2 10\n1 1\n2 x\n").refused("line 3", "weight");
    solve("1 10\n1 1\n2 2\n").refused("line 3", "after the last");
    solve("3 10\n1 2 3\n4 5 6\n").refused("line 2", "3 fields");
    solve("6 10\n1 1\n2 2\n3 3\n4 4\n1 1 1 1\n").refused("line 6", "item 5 of 6");
    solve("2 10 7\n1 1\n2 2\n").refused("line 1", "capacity");
    solve("2 10\n9e15 1\n9e15 1\n").refused("2^53");
    solve("1 10\n1e300 1\n").refused("line 2", "2^53");
    solve(CLEAN, "--gap", "2").refused("gap");
  }

  @Test
  void manyEqualItemsAreProved() {
    JsonNode answer = solve("50000 100001\n" + "7 7\n".repeat(50_000)).succeeded().object();
    assertThat(answer.get("value").asInt()).isEqualTo(99_995);
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
  }

  @Test
  void aStoppedSearchResumesOnlyOnItsOwnItems(@TempDir Path folder) {
    String file = folder.resolve("saved").toString();
    long optimum = solve(hard(1)).object().get("value").asLong();
    JsonNode stopped =
        solve(hard(1), "--checkpoint", file, "--max-steps", "20").succeeded().object();
    assertThat(stopped.get("status").asText()).isEqualTo("feasible");
    assertThat(optimum).isBetween(stopped.get("value").asLong(), stopped.get("bound").asLong());
    solve(hard(2), "--checkpoint", file).refused("another problem");
    assertThat(solve(hard(1), "--checkpoint", file).object().get("bound").asLong())
        .isEqualTo(optimum);
    assertThat(solve(hard(1), "--gap", "0.1").object().get("stopReason").asText())
        .isEqualTo("gap-reached");
  }

  @Test
  void pisingersInstancesAreProved() {
    for (Line line : Text.read(ReferenceData.path("knapsack/optima.tsv")).numericLines()) {
      String file = ReferenceData.path("knapsack/" + line.fields().get(0)).toString();
      JsonNode answer = Cli.run("knapsack", file, "--json").succeeded().object();
      assertThat(answer.get("status").asText()).isEqualTo("optimal");
      assertThat(answer.get("value")).hasToString(line.fields().get(3));
    }
  }
}
