package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GameCommandsTest {
  private static final String BOARD = AdjacencySolveCommand.EXAMPLE;

  private static Cli run(String input, String line) {
    return Cli.withInput(input, line.replace("BOARD", BOARD).split(" "));
  }

  private static JsonNode json(String line) {
    return run("", line + " --json").succeeded().object();
  }

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmSolvesTheKnownPosition(GameAlgorithm algorithm) {
    JsonNode answer =
        json("adjacency solve --board BOARD --to-move o --moves-left 3 --algorithm " + algorithm);
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("value").asInt()).isEqualTo(8);
    assertThat(answer.get("depth").asInt()).isEqualTo(3);
    assertThat(answer.get("move").toString()).isIn("[2,4]", "[4,6]", "[7,4]");
  }

  @Test
  void aFinishedGameHasNoMoveAndASmallBudgetNoProof() {
    JsonNode over = json("adjacency solve --moves-left 0");
    assertThat(over.get("move").isNull()).isTrue();
    assertThat(over.get("status").asText()).isEqualTo("optimal");
    JsonNode hurried = json("adjacency solve --max-steps 0");
    assertThat(hurried.get("move")).hasSize(2);
    assertThat(hurried.get("status").asText()).isEqualTo("feasible");
  }

  @Test
  void aBatchSkipsItsHeadingsAndGoesOnAfterABadLine() {
    String input = "board,side,left\n" + BOARD + " O 9\n" + BOARD + "\tO\t3\t8\n";
    List<JsonNode> answers = run(input, "adjacency solve --batch - --json").exited(2).objects();
    assertThat(answers).hasSize(2);
    assertThat(answers.get(0).get("line").asInt()).isEqualTo(2);
    assertThat(answers.get(0).get("error").asText()).contains("moves left");
    assertThat(answers.get(1).get("value").asInt()).isEqualTo(8);
  }

  @Test
  void aMistypedMoveIsAskedForAgain() {
    Cli game =
        run("x\n\n9 9\n8 1\n6 1\n5,1\n(1, 6)\n15\n", "adjacency play --o human --rounds 2 --json");
    JsonNode end = game.succeeded().object();
    assertThat(game.err()).contains("\"9 9\" is not", "8,1 is taken");
    assertThat(end.get("moves")).hasToString("[[6,1],[5,1],[1,6],[1,5]]");
    assertThat(end.get("winner").asText()).isEqualTo("O");
    assertThat(List.of(end.get("x").asInt(), end.get("o").asInt())).containsExactly(5, 7);
  }

  @Test
  void theEndOfInputEndsTheGameCleanly() {
    Cli game = run("4 4\n", "adjacency play --first O --max-steps 100").succeeded();
    assertThat(game.out()).contains("O (minimax) plays", "left unfinished");
  }

  @Test
  void aTournamentHasAnObjectForEachPairAndRepeatsOnThreads() {
    String line =
        "adjacency tournament --players minimax,genetic,random --rounds 2,3,4 --games 3"
            + " --max-steps 300 --seed 4 --json";
    List<JsonNode> pairs = run("", line).succeeded().objects();
    assertThat(pairs)
        .map(
            pair -> pair.get("players").get(0).asText() + "-" + pair.get("players").get(1).asText())
        .containsExactly("minimax-genetic", "minimax-random", "genetic-random");
    assertThat(pairs)
        .map(
            pair ->
                pair.get("wins").asInt() + pair.get("draws").asInt() + pair.get("losses").asInt())
        .containsOnly(9);
    assertThat(run("", line + " --threads 2").succeeded().objects())
        .map(pair -> pair.get("score"))
        .isEqualTo(pairs.stream().map(pair -> pair.get("score")).toList());
  }

  @ParameterizedTest
  @CsvSource({"4455, 18, 3|6", "44455554221, -15, \\d", "112233, 18, 4", "1122334, -18, null"})
  void connect4GivesTheScoreAndSeesAnImmediateWin(String moves, int value, String move) {
    JsonNode answer = json("connect4 --moves " + moves);
    assertThat(answer.get("value").asInt()).isEqualTo(value);
    assertThat(answer.get("move").toString()).matches(move);
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
  }

  @Test
  void aConnect4BatchMayCarryScores() {
    List<JsonNode> answers =
        run("Openings\nmoves score\n4455 0\n48\n112233\n", "connect4 --batch - --json")
            .exited(2)
            .objects();
    assertThat(answers).map(answer -> answer.path("value").asInt()).containsExactly(18, 0, 18);
    assertThat(answers.get(1).get("error").asText()).contains("move 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "adjacency; solve",
        "adjacency solve --board XO; 8 rows",
        "adjacency solve --board BOARD --moves-left 4; 0 to 3",
        "adjacency solve --to-move Z; --to-move",
        "adjacency solve --batch - --board BOARD; --board",
        "adjacency play --rounds 29; 2 to 28",
        "adjacency play --x nobody; nobody",
        "adjacency tournament --players minimax; two or more",
        "adjacency tournament --players human,random; not a bot",
        "adjacency tournament --games 0; games is 0",
        "connect4; --moves",
        "connect4 --moves 1111111; full",
        "connect4 --moves 11223345; was won",
        "connect4 --moves 40; move 2"
      })
  void badUsageIsRefusedWithItsCause(String line, String cause) {
    run("", line).refused(cause);
  }
}
