package org.cairnsearch.examples.cli;

/** How the command ended. Of two that apply, the later one here is given. */
enum ExitCode {
  OK(0),
  NO_SOLUTION(3),
  BAD_INPUT(2),
  INTERNAL_ERROR(1),
  INTERRUPTED(130),
  /** What a shell reports for any tool whose reader has gone. */
  CLOSED_PIPE(141);

  final int number;

  ExitCode(int number) {
    this.number = number;
  }

  ExitCode or(ExitCode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
