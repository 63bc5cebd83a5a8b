package org.cairnsearch.examples.cli;

import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.common.collect.ObjectArrays;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.cairnsearch.CheckpointException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code cairn} command. */
public final class Cairn {
  /** How long Ctrl-C waits for the best result to be printed. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  /** The characters kept at each end of a message that is too long. */
  private static final int MESSAGE_END = 400;

  private Cairn() {}

  /** Runs the command, and exits with its code. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*"); // slow to load
    Terminal terminal = Terminal.system();
    var finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> windDown(terminal, finished)));
    ExitCode code = run(Commands.all(), terminal, args);
    finished.countDown();
    System.exit(code.number);
  }

  /** After Ctrl-C, the JVM exits with 130 as soon as this returns. */
  private static void windDown(Terminal terminal, CountDownLatch finished) {
    terminal.interrupt.cancel();
    if (finished.getCount() > 0
        && !terminal.isReading()
        && !Uninterruptibles.awaitUninterruptibly(finished, GRACE)) {
      System.err.println("cairn: stopped before there was a result to print");
    }
  }

  /** Runs the command that the arguments name, and turns whatever goes wrong into a message. */
  static ExitCode run(List<Commands.Entry> commands, Terminal terminal, String... args) {
    ExitCode code;
    try {
      code = execute(commands, terminal, args);
    } catch (ParameterException e) {
      code = refuse(terminal, Parser.explain(e));
    } catch (IllegalArgumentException | CheckpointException e) {
      code = refuse(terminal, String.valueOf(e.getMessage()));
    } catch (Terminal.OutputFailure e) {
      code =
          e.isClosedPipe()
              ? ExitCode.CLOSED_PIPE
              : refuse(terminal, "standard output cannot be written: " + e.getMessage());
    } catch (CancellationException e) {
      code = ExitCode.INTERRUPTED;
    } catch (OutOfMemoryError e) {
      terminal.message("cairn: out of memory; give Java more, as with JAVA_OPTS=-Xmx4g");
      code = ExitCode.INTERNAL_ERROR;
    } catch (RuntimeException | Error e) {
      terminal.message("cairn: internal error: " + Throwables.getStackTraceAsString(e).strip());
      code = ExitCode.INTERNAL_ERROR;
    }
    terminal.progress.clear();
    return terminal.interrupt.isCancelled() ? code.or(ExitCode.INTERRUPTED) : code;
  }

  /** Runs the command that the arguments name, and lets its exceptions through. */
  static ExitCode execute(List<Commands.Entry> commands, Terminal terminal, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      String[] command = Arrays.copyOfRange(args, 1, args.length);
      return execute(commands, terminal, ObjectArrays.concat(command, "--help"));
    }
    ParseResult arguments = Parser.of(commands, args).parseArgs(args);
    while (arguments.hasSubcommand() && !arguments.isUsageHelpRequested()) {
      arguments = arguments.subcommand();
    }
    CommandLine command = arguments.commandSpec().commandLine();
    if (arguments.isUsageHelpRequested()) {
      terminal.println(command.getUsageMessage(terminal.color ? Ansi.ON : Ansi.OFF).strip());
      return ExitCode.OK;
    } else if (arguments.isVersionHelpRequested()) {
      terminal.println(command.getCommandSpec().version()[0]);
      return ExitCode.OK;
    } else if (command.getCommandSpec().userObject() instanceof Subcommand subcommand) {
      var session = new Session(terminal, subcommand.flags, arguments);
      subcommand.run(session);
      return session.finish();
    }
    throw new ParameterException(
        command,
        "give one of the commands " + String.join(", ", command.getSubcommands().keySet()));
  }

  private static ExitCode refuse(Terminal terminal, String message) {
    terminal.message("cairn: " + oneLine(message));
    return ExitCode.BAD_INPUT;
  }

  /** A message may repeat an argument, of any length and with any characters. */
  private static String oneLine(String message) {
    String line = CharMatcher.javaIsoControl().replaceFrom(message, '?');
    return line.length() <= 2 * MESSAGE_END
        ? line
        : line.substring(0, MESSAGE_END) + "..." + line.substring(line.length() - MESSAGE_END);
  }
}
