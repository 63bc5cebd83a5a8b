package org.cairnsearch.examples.cli;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cairnsearch.problems.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets picocli up the same way for every command. */
final class Parser {
  private Parser() {}

  /** Builds the command that the arguments name; all of them only for the help or an error. */
  static CommandLine of(List<Commands.Entry> commands, String... args) {
    CommandSpec root = CommandSpec.create().name("cairn");
    root.version(
        "cairn "
            + Objects.requireNonNullElse(
                Cairn.class.getPackage().getImplementationVersion(), "(development)"));
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .description("Solves puzzles, games and optimisation problems with Cairn's searches.")
        .footer("cairn demo", "cairn demo --help");
    CommandLine parser = new CommandLine(root);
    List<Commands.Entry> named =
        commands.stream().filter(c -> args.length > 0 && c.name().equals(args[0])).toList();
    for (Commands.Entry command : named.isEmpty() ? commands : named) {
      parser.addSubcommand(command.name(), new CommandLine(command.type()));
    }
    parser.setExpandAtFiles(false);
    convert(parser, Duration.class, Duration.class, Values::toDuration);
    convert(parser, double.class, Double.class, Values::toDouble);
    convert(parser, long.class, Long.class, v -> Values.toLong(v, Long.MIN_VALUE, Long.MAX_VALUE));
    convert(
        parser,
        int.class,
        Integer.class,
        v -> (int) Values.toLong(v, Integer.MIN_VALUE, Integer.MAX_VALUE));
    finish(parser);
    return parser;
  }

  /** Says in one line what is wrong with the arguments. */
  static String explain(ParameterException error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof UnmatchedArgumentException unmatched) {
      var commands = error.getCommandLine().getSubcommands().keySet();
      if (!commands.isEmpty() && !unmatched.isUnknownOption()) {
        return InputException.quote(unmatched.getUnmatched().get(0))
            + " is not one of the commands "
            + String.join(", ", commands);
      } else if (unmatched.isUnknownOption() && !unmatched.getSuggestions().isEmpty()) {
        return message + ". Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
      }
    }
    return message + ". See " + error.getCommandLine().getCommandSpec().qualifiedName() + " --help";
  }

  private static void finish(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    for (ArgSpec argument : spec.args()) {
      for (Class<?> type : argument.auxiliaryTypes()) {
        if (type.isEnum()) {
          convertEnum(command, type);
        }
      }
    }
    spec.usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(26)
        .footerHeading("%nExamples:%n");
    // Picocli would wrap a long example, which could then not be pasted.
    command
        .getHelpSectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_FOOTER,
            help ->
                Arrays.stream(spec.usageMessage().footer())
                    .map(example -> "  " + example + "\n")
                    .collect(Collectors.joining()));
    command.getSubcommands().values().forEach(Parser::finish);
  }

  private static <T> void convertEnum(CommandLine command, Class<T> type) {
    convert(command, type, type, value -> type.cast(Values.toEnum(type, value)));
  }

  private static <T> void convert(
      CommandLine command, Class<T> type, Class<T> boxed, Function<String, T> reader) {
    CommandLine.ITypeConverter<T> converter =
        value -> {
          try {
            return reader.apply(value);
          } catch (InputException e) {
            throw new TypeConversionException(e.reason());
          }
        };
    command.registerConverter(type, converter).registerConverter(boxed, converter);
  }
}
