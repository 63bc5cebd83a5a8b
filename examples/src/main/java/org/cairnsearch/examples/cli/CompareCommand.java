package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.cairnsearch.Result;
import org.cairnsearch.experiment.Experiment;
import org.cairnsearch.experiment.Trials;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Unmatched;

/** Runs another command with several settings and seeds, as an {@link Experiment}. */
@Command(
    description =
        "Compares algorithms or parameter values over several seeds. COMMAND is any that solves"
            + " one instance, with its own flags.",
    customSynopsis = "cairn compare COMMAND [ITS FLAGS] [OPTIONS]",
    footer = {
      "cairn compare tsp --random 100 --vary algorithm=annealing,late,tabu --max-steps 1e4",
      "cairn compare magic-square --vary order=5..20:5 --measure steps --runs 3",
      "cairn compare tiles --random --size 3x3 --vary heuristic=misplaced,manhattan --measure steps"
    })
final class CompareCommand extends Subcommand {
  private static final int MOST_RUNS = 10_000;

  @Option(
      names = "--vary",
      paramLabel = "FLAG=A,B",
      description =
          "Values of one flag, or a range such as 5..30:5. Several give every combination.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--variant",
      paramLabel = "FLAGS",
      description = "One whole variant, such as \"algorithm=annealing temperature=5\". Repeat it.")
  List<String> whole = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of each variant (default: 5). The seeds count up from --seed.")
  int runs = 5;

  @Option(
      names = "--measure",
      paramLabel = "KEY",
      description =
          "The JSON key to compare, such as steps or millis; by default the answer's quality.")
  @Nullable String measure;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write a line for each run there.")
  @Nullable String csv;

  @Unmatched List<String> command = new ArrayList<>();

  @Override
  void run(Session session) {
    session.refuse("on a comparison", "--checkpoint");
    checkArgument(
        !command.isEmpty() && !command.get(0).startsWith("-"),
        "give a command to compare first, as in: cairn compare magic-cube --vary algorithm=tabu,late");
    checkArgument(
        !command.contains("-"), "standard input cannot be read for each run; name a file");
    List<Variant> variants = Variant.all(whole, varied);
    int most = MOST_RUNS / variants.size();
    checkArgument(runs >= 1 && runs <= most, "--runs is %s; give 1 to %s", runs, most);
    variants.forEach(variant -> parse(session, variant, 0));
    OutputFile table = csv == null ? null : session.output("--csv", csv);

    var comparison = new Comparison(measure);
    var done = new AtomicInteger();
    Terminal terminal = session.terminal();
    int total = runs * variants.size();
    BiFunction<Variant, Long, Result<?>> attempt =
        (variant, seed) -> {
          Consumer<String> show =
              detail ->
                  terminal.progress.show(
                      OptionalDouble.of((double) done.get() / total),
                      () -> done + " of " + total + " runs, " + variant.name() + detail);
          show.accept("");
          boolean traced = session.report().isPresent() && seed == session.seed();
          var trial = new Trial(traced, now -> show.accept(", best " + Values.rounded(now.cost())));
          Outcome outcome = trial.run(terminal, parse(session, variant, seed));
          done.incrementAndGet();
          return comparison.add(outcome, seed);
        };
    terminal.progress.begin();
    Map<Variant, Trials<Result<?>>> trials =
        Experiment.ofRuns(runs)
            .withFirstSeed(session.seed())
            .withThreads(session.threads())
            .compare(variants, attempt);
    comparison.publish(session, trials);
    if (table != null) {
      table.write(out -> out.write(comparison.csv(trials)));
    }
  }

  private ParseResult parse(Session session, Variant variant, long seed) {
    List<String> words = new ArrayList<>(command);
    for (String flag : List.of("--time", "--max-steps", "--starts")) {
      session.typed(flag).ifPresent(value -> words.add(flag + "=" + value));
    }
    words.addAll(variant.arguments());
    words.addAll(List.of("--json", "--seed=" + seed));
    String[] args = words.toArray(String[]::new);
    ParseResult arguments = Parser.of(Commands.all(), args).parseArgs(args);
    while (arguments.hasSubcommand()) {
      arguments = arguments.subcommand();
    }
    Object chosen = arguments.commandSpec().userObject();
    checkArgument(
        chosen instanceof Subcommand
            && !(chosen instanceof CompareCommand || chosen instanceof DemoCommand)
            && !arguments.commandSpec().name().matches("play|tournament"),
        "%s is not one search, so it cannot be compared",
        arguments.commandSpec().qualifiedName());
    return arguments;
  }
}
