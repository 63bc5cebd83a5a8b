package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactTourCommandTest {
  private static Cli solve(String arguments) {
    return Cli.run(("tsp --json --algorithm bnb " + arguments).split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "burma14, 3323",
    "gr17, 2085",
    "ulysses22, 7013",
    "fri26, 937",
    "bayg29, 1610",
    "bays29, 2020"
  })
  void publishedOptimaAreProved(String name, int optimum) {
    String file = ReferenceData.path("tsplib/" + name + ".tsp").toString();
    JsonNode answer = Cli.run("tsp", file, "--algorithm", "bnb", "--json").succeeded().object();
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("cost").asInt()).isEqualTo(optimum);
    assertThat(answer.get("bound").asInt()).isEqualTo(optimum);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 12})
  void theTourHasEachCityOnce(int size) {
    JsonNode answer = solve("--seed 1 --random " + size).succeeded().object();
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("tour"))
        .map(JsonNode::asInt)
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, size).boxed().toList());
  }

  @Test
  void aSpentBudgetLeavesATourAndABound() {
    JsonNode answer = solve("--seed 1 --random 90 --max-steps 2").succeeded().object();
    double cost = answer.get("cost").asDouble();
    assertThat(answer.get("status").asText()).isEqualTo("feasible");
    assertThat(answer.get("bound").asDouble()).isStrictlyBetween(0.9 * cost, cost);
  }

  @Test
  void whatItCannotDoIsRefused() {
    solve("--random 3000").refused("3000", "2500");
    solve("--random 9 --temperature 1").refused("--temperature");
    Cli.run("tsp", "--random", "9", "--gap", "0.1").refused("--gap");
  }
}
