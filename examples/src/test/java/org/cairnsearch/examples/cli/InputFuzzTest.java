package org.cairnsearch.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cairnsearch.Side;
import org.cairnsearch.examples.connect4.Rack;
import org.cairnsearch.examples.grid.MovingAi;
import org.cairnsearch.problems.adjacency.Position;
import org.cairnsearch.problems.rubik.Cube;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.testsupport.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Damaged files and flags get an answer or a message, and nothing else. */
class InputFuzzTest {
  /** Flags that would serve a page, build large tables, or lift the test's own budget. */
  private static final Set<String> LEFT_ALONE =
      Set.of(
          "--web", "--port", "--tables", "--optimal", "--max-steps", "--games", "--runs", "--help");

  private static final List<byte[]> VALUES =
      Fuzzer.samples("1", "2", "3", "0.5", "3x3", "2,2", "1s", "random=2..6:2");

  @TempDir Path folder;

  static List<Format> formats() {
    return Format.all();
  }

  static List<String> usages() {
    return Usage.all();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aReaderThrowsOnlyItsInputError(Format format) throws IOException {
    Fuzzer.run(
        Fuzzer.samples(format.samples().toArray(String[]::new)),
        300,
        input ->
            reads(
                input,
                bytes ->
                    format.reader().accept(Text.read(new ByteArrayInputStream(bytes), "file"))));
  }

  @Test
  void aScenarioOnABlockedCellIsAnInputError() {
    var grid = MovingAi.readMap(Text.of(Format.MAP, ""));
    var line = Text.of("0 a.map 4 3 3 0 2 1 0", "file").lines().get(0);
    assertThatCode(() -> MovingAi.readScenario(line, grid))
        .isInstanceOf(InputException.class)
        .hasMessage("file, line 1: the goal (2, 1) is not a free cell");
  }

  @Test
  void aFlagsValueThrowsOnlyTheInputError() throws IOException {
    fuzzString(Values::toDuration, "500ms", "1.5 h", "2");
    fuzzString(Values::toDouble, "0.95", "1e-3");
    fuzzString(value -> Values.toLong(value, 0, Long.MAX_VALUE), "1_000", "1e6");
    fuzzString(value -> Values.toEnum(ExitCode.class, value), "bad-input", "OK");
  }

  /** A string from a flag has not been through the decoder, which keeps some characters out. */
  @Test
  void aParserOfStringsThrowsOnlyItsInputError() throws IOException {
    fuzzString(Board::parse, "1 2 3 / 4 _ 5");
    fuzzString(Cube::ofScramble, "\"[R, U2]3 (r' x)2\"");
    fuzzString(Cube::ofFacelets, Cube.ofScramble("R U").facelets());
    fuzzString(Rack::after, "4444441");
    fuzzString(board -> Position.parse(board, Side.MAX), AdjacencySolveCommand.EXAMPLE);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aCommandSolvesWhatItsReaderLetsThrough(Format format) throws IOException {
    String budget = format.command().contains("--check") ? "" : " --max-steps 200 --seed 1";
    String[] args = Usage.arguments(format.command() + budget, folder).toArray(String[]::new);
    Fuzzer.run(
        Fuzzer.samples(format.samples().toArray(String[]::new)),
        10,
        input -> answers(Cli.withInput(new String(input, UTF_8), args)));
  }

  @ParameterizedTest
  @MethodSource("usages")
  void aCommandTakesOrRefusesAnyValueOfAnyFlag(String usage) throws IOException {
    List<String> base = Usage.arguments(usage + " --max-steps 200 --seed 1", folder);
    List<OptionSpec> options = optionsOf(base.toArray(String[]::new));
    assertThat(answers(Cli.run(base.toArray(String[]::new)))).isTrue();
    int round = 0;
    for (byte[] value : Fuzzer.mutations(VALUES, options.size())) {
      String flag = options.get(round++ % options.size()).longestName();
      List<String> args = new ArrayList<>(base);
      int at = args.indexOf(flag);
      if (at >= 0) {
        args.subList(at, at + 2).clear();
      }
      args.add(flag + "=" + new String(value, UTF_8));
      assertThatCode(() -> answers(Cli.run(args.toArray(String[]::new))))
          .as("%.300s", args.get(args.size() - 1))
          .doesNotThrowAnyException();
    }
  }

  private static List<OptionSpec> optionsOf(String[] args) {
    ParseResult parsed = Parser.of(Commands.all(), args).parseArgs(args);
    while (parsed.hasSubcommand()) {
      parsed = parsed.subcommand();
    }
    return parsed.commandSpec().options().stream()
        .filter(option -> option.arity().max() > 0 && !option.paramLabel().equals("FILE"))
        .filter(option -> !LEFT_ALONE.contains(option.longestName()))
        .toList();
  }

  private static void fuzzString(Consumer<String> parser, String... samples) throws IOException {
    Fuzzer.run(
        Fuzzer.samples(samples),
        300,
        input -> reads(input, bytes -> parser.accept(new String(bytes, UTF_8))));
  }

  private static boolean reads(byte[] input, Consumer<byte[]> reader) {
    try {
      reader.accept(input);
      return true;
    } catch (InputException e) {
      assertIsFitToShow(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private static boolean answers(Cli run) {
    if (run.exit() == 1 && run.err().startsWith("cairn: out of memory")) {
      return false;
    }
    assertThat(run.exit()).as(run.err()).isIn(0, 2, 3);
    if (run.exit() == 2) {
      assertThat(run.err()).startsWith("cairn: ");
      assertThat(run.err().lines()).allMatch(line -> line.startsWith("cairn: "));
      run.err().lines().forEach(InputFuzzTest::assertIsFitToShow);
    }
    return run.exit() != 2;
  }

  private static void assertIsFitToShow(String message) {
    assertThat(message.length()).as("the length of %.200s", message).isBetween(10, 1000);
    assertThat(message).doesNotContainPattern("\\p{Cc}");
    assertThat(message).doesNotContain("java.", "Exception", "For input string", ": null");
  }
}
