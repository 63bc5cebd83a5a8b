package org.cairnsearch;

/**
 * Stops searches from any thread. Each returns the best that it has found so far.
 *
 * @see Search#cancelOn
 */
public final class CancellationToken {
  private volatile boolean cancelled;

  /** Creates a token that is not cancelled. */
  public CancellationToken() {}

  /** Stops every search that has this token, also those that start later. */
  public void cancel() {
    cancelled = true;
  }

  /** Returns whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
