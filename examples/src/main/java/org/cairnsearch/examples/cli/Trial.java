package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.cairnsearch.Progress;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** One run of a command inside a comparison, which takes its outcome in place of the terminal. */
final class Trial {
  private final boolean traced;
  private final Consumer<Progress<?>> onProgress;
  private @Nullable Outcome outcome;

  Trial(boolean traced, Consumer<Progress<?>> onProgress) {
    this.traced = traced;
    this.onProgress = onProgress;
  }

  Outcome run(Terminal terminal, ParseResult arguments) {
    var command = (Subcommand) arguments.commandSpec().userObject();
    command.run(new Session(terminal.muted(), command.flags, arguments, this));
    if (outcome == null && terminal.interrupt.isCancelled()) {
      throw new CancellationException();
    }
    checkArgument(outcome != null, "the instance could not be solved; run it alone to see why");
    return requireNonNull(outcome);
  }

  <S, R extends Result<S>> Search<S, R> watch(Search<S, R> search) {
    return (traced ? search.traced(0) : search).onProgress(onProgress::accept);
  }

  void accept(Outcome answer) {
    checkArgument(outcome == null, "a comparison is of one instance, but this has several");
    outcome = answer;
  }
}
