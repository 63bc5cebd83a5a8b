package org.cairnsearch.examples.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** Runs each command that has a demo in {@link Commands}, as if the user had typed it. */
@Command(
    description = "Solves one instance of each bundled problem, in a few seconds.",
    footer = {"cairn demo", "cairn demo --json --seed 7"})
final class DemoCommand extends Subcommand {
  @Override
  void run(Session session) {
    session.refuse(
        "on the demo",
        "--time",
        "--max-steps",
        "--threads",
        "--starts",
        "--checkpoint",
        "--report");
    Terminal terminal = session.terminal();
    List<Commands.Entry> commands = Commands.all();
    String gap = "";
    for (Commands.Entry command : commands) {
      if (!command.demo().isEmpty() && !session.interrupt().isCancelled()) {
        List<String> args = arguments(command, session);
        String typed = args.stream().map(DemoCommand::quote).collect(Collectors.joining(" "));
        session.say(gap + terminal.paint(Terminal.BOLD, "$ cairn " + typed));
        session.fail(Cairn.execute(commands, terminal, args.toArray(String[]::new)));
        gap = "\n";
      }
    }
  }

  /** The user's seed replaces a demo's own. */
  private static List<String> arguments(Commands.Entry command, Session session) {
    List<String> args = new ArrayList<>(command.demo());
    args.add(0, command.name());
    if (session.given("--seed") && args.contains("--seed")) {
      args.set(args.indexOf("--seed") + 1, Long.toString(session.seed()));
    }
    if (session.json()) {
      args.add("--json");
    }
    return args;
  }

  private static String quote(String argument) {
    return argument.matches("[-\\w./,]+") ? argument : '"' + argument + '"';
  }
}
