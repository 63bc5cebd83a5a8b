package org.cairnsearch;

/**
 * A one-to-one mapping between states and {@code long} keys.
 *
 * @param <S> the type of state
 */
public interface Packing<S> {
  /** Returns the state's key. Two states have the same key exactly when they are equal. */
  long pack(S state);

  /**
   * Returns the state that has the key.
   *
   * @param spare a state that the solver no longer needs; a mutable one may be overwritten and
   *     returned, to avoid allocation
   */
  S unpack(long key, S spare);
}
