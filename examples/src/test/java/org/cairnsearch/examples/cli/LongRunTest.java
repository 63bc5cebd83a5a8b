package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.local.LateAcceptance;
import org.cairnsearch.model.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;

/** Threads, starts and checkpoints, as every command gets them. */
class LongRunTest {
  @Command
  static final class Sort extends Subcommand {
    @Override
    void run(Session session) {
      var problem =
          Permutations.of(60).minimize(p -> IntStream.range(0, 60).map(i -> i * p.get(i)).sum());
      var result = session.search(LateAcceptance.create().on(problem));
      session.emit(Outcome.of(result).put("best", result.best()));
    }
  }

  private static Cli sort(String args) {
    var commands = List.of(Commands.entry("sort", Sort.class));
    return Cli.run(commands, "", terminal -> {}, ("sort --json " + args).split(" "));
  }

  private static JsonNode answer(String args) {
    return ((ObjectNode) sort(args).succeeded().object()).without("millis");
  }

  @Test
  void aSeedAndAWorkBudgetGiveTheSameResultOnAnyThreads() {
    String one = "--seed 3 --max-steps 4000";
    assertThat(answer(one + " --threads 2")).isEqualTo(answer(one));
    assertThat(sort(one + " --threads 2").err()).contains("--starts");
    assertThat(answer(one + " --starts 4 --threads 3"))
        .isEqualTo(answer(one + " --starts 4"))
        .isNotEqualTo(answer(one));
  }

  @Test
  void aResumedRunKeepsItsSeedAndEndsLikeAnUnbrokenOne(@TempDir Path folder) {
    String checkpoint = " --checkpoint " + folder.resolve("run");
    sort("--seed 3 --max-steps 1000" + checkpoint).succeeded();
    assertThat(answer("--max-steps 3000" + checkpoint))
        .isEqualTo(answer("--seed 3 --max-steps 3000"));
  }

  @Test
  void anotherFileIsNotTakenForACheckpoint(@TempDir Path folder) throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "keep this");
    sort("--checkpoint " + notes).refused("notes.txt", "not a Cairn checkpoint");
    assertThat(notes).hasContent("keep this");
  }

  @Test
  void aBatchHasNoCheckpoint() {
    Cli.run(DoublingCommand.ALONE, "4", t -> {}, "doubling", "--batch", "-", "--checkpoint", "x")
        .refused("--checkpoint", "batch");
  }
}
