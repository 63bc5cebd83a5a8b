package org.cairnsearch.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Ctrl-C, closed pipes, unwritable files and locales, in each command. */
class EveryCommandTest {
  /** A search that outlasts any test. */
  private static final String ENDLESS = "magic-cube --order 9 --algorithm annealing --time 1h";

  @TempDir Path folder;

  static List<String> usages() {
    return Usage.all();
  }

  private String[] arguments(String line) throws IOException {
    return Usage.arguments(line, folder).toArray(String[]::new);
  }

  private static Stream<String> names(CommandLine command) {
    return command.getSubcommands().isEmpty()
        ? Stream.of(command.getCommandSpec().qualifiedName().substring("cairn ".length()))
        : command.getSubcommands().values().stream().flatMap(EveryCommandTest::names);
  }

  @Test
  void everyCommandHasAUsage() {
    assertThat(names(Parser.of(Commands.all())).filter(name -> !name.equals("demo")))
        .allSatisfy(name -> assertThat(usages()).anyMatch(usage -> usage.startsWith(name + " ")));
  }

  @ParameterizedTest
  @MethodSource("usages")
  void ctrlCGivesTheResultSoFar(String usage) throws IOException {
    Cli run = Cli.run(Commands.all(), "", t -> t.interrupt.cancel(), arguments(usage + " --json"));
    assertThat(run.exited(130).err()).doesNotContain("cairn: ");
    // Of several instances, those that had not begun are left out.
    if (!usage.matches("(grid|compare|adjacency tournament) .*")) {
      assertThat(run.object().get("stopReason").asText()).isIn("cancelled", "proved");
    }
  }

  @ParameterizedTest
  @MethodSource("usages")
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Its Pipe is a pair of sockets.")
  void aClosedPipeEndsTheCommandInSilence(String usage) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    var err = new ByteArrayOutputStream();
    try (var out = Channels.newOutputStream(pipe.sink())) {
      var terminal = new Terminal(InputStream.nullInputStream(), out, err, false, null);
      assertThat(Cairn.run(Commands.all(), terminal, arguments(usage + " --max-steps 200")))
          .isEqualTo(ExitCode.CLOSED_PIPE);
    }
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("usages")
  void anUnwritableFileIsRefusedWithNoOutput(String usage) throws IOException {
    for (String flag : List.of("--report", "--checkpoint")) {
      runWithUnwritable(usage + " --max-steps 200", flag).refused("missing", "cannot be written");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ENDLESS + " --report",
        ENDLESS + " --checkpoint",
        ENDLESS + " --threads 2 --checkpoint",
        "tiles --random --size 8x8 --heuristic manhattan --checkpoint",
        "magic-square --order 300 --algorithm vns --time 1h --output",
        "compare " + ENDLESS + " --csv"
      })
  @Timeout(120)
  void anUnwritableFileIsRefusedBeforeTheSearch(String line) throws IOException {
    int cut = line.lastIndexOf(' ');
    runWithUnwritable(line.substring(0, cut), line.substring(cut + 1))
        .refused("missing", "cannot be written");
  }

  private Cli runWithUnwritable(String line, String flag) throws IOException {
    List<String> args = Usage.arguments(line + " " + flag, folder);
    args.add(folder.resolve("missing").resolve("file").toString());
    return Cli.run(args.toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("usages")
  void theLocaleChangesNothing(String usage) throws IOException {
    for (String form : List.of("", " --json")) {
      String[] args = arguments(usage + " --max-steps 200 --seed 1" + form);
      List<Cli> runs = Stream.of("en", "tr", "de").map(tag -> runIn(tag, args)).toList();
      assertThat(runs).containsOnly(runs.get(0));
    }
  }

  /** Blanks out the times. One with a decimal comma would stay, and so differ. */
  private static Cli runIn(String language, String[] args) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      Cli run = Cli.run(args);
      String timeless = run.out().replaceAll("[\\d.]+ m?s\\b|(?i)millis\\w*\":[\\d.E-]+", "");
      return new Cli(run.exit(), timeless.replaceAll(" +", " "), run.err());
    } finally {
      Locale.setDefault(before);
    }
  }

  /** The JVM treats the termination signal as it does Ctrl-C, which a build may have disabled. */
  @Test
  @Timeout(120)
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signal to send.")
  void aSignalledProcessPrintsItsBestResult() throws IOException, InterruptedException {
    Path saved = folder.resolve("saved");
    List<String> args = Usage.arguments(ENDLESS + " --json --checkpoint", folder);
    args.add(saved.toString());
    Process cairn = Jvm.of(Cairn.class, args.toArray(String[]::new)).start();
    try {
      while (cairn.isAlive() && !Files.exists(saved)) {
        Thread.sleep(10);
      }
      cairn.toHandle().destroy();
      String out = new String(cairn.getInputStream().readAllBytes(), UTF_8);
      var run =
          new Cli(cairn.waitFor(), out, new String(cairn.getErrorStream().readAllBytes(), UTF_8));
      assertThat(run.err()).isEmpty();
      assertThat(run.object().get("stopReason").asText()).isEqualTo("cancelled");
      assertThat(run.object().get("cells")).hasSize(9 * 9 * 9);
    } finally {
      cairn.destroyForcibly();
    }
  }
}
