package org.cairnsearch.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ticker;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cairnsearch.examples.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
  private static Cli doubling(String input, String args) {
    return Cli.run(DoublingCommand.ALONE, input, t -> {}, ("doubling " + args).split(" "));
  }

  @Test
  void jsonHasTheCommonKeys() {
    Cli run = doubling("", "--to 10 --json --seed -5").succeeded();
    assertThat(run.out())
        .matches(
            "\\{\"status\":\"optimal\",\"stopReason\":\"proved\",\"steps\":\\d+,\"millis\":[\\d.]+,"
                + "\"seed\":-5,\"goal\":10,\"cost\":3}\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aProofOfNoSolutionIsSuccessAndItsCostIsNull() {
    JsonNode answer = doubling("", "--to 3 --json").succeeded().object();
    assertThat(answer.get("status").asText()).isEqualTo("infeasible");
    assertThat(answer.get("cost").isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"--max-steps 1e1, step-limit", "--time 0, time-limit"})
  void aBudgetThatRunsOutGivesThree(String budget, String reason) {
    JsonNode answer = doubling("", "--to 100000 --json " + budget).exited(3).object();
    assertThat(answer.get("stopReason").asText()).isEqualTo(reason);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aBatchKeepsItsOrderAndGoesOnAfterABadLine(int threads) {
    String input =
        "# goals\nten\n"
            + IntStream.range(0, 900)
                .mapToObj(i -> 1 + i % 40 + "\n")
                .collect(Collectors.joining());
    Cli run = doubling(input, "--batch - --json --threads " + threads).exited(2);
    List<JsonNode> objects = run.objects();
    assertThat(objects).hasSize(901);
    assertThat(objects.get(0).toString())
        .isEqualTo(
            "{\"line\":2,\"error\":\"the goal must be a whole number, but is \\\"ten\\\"\"}");
    for (int i = 0; i < 900; i++) {
      assertThat(objects.get(i + 1).get("goal").asInt()).isEqualTo(1 + i % 40);
    }
    assertThat(run.err()).hasLineCount(1).contains("standard input, line 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--to 4 --time soon | --time | 500ms",
        "--to 4 --time -1s | --time | negative",
        "--to 4 --max-steps -1 | --max-steps | zero or more",
        "--to 4 --threads 0 | --threads | 1 to",
        "--to 4 --starts 2 | --starts | no effect",
        "--to 4 --checkpoint x | --checkpoint | cannot save",
        "--to 1.5 | --to | whole number",
        "--to 9999999999 | --to | too large",
        "--to 4 --algorithm magic | --algorithm | ida-star, faulty",
        "--to 4 --sead 1 | --sead | --seed",
        "--to 4 --batch - | --to | only one",
        "--json | FILE | give one",
        "no-such-file | no-such-file | no such file",
        ". | . | folder",
        "--batch - | standard input | no instance",
        "--to 4 --output no-such-folder/x | no-such-folder/x | does not exist"
      })
  void badUsageGetsOneMessage(String args, String place, String cause) {
    doubling("", args).refused(place, cause);
  }

  @Test
  void aMessageIsOneShortLineWhateverWasTyped() {
    doubling("", "--to 4 --a\n\033b").refused("--a??b");
    assertThat(doubling("", "--" + "x".repeat(9000)).exited(2).err()).hasSizeLessThan(1000);
  }

  @Test
  void aNumberMayHaveAnySpaceAroundIt() {
    assertThat(Values.toDouble("\u20030.5\u2028")).isEqualTo(0.5);
  }

  @Test
  void helpIsAlsoACommand() {
    assertThat(Cli.run("help", "demo").succeeded()).isEqualTo(Cli.run("demo", "--help"));
  }

  @Test
  void aMissingOrUnknownCommandListsTheCommands() {
    Cli.run().refused("demo");
    Cli.run("nonsense").refused("nonsense", "demo");
  }

  @ParameterizedTest
  @CsvSource({"500ms, 500", "5s, 5000", "2m, 120000", "1.5, 1500", "1 H, 3600000"})
  void durationsHaveUnits(String text, long millis) {
    assertThat(Values.toDuration(text)).isEqualTo(Duration.ofMillis(millis));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--to 4", "--batch - --threads 2"})
  void aFaultGivesOne(String args) {
    assertThat(doubling("4\n5", args + " --algorithm faulty").exited(1).err()).contains("planted");
  }

  @Test
  void ctrlCPrintsTheRunningInstanceAndSkipsTheRest() {
    Cli run = doubling("1000\n4\n", "--batch - --json --algorithm interrupted").exited(130);
    assertThat(run.object().get("stopReason").asText()).isEqualTo("cancelled");
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 141, 0", "No space left on device, 2, 1"})
  void aFailedOutputEndsTheRun(String failure, int exit, int messages) {
    var out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(InputStream.nullInputStream(), out, err, false, null);
    assertThat(Cairn.run(DoublingCommand.ALONE, terminal, "doubling", "--to", "4").number)
        .isEqualTo(exit);
    assertThat(err.toString(UTF_8).lines()).hasSize(messages);
  }

  @Test
  void anOlderOutputSurvivesAFailedRun(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    doubling("", "--to 4 --algorithm faulty --output " + file).exited(1);
    assertThat(file).hasContent("old");
    doubling("", "--to 4 --output " + file).succeeded();
    assertThat(file).hasContent("done");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de", "ar-EG"})
  void theLocaleChangesNothing(String language) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(doubling("10", "- --algorithm IDA-STAR --time 60.5 --seed 1").succeeded().out())
          .matches("cost 3\noptimal \\(proved\\): \\d+ steps in [\\d.]+ m?s, seed 1\n");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void jsonTakesNestedValuesAndKeepsTextAsText() throws IOException {
    var out = new StringWriter();
    Object[] values = {new int[][] {{1}}, new double[] {2, .5, Double.NaN}, "a\"\n", true, null};
    Json.writeLine(out, Map.of("v", Arrays.asList(values)));
    assertThat(out).hasToString("{\"v\":[[[1]],[2,0.5,null],\"a\\\"\\n\",true,null]}\n");
  }

  @Test
  void theBarWaitsASecondAndIsErasedBeforeOutput() {
    var now = new AtomicLong();
    var screen = new ByteArrayOutputStream();
    Ticker clock =
        new Ticker() {
          @Override
          public long read() {
            return now.get();
          }
        };
    var terminal = new Terminal(InputStream.nullInputStream(), screen, screen, true, clock);
    now.set(999_000_000);
    terminal.progress.show(OptionalDouble.of(0.4), () -> "early");
    now.set(1_000_000_000);
    terminal.progress.show(OptionalDouble.of(0.5), () -> "best 7");
    terminal.println(terminal.paint(Terminal.RED, "x"));
    assertThat(screen.toString(UTF_8))
        .isEqualTo("\r\033[K[##########          ] 1 s  best 7\r\033[K\033[31mx\033[0m\n");
  }
}
