package org.cairnsearch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Writes a state as bytes and reads it back, for checkpoints and for work on other machines.
 *
 * @param <S> the type of state
 */
public interface StateCodec<S> {
  /** Writes everything that can affect how a search goes on from the state. */
  void write(S state, DataOutput out) throws IOException;

  /** Reads exactly the bytes that {@link #write} wrote, and returns an equal state. */
  S read(DataInput in) throws IOException;
}
