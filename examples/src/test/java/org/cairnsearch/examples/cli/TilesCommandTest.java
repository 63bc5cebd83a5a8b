package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ObjectArrays;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.Goal;
import org.cairnsearch.problems.tiles.Slide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TilesCommandTest {
  private static final String TWELVE = "1 2 3 4 5 14 6 _ 9 7 12 8 13 11 10 15";
  private static final String TWENTY = "6 7 5 3 1 _ 2 4 9 15 11 8 13 10 14 12";
  private static final String UNSOLVABLE = "2 1 6 5 3 4 8 7 13 9 11 10 14 _ 12 15";

  /** One of the two 8-puzzles that take 31 moves, the most of any. */
  private static final String HARDEST = "8 6 7 2 5 4 3 0 1";

  private static final List<String> ALGORITHMS =
      List.of("ida", "astar", "bnb", "dfbnb", "ids", "bfs", "beam");

  private static Cli tiles(String... args) {
    return Cli.run(ObjectArrays.concat("tiles", args));
  }

  private static JsonNode solve(String board, String... flags) {
    String[] args =
        ObjectArrays.concat(new String[] {"--board", board, "--json"}, flags, String.class);
    JsonNode answer = tiles(args).succeeded().object();
    if (!answer.get("moves").isNull()) {
      Board played = Board.parse(board);
      answer.get("moves").forEach(move -> played.slide(Slide.Direction.valueOf(move.asText())));
      assertThat(played).isEqualTo(Goal.BLANK_LAST.board(played.rows(), played.columns()));
      assertThat(answer.get("moves")).hasSize(answer.get("length").asInt());
    }
    return answer;
  }

  @Test
  void knownBoardsHaveTheirSumsAndLengths() {
    Map<String, String> known =
        Map.of(
            TWELVE,
            "optimal 24 12",
            "1 2 4 7 10 _ 9 3 5 12 6 8 13 14 11 15",
            "optimal 28 18",
            TWENTY,
            "optimal 38 20",
            UNSOLVABLE,
            "infeasible 15 null",
            "2 1 3 5 7 4 10 8 9 6 11 12 13 14 _ 15",
            "infeasible 11 null");
    known.forEach(
        (board, expected) -> {
          for (JsonNode answer :
              List.of(
                  solve(board), solve(board, "--algorithm", "bnb", "--heuristic", "misplaced"))) {
            assertThat(
                    answer.get("status").asText()
                        + " "
                        + answer.get("inversionSum")
                        + " "
                        + answer.get("length"))
                .isEqualTo(expected);
          }
        });
  }

  @Test
  void everyAlgorithmSolvesAndRefusesAtOnce() {
    for (String algorithm : ALGORITHMS) {
      assertThat(solve(TWELVE, "--algorithm", algorithm).get("length").asInt()).isEqualTo(12);
      assertThat(solve("1 2 3 0", "--algorithm", algorithm).get("status").asText())
          .isEqualTo("optimal");
      JsonNode refused = solve(UNSOLVABLE, "--algorithm", algorithm);
      assertThat(refused.get("status").asText()).as(algorithm).isEqualTo("infeasible");
      assertThat(refused.get("steps").asInt()).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void strongerHeuristicsTakeFewerNodes() {
    List<Long> steps =
        List.of("linear-conflict", "manhattan", "misplaced").stream()
            .map(name -> solve(TWENTY, "--heuristic", name).get("steps").asLong())
            .toList();
    assertThat(steps).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void aWeightKeepsItsPromiseAndClaimsNoProof() {
    for (double weight : new double[] {1.1, 1.7, 3}) {
      JsonNode answer = solve(HARDEST, "--weight", "" + weight);
      int length = answer.get("length").asInt();
      assertThat(length).isBetween(31, (int) (31 * weight));
      assertThat(answer.get("bound").asDouble()).isLessThanOrEqualTo(31);
      assertThat(answer.get("status").asText())
          .isEqualTo(answer.get("bound").asDouble() == length ? "optimal" : "feasible");
    }
    tiles("--board", HARDEST, "--weight", "2", "--algorithm", "ida").refused("--algorithm astar");
  }

  @Test
  void textShowsTheCountsAndEachBoard() {
    assertThat(tiles("--board", "1 2 3 / 4 _ 6 / 7 5 8").succeeded().out())
        .contains("smaller after it 0 0 0 0 0 1 1 0 4", "inversion sum 6: solvable")
        .containsSubsequence(
            "1. DOWN\n1 2 3\n4 5 6\n7 _ 8", "2. RIGHT\n1 2 3\n4 5 6\n7 8 _", "2 moves: DOWN RIGHT");
    assertThat(tiles("--board", UNSOLVABLE).succeeded().out()).contains("15: unsolvable");
  }

  @Test
  void aBatchKeepsItsOrderAndGoesOnAfterABadLine() {
    Cli run =
        Cli.withInput(
            "Boards\n1 0 2 3 4 5\n1 1 2 3 4 5\n\n0 1 2 3 4 5\n",
            "tiles",
            "--batch",
            "-",
            "--size",
            "2x3",
            "--goal",
            "blank-first",
            "--threads",
            "2",
            "--json");
    List<JsonNode> answers = run.exited(2).objects();
    assertThat(answers).extracting(answer -> answer.get("line").asInt()).containsExactly(2, 3, 5);
    assertThat(answers.get(0).get("moves")).hasToString("[\"LEFT\"]");
    assertThat(answers.get(1).get("error").asText()).contains("1 is repeated");
    assertThat(run.err()).contains("line 1: skipped as a title");
  }

  @Test
  void aSeedFixesTheRandomBoard() {
    String[] args = {"--random", "--size", "2x4", "--seed", "5", "--json"};
    JsonNode answer = tiles(args).succeeded().object();
    assertThat(answer.get("seed").asInt()).isEqualTo(5);
    assertThat(answer.get("board")).hasSize(8).isEqualTo(tiles(args).object().get("board"));
    assertThat(tiles("--random", "--scramble", "9", "--json").object().get("length").asInt())
        .isIn(1, 3, 5, 7, 9);
    assertThat(
            tiles("--random", "--max-inversions", "4", "--size", "3", "--json")
                .object()
                .get("inversionSum")
                .asInt())
        .isLessThanOrEqualTo(4);
  }

  @Test
  void aSearchOutOfBudgetSaysSoAndResumesFromItsCheckpoint(@TempDir Path folder) {
    String saved = folder.resolve("saved").toString();
    JsonNode stopped =
        tiles("--board", HARDEST, "--max-steps", "100", "--checkpoint", saved, "--json")
            .exited(3)
            .object();
    assertThat(stopped.get("status").asText()).isEqualTo("unknown");
    assertThat(solve(HARDEST, "--checkpoint", saved).get("steps"))
        .isEqualTo(solve(HARDEST).get("steps"));
    assertThat(solve(HARDEST, "--threads", "2").get("length").asInt()).isEqualTo(31);
  }

  @Test
  void aSearchResumedEveryFewStepsEndsLikeAnUnbrokenOne(@TempDir Path folder) {
    String saved = folder.resolve("saved").toString();
    for (int steps = 50; steps < 60; steps++) {
      Cli stopped =
          tiles(
              "--board",
              HARDEST,
              "--heuristic",
              "manhattan",
              "--max-steps",
              "" + steps,
              "--checkpoint",
              saved,
              "--json");
      assertThat(stopped.exited(3).object().get("steps").asInt()).isEqualTo(steps);
    }
    assertThat(solve(HARDEST, "--heuristic", "manhattan", "--checkpoint", saved).get("steps"))
        .isEqualTo(solve(HARDEST, "--heuristic", "manhattan").get("steps"));
  }

  @Test
  void badInputIsNamed() {
    tiles("--board", "1 2 3 4 5 6 7 8 9 10 11 12 13 15 0").refused("14 is missing");
    tiles("--board", "1 2 3 4 5 5 7 8 0").refused("5 is repeated");
    tiles("--board", "1 2 3 4 5 66 7 8 0").refused("66");
    tiles("--random", "--size", "1x9").refused("--size", "2 to 64");
    tiles("--random", "--size", "big").refused("--size", "big");
    tiles("--random", "--weight", "0.5").refused("--weight", "0.5");
    tiles("--random", "--algorithm", "bfs", "--heuristic", "pdb").refused("--heuristic");
    tiles("--random", "--size", "9x9", "--heuristic", "pdb").refused("64 cells");
    tiles("--board", TWELVE, "--scramble", "3").refused("--scramble");
    tiles().refused("--board");
  }
}
