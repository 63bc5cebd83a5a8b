package org.cairnsearch.examples.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MagicCubeCommandTest {
  private static final String IN_ORDER =
      IntStream.rangeClosed(1, 125).mapToObj(i -> i + (i % 5 == 0 ? "\n" : " ")).collect(joining());

  private static Cli cube(String input, String args) {
    return Cli.withInput(input, ("magic-cube " + args).split(" "));
  }

  private static JsonNode answer(String input, String args) {
    return ((ObjectNode) cube(input, args + " --json").succeeded().object()).without("millis");
  }

  private static Cube cells(JsonNode answer) {
    return Cube.of(Streams.stream(answer.get("cells")).mapToInt(JsonNode::asInt).toArray());
  }

  @Test
  void everyAlgorithmBeatsARandomCubeAndReportsItsOwnLines() {
    for (var algorithm : MagicCubeCommand.Algorithm.values()) {
      JsonNode answer =
          answer(
              "",
              "--seed 1 --max-steps 40000 --objective lines --algorithm " + Values.name(algorithm));
      int lines = cells(answer).magicLines();
      assertThat(answer.get("magicLines").asInt())
          .as("%s", algorithm)
          .isEqualTo(lines)
          .isGreaterThan(8);
      assertThat(answer.get("cost").asInt()).isEqualTo(answer.get("totalLines").asInt() - lines);
      assertThat(answer.get("status").asText()).isEqualTo("feasible");
    }
  }

  @Test
  void anOrderWithNoSolutionEndsAndClaimsNone() {
    for (int order = 2; order <= 4; order++) {
      JsonNode answer = answer("", "--max-steps 20000 --order " + order);
      assertThat(answer.get("status").asText()).isEqualTo("feasible");
      assertThat(answer.get("magicLines").asInt()).isLessThan(answer.get("totalLines").asInt());
    }
    assertThat(answer("", "--order 2").get("status").asText()).isEqualTo("feasible");
    assertThat(answer("", "--order 1").get("status").asText()).isEqualTo("optimal");
  }

  @Test
  void noBudgetAtAllStillGivesACube() {
    assertThat(cells(answer("", "--max-steps 0")).order()).isEqualTo(5);
    assertThat(cells(answer(IN_ORDER, "--start - --max-steps 0")).cells()).isSorted();
  }

  @Test
  void theClassicSettingsCanBeGiven() {
    assertThat(
            count(
                "genetic --population 10 --generations 50 --mutation-rate 0.05 --selection roulette",
                "generations"))
        .isEqualTo(50);
    assertThat(count("restart --restarts 2", "restarts")).isEqualTo(2);
    assertThat(count("annealing --temperature 2000 --cooling 0.999 --max-steps 1000", "stuck"))
        .isGreaterThan(300);
  }

  private static int count(String algorithm, String name) {
    return answer("", "--seed 1 --objective sqrt --algorithm " + algorithm)
        .get("counts")
        .get(name)
        .asInt();
  }

  @Test
  void checkCountsTheLinesThroughTheCenterOfACubeInOrder() {
    assertThat(cube(IN_ORDER, "--check -").succeeded().out()).contains("13 of 109 lines are magic");
  }

  @Test
  void checkAcceptsTrumpAndBoyersCube() {
    String file = ReferenceData.path("magic/trump-boyer-5.txt").toString();
    JsonNode answer = Cli.run("magic-cube", "--check", file, "--json").succeeded().object();
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
  }

  @Test
  void aBadStartIsRefusedWithTheCause() {
    cube(IN_ORDER.replace(" 17 ", " 16 "), "--start -").refused("line 4", "16 appears twice");
    cube(IN_ORDER.replace(" 17 ", " 126 "), "--start -").refused("line 4", "126");
    cube(IN_ORDER.replace(" 17 ", " x "), "--start -").refused("line 4", "x");
    cube(IN_ORDER.replace(" 17 ", " "), "--start -").refused("124 numbers", "125");
    cube(IN_ORDER, "--start - --order 4").refused("--order is 4", "order 5");
    cube(IN_ORDER, "--start - --paired").refused("not paired");
    cube("", "--start no-such-file").refused("no-such-file");
  }

  @Test
  void flagsThatCannotApplyAreRefused() {
    cube("", "--order 0").refused("1 to 100");
    cube("", "--order 6 --algorithm tree").refused("order 5");
    cube("", "--order 6 --paired").refused("order 5");
    cube(IN_ORDER, "--start - --algorithm tree").refused("--start");
    cube("", "--algorithm tabu --beam-width 5").refused("--beam-width");
    cube("", "--temperature 5").refused("--temperature");
  }

  @Test
  void theDefaultSearchResumesToTheResultOfAnUnbrokenRun(@TempDir Path folder) {
    String checkpoint = " --checkpoint " + folder.resolve("run");
    answer("", "--seed 3 --max-steps 70001" + checkpoint);
    assertThat(answer("", "--max-steps 200000" + checkpoint))
        .isEqualTo(answer("", "--seed 3 --max-steps 200000"));
  }
}
