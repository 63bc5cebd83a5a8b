package org.cairnsearch.path;

import org.cairnsearch.Archive;

/**
 * Chooses each limit of IDA*. It takes the textbook's, the least cost that overflowed, as long as
 * that makes the passes grow quickly. With real-valued costs it may add one node at a time; the
 * limit then leaps ahead, so that each pass is about twice the last (after Sarkar and others,
 * 1991).
 */
final class Thresholds {
  /** Slow passes in a row before the first leap; a puzzle's first few are often slow by chance. */
  private static final int PATIENCE = 4;

  private static final int TOO_FAST = 8;

  private long lastNodes;
  private int slowPasses;
  private double leap;

  /** Returns the limit to follow a pass that generated {@code nodes} and found no goal. */
  double next(double limit, double overflow, long nodes) {
    if (nodes < 2 * lastNodes) {
      if (++slowPasses >= PATIENCE || leap > 0) {
        leap = 2 * Math.max(leap, overflow - limit);
      }
    } else {
      slowPasses = 0;
      if (nodes > TOO_FAST * lastNodes) {
        leap /= 2;
      }
    }
    lastNodes = nodes;
    return Math.max(overflow, Math.min(limit + leap, Double.MAX_VALUE / 2));
  }

  void sync(Archive<?> archive) {
    lastNodes = archive.sync(lastNodes);
    slowPasses = archive.sync(slowPasses);
    leap = archive.sync(leap);
  }
}
