package org.cairnsearch.examples.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpExamplesTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  /** A file's name, standard input, or a flag that serves until it is stopped. */
  private static final Pattern NEEDS_MORE = Pattern.compile("-|--web|\\S*\\.[a-z]{2,10}");

  private static Stream<CommandLine> withChildren(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(HelpExamplesTest::withChildren));
  }

  static Stream<String> commands() {
    return withChildren(Parser.of(Commands.all())).map(c -> c.getCommandSpec().qualifiedName());
  }

  static Stream<String> examples() {
    return commands().flatMap(command -> examplesOf(command).stream()).distinct();
  }

  private static List<String> examplesOf(String command) {
    String help = Cli.run(arguments(command + " --help")).succeeded().out();
    return help.lines().dropWhile(l -> !l.equals("Examples:")).skip(1).map(String::strip).toList();
  }

  /** Splits as a shell does, and leaves out the word "cairn". */
  private static String[] arguments(String line) {
    return WORD.matcher(line)
        .results()
        .skip(1)
        .map(m -> m.group(1) != null ? m.group(1) : m.group(2) != null ? m.group(2) : m.group(3))
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpEndsWithExamples(String command) {
    assertThat(examplesOf(command)).isNotEmpty().allMatch(line -> line.startsWith(command));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleWorksAsTyped(String example) {
    String[] args = arguments(example);
    assertThatCode(() -> Parser.of(Commands.all(), args).parseArgs(args))
        .doesNotThrowAnyException();
    if (Stream.of(args).noneMatch(NEEDS_MORE.asMatchPredicate())) {
      // Ctrl-C after a second keeps the long ones short; bad usage shows before that.
      var later = CompletableFuture.delayedExecutor(1, SECONDS);
      Cli run = Cli.run(Commands.all(), "", t -> later.execute(t.interrupt::cancel), args);
      assertThat(run.exit()).as(run.err()).isIn(0, 130);
      assertThat(run.err()).doesNotContain("cairn: ");
    }
  }
}
