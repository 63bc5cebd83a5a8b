package org.cairnsearch.examples.cli;

import com.google.common.base.Ticker;
import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A bar on one line of standard error, which appears once a task has taken a second. */
final class ProgressLine {
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final long REFRESH_NANOS = 90_000_000;
  private static final int BAR = 20;
  private static final int WIDTH = 79;
  private static final String ERASE = "\r\033[K";

  private final PrintWriter err;
  private final @Nullable Ticker clock;
  private long started;
  private long due;
  private boolean visible;

  /** With no clock, it never appears. */
  ProgressLine(PrintWriter err, @Nullable Ticker clock) {
    this.err = err;
    this.clock = clock;
    begin();
  }

  boolean isEnabled() {
    return clock != null;
  }

  /** Starts a new task. */
  synchronized void begin() {
    clear();
    started = clock == null ? 0 : clock.read();
    due = DELAY_NANOS;
  }

  /** Shows the share that is done, or a moving mark where that is unknown. */
  synchronized void show(OptionalDouble share, Supplier<String> detail) {
    long nanos = clock == null ? 0 : clock.read() - started;
    if (nanos < due) {
      return;
    }
    due = nanos + REFRESH_NANOS;
    int mark = (int) (nanos / REFRESH_NANOS % BAR);
    String bar =
        share.isPresent()
            ? "#".repeat((int) (BAR * Math.min(1, share.getAsDouble())))
            : " ".repeat(mark) + "#";
    String line =
        "[" + bar + " ".repeat(BAR - bar.length()) + "] " + nanos / 1_000_000_000 + " s  ";
    line += detail.get();
    err.append(ERASE).append(line, 0, Math.min(line.length(), WIDTH)).flush();
    visible = true;
  }

  synchronized void clear() {
    if (visible) {
      err.append(ERASE).flush();
      visible = false;
    }
  }
}
