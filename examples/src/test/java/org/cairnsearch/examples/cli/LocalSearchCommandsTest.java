package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands {@code tsp}, {@code qap} and {@code roster}, and the flags that they share. */
class LocalSearchCommandsTest {
  /** Six points round a rectangle of 20 by 10, out of order. */
  private static final String RECTANGLE =
      """
      DIMENSION: 6
      EDGE_WEIGHT_TYPE: EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 20 10
      3 10 0
      4 0 10
      5 20 0
      6 10 10
      """;

  /** The heaviest flow must go the shortest way: 2 (5 * 8 + 3 * 13 + 2 * 15) = 218. */
  private static final String THREE_SITES = "3\n0 5 2\n5 0 3\n2 3 0\n0 15 8\n15 0 13\n8 13 0";

  private static Cli run(String input, String line) {
    return Cli.withInput(input, line.split(" "));
  }

  private static JsonNode json(String input, String line) {
    return run(input, line + " --seed 1 --json").succeeded().object();
  }

  static Stream<String> algorithms() {
    return Stream.of(AlgorithmOptions.NAMES.split(", "));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyAlgorithmSolvesATinyTourAndAssignment(String algorithm) {
    String flags = " - --max-steps 5000 --algorithm " + algorithm;
    JsonNode tour = json(RECTANGLE, "tsp" + flags);
    assertThat(tour.get("tour").toString()).isIn("[1,3,5,2,6,4]", "[1,4,6,2,5,3]");
    assertThat(tour.get("cost").asInt()).isEqualTo(60);
    assertThat(tour.get("status").asText()).isEqualTo("feasible");
    JsonNode layout = json(THREE_SITES, "qap" + flags);
    assertThat(layout.get("assignment")).hasToString("[1,3,2]");
    assertThat(layout.get("cost").asInt()).isEqualTo(218);
  }

  @Test
  void textShowsTheAnswerAndItsCost() {
    assertThat(run(RECTANGLE, "tsp - --max-steps 5000 --seed 1").out()).contains("length 60");
    assertThat(run(THREE_SITES, "qap - --max-steps 500 --seed 1").out())
        .contains("sites 1 3 2", "cost 218");
    assertThat(run("", "roster --days 9 --max-steps 5000 --seed 1").out())
        .contains("MTWTFSS MT", "nurse 8", "hard rules broken 0");
  }

  @ParameterizedTest
  @CsvSource({"tsp, tour", "qap, assignment"})
  void aProblemOfOneElementEndsByItself(String command, String key) {
    JsonNode answer = json("", command + " --random 1");
    assertThat(answer.get(key)).hasToString("[1]");
    assertThat(answer.get("stopReason").asText()).isEqualTo("no-moves");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsp --random 40", "qap --random 15", "roster --nurses 12 --days 28"})
  void aSeedRepeatsTheAnswerAndACheckpointKeepsIt(String command, @TempDir Path folder) {
    String line = command + " --max-steps 4000";
    JsonNode plain = json("", line);
    for (int i = 0; i < 2; i++) {
      var args = Stream.of(line + " --seed 1 --json").flatMap(l -> Stream.of(l.split(" ")));
      var file = Stream.of("--checkpoint", folder.resolve("saved").toString());
      JsonNode saved = Cli.run(Stream.concat(args, file).toArray(String[]::new)).object();
      for (String key : List.of("tour", "assignment", "roster", "cost", "steps")) {
        assertThat(saved.get(key)).as(key).isEqualTo(plain.get(key));
      }
    }
  }

  @Test
  void aRosterStaffsEveryShiftWithinTheRules() {
    JsonNode answer = json("", "roster --max-steps 30000");
    List<String> rows = Streams.stream(answer.get("roster")).map(JsonNode::asText).toList();
    assertThat(answer.get("violation").asInt()).isZero();
    assertThat(rows).hasSize(8).noneMatch(row -> row.matches(".*(N[EL]|[ELN]{6}).*"));
    for (int day = 0; day < 14; day++) {
      int column = day;
      assertThat(rows.stream().map(row -> row.charAt(column)).sorted())
          .containsExactly('.', '.', '.', 'E', 'E', 'L', 'L', 'N');
    }
  }

  @Test
  void tooFewNursesGiveTheClosestRosterAndNoClaim() {
    JsonNode answer =
        run("", "roster --nurses 4 --days 2 --max-steps 3000 --seed 1 --json").exited(3).object();
    assertThat(answer.get("status").asText()).isEqualTo("unknown");
    assertThat(answer.get("violation").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "annealing, --temperature 1e6",
    "annealing --temperature 1e6, --cooling 0.5",
    "annealing --temperature 1e6, --beta 0.1",
    "annealing --temperature 1e6, --final-temperature 1e6",
    "tabu, --tenure 1",
    "late, --history 3000",
    "ils, --shake 30",
    "vns, --shake-after 5",
    "restart, --restarts 0",
    "genetic, --population 4",
    "genetic, --generations 1",
    "genetic, --selection roulette",
    "genetic, --elites 90",
    "genetic, --crossover-rate 0",
    "genetic, --mutation-rate 1",
    "genetic, --local-steps 100"
  })
  void aParameterChangesTheSearch(String algorithm, String flag) {
    String line = "qap --random 25 --max-steps 15000 --algorithm " + algorithm;
    assertThat(json("", line + " " + flag).get("assignment"))
        .isNotEqualTo(json("", line).get("assignment"));
  }

  @ParameterizedTest
  @CsvSource({
    "tsp, FILE",
    "tsp - --random 5, only one",
    "tsp --random 0, give 1 to",
    "tsp -, EDGE_WEIGHT_TYPE",
    "tsp --random 5 --algorithm breakout, annealing",
    "tsp --random 5 --tenure 3, --tenure has no effect on annealing",
    "tsp --random 5 --algorithm tabu --temperature 3, --temperature has no effect on tabu",
    "tsp --random 5 --cooling 0.9, need a --temperature",
    "tsp --random 5 --temperature 1 --cooling 0.9 --beta 1, only one",
    "tsp --random 5 --temperature 0, --temperature",
    "qap --random 1001, give 1 to 1000",
    "qap --random 5 --tenure 3, without --algorithm",
    "qap --random 5 --algorithm genetic --population 1, --population",
    "roster --nurses 0, nurses is 0",
    "roster --days 367, days is 367"
  })
  void badUsageIsRefusedWithItsCause(String line, String cause) {
    run("", line).refused(cause);
  }
}
