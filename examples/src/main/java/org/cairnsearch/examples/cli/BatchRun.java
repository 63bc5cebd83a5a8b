package org.cairnsearch.examples.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;

/** Solves the lines of a batch on several threads, and prints their answers or errors in order. */
final class BatchRun {
  private final Session session;
  private final Terminal terminal;
  private final List<Line> lines;
  private volatile int done;

  BatchRun(Session session, List<Line> lines) {
    this.session = session;
    this.terminal = session.terminal();
    this.lines = lines;
  }

  void solve(int threads, Function<Line, Outcome> solve) {
    terminal.progress.begin();
    InOrder.run(
        lines,
        threads,
        terminal.interrupt,
        line -> {
          try {
            Outcome outcome = solve.apply(line).put("line", line.number());
            return () -> emit(line, outcome);
          } catch (IllegalArgumentException e) {
            String reason = e instanceof InputException i ? i.reason() : e.getMessage();
            return () -> emitError(line, String.valueOf(reason));
          }
        });
  }

  void showProgress() {
    terminal.progress.show(
        OptionalDouble.of((double) done / lines.size()), () -> done + " of " + lines.size());
  }

  private void emit(Line line, Outcome outcome) {
    if (!session.json()) {
      terminal.println(terminal.paint(Terminal.BOLD, "line " + line.number()));
    }
    session.emit(outcome);
    advance();
  }

  private void emitError(Line line, String reason) {
    session.fail(ExitCode.BAD_INPUT);
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("line", line.number());
    error.put("error", reason);
    if (session.json()) {
      terminal.printJson(error);
    }
    session.report().ifPresent(report -> report.addError(line.number(), error));
    terminal.message("cairn: " + line.error(reason).getMessage());
    advance();
  }

  private synchronized void advance() {
    done++;
    showProgress();
  }
}
