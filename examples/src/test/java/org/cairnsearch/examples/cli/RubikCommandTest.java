package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.cairnsearch.problems.rubik.Cube;
import org.junit.jupiter.api.Test;

class RubikCommandTest {
  private static final String AFTER_R = "UUFUUFUUFRRRRRRRRRFFDFFDFFDDDBDDBDDBLLLLLLLLLUBBUBBUBB";

  @Test
  void solvesFaceletsInOneArgumentOrSeveral() {
    JsonNode answer = Cli.run("rubik", AFTER_R, "--json").succeeded().object();
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("facelets").asText()).isEqualTo(AFTER_R);
    assertThat(answer.get("moves")).hasToString("[\"R'\"]");
    assertThat(answer.get("length").asInt()).isEqualTo(1);
    assertThat(answer.has("seed")).isFalse();
    Cli inTwo = Cli.run("rubik", AFTER_R.substring(0, 9), AFTER_R.substring(9));
    assertThat(inTwo.succeeded().out()).contains("1 move: R'");
  }

  @Test
  void drawsTheNetInTheColorsThatWereTyped() {
    Cli run = Cli.run("rubik", "yygyygyyg ooooooooo ggwggwggw wwbwwbwwb rrrrrrrrr ybbybbybb");
    assertThat(run.succeeded().out())
        .startsWith(
            "           Y  Y  G\n".repeat(3)
                + " R  R  R   G  G  W   O  O  O   Y  B  B\n".repeat(3)
                + "           W  W  B\n".repeat(3));
    var nowhere = OutputStream.nullOutputStream();
    var colored = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, true, null);
    assertThat(RubikNet.STANDARD.draw(Cube.solved(), colored)).contains("48;5;196m R \033[0m");
  }

  @Test
  void aRandomCubeRepeatsWithItsSeedAndComesWithItsScramble() {
    JsonNode answer = Cli.run("rubik", "--random", "--seed", "7", "--json").succeeded().object();
    String scramble = spaced(answer.get("scramble"));
    assertThat(Cube.ofScramble(scramble).facelets()).isEqualTo(answer.get("facelets").asText());
    assertThat(Cube.ofScramble(scramble + " " + spaced(answer.get("moves"))).isSolved()).isTrue();
    assertThat(Cli.run("rubik", "--random", "--seed", "7").out()).contains("scramble: " + scramble);
  }

  @Test
  void aBatchTellsFaceletsFromScramblesAndGoesOnAfterABadLine() {
    String input = "Scrambles\n" + AFTER_R + "\nR Q\n\n" + "R U R’ U’ ".repeat(12) + "# none\nF2\n";
    List<JsonNode> answers =
        Cli.withInput(input, "rubik", "--batch", "-", "--json").exited(2).objects();
    assertThat(answers)
        .extracting(answer -> answer.get("line").asInt())
        .containsExactly(2, 3, 5, 6);
    assertThat(answers.get(1).get("error").asText()).contains("\"Q\" is not a move");
    assertThat(answers)
        .extracting(answer -> spaced(answer.path("moves")))
        .containsExactly("R'", "", "", "F2");
  }

  @Test
  void saysWhatWasProvedAndWhatWasNot() {
    assertThat(Cli.run("rubik", "--scramble", "R U F", "--max-length", "2").succeeded().out())
        .contains("no solution has 2 moves or fewer", "infeasible");
    JsonNode none = Cli.run("rubik", "--random", "--max-steps", "0", "--json").exited(3).object();
    assertThat(none.get("moves").isNull()).isTrue();
    assertThat(
            Cli.run("rubik", "--random", "--seed", "1", "--optimal", "--max-steps", "2000000")
                .out())
        .contains("the shortest has at least", "feasible (step limit)");
  }

  @Test
  void solvesTowardsAPatternFromAScrambleWithComments() {
    Cli run = Cli.run("rubik", "--scramble", "R // first\nU", "--pattern", AFTER_R);
    assertThat(run.succeeded().out()).contains("1 move: U'");
  }

  @Test
  void refusesBadUsageAndImpossibleCubes() {
    Cli.run("rubik").refused("FACELETS", "--scramble");
    Cli.run("rubik", AFTER_R, "--random").refused("only one");
    Cli.run("rubik", AFTER_R + "U").refused("55");
    Cli.run("rubik", "--random", "--max-length", "-1").refused("--max-length is -1");
    Cli.run("rubik", "--random", "--pattern", "(R").refused("--pattern", "never closed");
    Cli.withInput("\n", "rubik", "--batch", "-").refused("no cube");
  }

  private static String spaced(JsonNode moves) {
    return Streams.stream(moves).map(JsonNode::asText).collect(Collectors.joining(" "));
  }
}
