package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Problem;
import org.cairnsearch.Progress;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Status;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.parallel.Portfolio;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.table.TableCache;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * One run of one command. Every search goes through {@link #search} and every answer through {@link
 * #emit}, so the shared flags and the exit codes hold in all commands alike.
 */
final class Session {
  private final Terminal terminal;
  private final SharedFlags flags;
  private final ParseResult arguments;
  private final long seed;
  private final @Nullable ReportFile report;
  private final @Nullable Trial trial;
  private int tracedStates = 2;
  private ExitCode exitCode = ExitCode.OK;
  private boolean readStandardInput;
  private boolean checkpointIsUsed;
  private volatile boolean seedIsUsed;
  private volatile @Nullable BatchRun batch;

  Session(Terminal terminal, SharedFlags flags, ParseResult arguments) {
    this(terminal, flags, arguments, null);
  }

  Session(Terminal terminal, SharedFlags flags, ParseResult arguments, @Nullable Trial trial) {
    flags.validate();
    this.trial = trial;
    this.terminal = terminal;
    this.flags = flags;
    this.arguments = arguments;
    this.seed = flags.chooseSeed();
    this.report = flags.report == null ? null : new ReportFile(flags.report, arguments);
  }

  /** Says whether the user gave a flag, or the parameter with a label such as {@code FILE}. */
  boolean given(String name) {
    for (ArgSpec argument : arguments.matchedArgs()) {
      if (argument instanceof OptionSpec option
          ? Arrays.asList(option.names()).contains(name)
          : argument.paramLabel().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a flag's value as the user typed it. */
  Optional<String> typed(String flag) {
    return Optional.ofNullable(arguments.matchedOption(flag))
        .map(option -> option.originalStringValues().get(0));
  }

  /** Refuses flags that would be ignored, as in {@code refuse("with --check", "--time")}. */
  void refuse(String when, String... names) {
    for (String name : names) {
      checkArgument(!given(name), "%s has no effect %s; leave it out", name, when);
    }
  }

  /** Returns the one of these flags and parameters that was given; refuses none, or two. */
  String oneOf(String... names) {
    List<String> given = Arrays.stream(names).filter(this::given).toList();
    checkArgument(!given.isEmpty(), "give one of %s", String.join(", ", names));
    checkArgument(given.size() == 1, "give only one of %s", String.join(" and ", given));
    return given.get(0);
  }

  /** Returns the seed, given or drawn. Every search and every random instance gets this one. */
  long seed() {
    seedIsUsed = true;
    return seed;
  }

  /** Returns the budget that the user gave, if any. */
  Optional<Budget> budget() {
    return flags.budget();
  }

  /** Returns the threads that the caller may use, which inside a batch is one. */
  int threads() {
    return inBatch() ? 1 : flags.threads;
  }

  boolean json() {
    return flags.json;
  }

  boolean inBatch() {
    return batch != null;
  }

  /** Returns the token that Ctrl-C cancels, for loops of the command's own. */
  CancellationToken interrupt() {
    return terminal.interrupt;
  }

  /** Returns the streams, for colour, messages and questions. */
  Terminal terminal() {
    return terminal;
  }

  /** Has a report's trace keep so many states, for a replay, in place of the first and the best. */
  void traceStates(int count) {
    tracedStates = count;
  }

  /** Returns the report that the user asked for, for a command that fills it itself. */
  Optional<ReportFile> report() {
    return Optional.ofNullable(report);
  }

  /** Returns the file that a flag names to be written, unless another argument names it too. */
  OutputFile output(String flag, String file) {
    ReportFile.requireOwnFile(flag, file, arguments);
    return new OutputFile(file);
  }

  /** Reads a file, or standard input for {@code -}. */
  Text read(String file) {
    checkArgument(!file.isEmpty(), "a file's name is empty");
    if (!file.equals("-")) {
      return Text.read(Path.of(file));
    }
    checkArgument(!readStandardInput, "only one file can be \"-\", the standard input");
    readStandardInput = true;
    return terminal.readAll();
  }

  /** Returns the user's cache of tables, with the threads, a progress bar and Ctrl-C. */
  TableCache tables() {
    return TableCache.standard()
        .withThreads(flags.threads)
        .withListener(
            (name, share) -> {
              if (share < 1 && terminal.interrupt.isCancelled()) {
                throw new CancellationException();
              }
              terminal.progress.show(OptionalDouble.of(share), () -> "building the table " + name);
            });
  }

  /**
   * Runs a search with the seed, the threads, the checkpoint, Ctrl-C and a progress bar. The user's
   * budget, if there is one, replaces the search's own. A local search runs from several starts.
   */
  @SuppressWarnings(
      "unchecked") // Every solver of a problem that is only local gives a plain Result.
  <S, R extends Result<S>> R search(Search<S, R> search) {
    Problem<S, ?> problem = search.problem();
    if (problem instanceof LocalProblem
        && !(problem instanceof PathProblem || problem instanceof TreeProblem)) {
      return (R) multiStart((Search<S, Result<S>>) search);
    }
    refuse("on this search", "--starts");
    return searchAsGiven(withSeedAndBudget(search));
  }

  /** As {@link #search}, for any search that gains from several independent starts. */
  <S> Result<S> multiStart(Search<S, Result<S>> search) {
    int starts = inBatch() && flags.starts == null ? 1 : flags.starts();
    if (flags.starts == null && starts < threads()) {
      terminal.message("cairn: --max-steps makes one start; add --starts to run several at once");
    }
    return searchAsGiven(
        withSeedAndBudget(starts == 1 ? search : Portfolio.multiStart(search, starts)));
  }

  /** Runs a search that has its seed and its budget, as one stage or one move of many does. */
  <S, R extends Result<S>> R searchAsGiven(Search<S, R> given) {
    Search<S, R> search = given.cancelOn(terminal.interrupt).threads(threads());
    if (flags.checkpoint != null) {
      checkArgument(
          !checkpointIsUsed && search.problem().codec().isPresent(),
          "--checkpoint cannot save this kind of search; leave it out");
      checkpointIsUsed = true;
      search = search.checkpoint(Path.of(flags.checkpoint));
    }
    if (trial != null) {
      return trial.watch(search).run();
    } else if (report != null) {
      search = search.traced(tracedStates);
    }
    if (!inBatch()) {
      terminal.progress.begin();
    }
    return (terminal.progress.isEnabled() ? search.onProgress(this::show) : search).run();
  }

  /** Prints an instance's answer. */
  void emit(Outcome outcome) {
    if (trial != null) {
      trial.accept(outcome);
      return;
    }
    if (outcome.status == Status.UNKNOWN) {
      fail(ExitCode.NO_SOLUTION);
    }
    if (flags.json) {
      terminal.printJson(outcome.keys);
    } else {
      terminal.println(outcome.render(terminal));
    }
    if (report != null) {
      report.add(outcome);
    }
  }

  /** Prints text that is not an answer, such as a board in play; under JSON, to standard error. */
  void say(String text) {
    if (flags.json) {
      terminal.message(text);
    } else {
      terminal.println(text);
    }
  }

  /**
   * Solves each line of a file, on the user's threads, and emits the outcomes in order. A line for
   * which the function throws {@link IllegalArgumentException} gets an error in its place.
   */
  void batch(String file, Function<Line, Outcome> solve) {
    Text text = read(file);
    List<Line> lines = text.lines();
    if (lines.isEmpty()) {
      throw text.error("there is no instance in it");
    }
    batch(lines, solve);
  }

  /** Solves these lines as a batch. */
  void batch(List<Line> lines, Function<Line, Outcome> solve) {
    checkArgument(flags.checkpoint == null, "--checkpoint saves one search, not a batch of them");
    BatchRun started = new BatchRun(this, lines);
    batch = started;
    try {
      started.solve(flags.threads, solve);
    } finally {
      batch = null;
    }
  }

  /** Makes the command end with this code, or a graver one. */
  void fail(ExitCode code) {
    exitCode = exitCode.or(code);
  }

  /** Ends the command. */
  ExitCode finish() {
    if (flags.checkpoint != null && !checkpointIsUsed) {
      terminal.message("cairn: there was no search to save in " + flags.checkpoint);
    }
    if (report != null) {
      report.write();
    }
    return exitCode;
  }

  private <S, R extends Result<S>> Search<S, R> withSeedAndBudget(Search<S, R> search) {
    Search<S, R> limited = budget().map(search::budget).orElse(search);
    boolean checkpointHasSeed = flags.checkpoint != null && flags.seed == null && !seedIsUsed;
    return checkpointHasSeed ? limited : limited.seed(seed);
  }

  private void show(Progress<?> now) {
    BatchRun running = batch;
    if (running != null) {
      running.showProgress();
      return;
    }
    terminal.progress.show(
        now.budgetUsed(),
        () ->
            (Double.isFinite(now.cost()) ? "best " + Values.rounded(now.cost()) + ", " : "")
                + (now.violation() > 0 ? "violation " + Values.rounded(now.violation()) + ", " : "")
                + (Double.isFinite(now.bound())
                    ? "bound " + Values.rounded(now.bound()) + ", "
                    : "")
                + (now.steps() + " steps"));
  }
}
