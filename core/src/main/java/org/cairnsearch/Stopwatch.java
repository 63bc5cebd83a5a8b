package org.cairnsearch;

import com.google.common.base.Ticker;

/** A run's clock, which adapts how many steps may pass between readings to how slow they are. */
final class Stopwatch {
  /** The time aimed at between readings. */
  private static final long INTERVAL_NANOS = 100_000;

  /** Bounds the overrun when steps suddenly slow down; a reading costs as much as a few steps. */
  private static final long MAX_STRIDE = 1024;

  private final Ticker ticker;
  private long origin;
  private long lastNanos;
  private long lastSteps;
  private long stride = 1;

  Stopwatch(Ticker ticker) {
    this.ticker = ticker;
    this.origin = ticker.read();
  }

  long nanos() {
    return ticker.read() - origin;
  }

  /** Reads the clock, and fits the stride to the pace since the last lap. */
  long lap(long steps) {
    long now = nanos();
    if (steps > lastSteps) {
      long fitting = (steps - lastSteps) * INTERVAL_NANOS / Math.max(1, now - lastNanos);
      stride = Math.max(1, Math.min(fitting, Math.min(2 * stride, MAX_STRIDE)));
    }
    lastNanos = now;
    lastSteps = steps;
    return now;
  }

  long lastLapNanos() {
    return lastNanos;
  }

  long stride() {
    return stride;
  }

  /** Goes on from an earlier run's time and steps. */
  void resumeAt(long nanos, long steps) {
    origin = ticker.read() - nanos;
    lastNanos = nanos;
    lastSteps = steps;
  }
}
