package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cairnsearch.problems.magicsquare.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MagicSquareCommandTest {
  private static Cli square(String input, String args) {
    return Cli.withInput(input, ("magic-square " + args).split(" "));
  }

  private static JsonNode answer(String input, String args) {
    return square(input, args + " --json").succeeded().object();
  }

  @Test
  void bothAlgorithmsPutTheBlockWhereItIsAskedFor() {
    for (String algorithm : List.of("staged", "vns")) {
      JsonNode answer =
          answer("", "--order 12 --block 10,2 --seed 1 --max-steps 1e8 --algorithm " + algorithm);
      Square square =
          Square.of(Streams.stream(answer.get("cells")).mapToInt(JsonNode::asInt).toArray());
      assertThat(square.isMagic()).isTrue();
      assertThat(List.of(square.get(9, 1), square.get(11, 3))).containsExactly(1, 9);
      assertThat(answer.get("status").asText()).isEqualTo("optimal");
    }
  }

  @Test
  void orderTwoEndsByItselfAndClaimsNoSolution() {
    for (String algorithm : List.of("staged", "vns")) {
      JsonNode answer = answer("", "--order 2 --algorithm " + algorithm);
      assertThat(answer.get("status").asText()).isEqualTo("feasible");
      assertThat(answer.get("cost").asInt()).isPositive();
    }
  }

  @Test
  void theOutputFileHasOneRowToALineAndPassesTheCheck(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("square.txt");
    assertThat(answer("", "--order 30 --block 1,28 --output " + file).has("cells")).isFalse();
    assertThat(Files.readAllLines(file)).hasSize(30);
    assertThat(answer("", "--block 1,28 --check " + file).get("status").asText())
        .isEqualTo("optimal");
    square("", "--block 1,27 --check " + file).refused("block");
  }

  @Test
  void checkGivesTheCostOfASquareThatIsNotMagic() {
    assertThat(square("1 2 3\n4 5 6\n7 8 9", "--check -").succeeded().out())
        .contains("not magic, cost 24");
    square("1 2\n2 4", "--check -").refused("line 2", "2 appears twice");
  }

  @Test
  void aBlockThatDoesNotFitIsRefusedWithTheCause() {
    square("", "--order 10 --block 9,1").refused("does not fit", "1 to 8");
    square("", "--order 10 --block 1,0").refused("does not fit", "1 to 8");
    square("", "--order 9 --block 1,1").refused("order 10 or more");
    square("", "--block 4").refused("ROW,COL");
    square("", "--block 1,99999999999").refused("--block");
  }

  @Test
  void flagsThatCannotApplyAreRefused() {
    square("", "--order 10001").refused("10000");
    square("", "--shake-after 5").refused("--shake-after");
  }
}
