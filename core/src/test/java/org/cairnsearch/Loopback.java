package org.cairnsearch;

import java.util.List;
import java.util.function.BooleanSupplier;

/** A cluster in this JVM, whose pieces still travel as bytes. */
public record Loopback<S>(int size, Search<S, ?> search, StateCodec<S> codec) implements Cluster {
  @Override
  public List<byte[]> run(List<byte[]> pieces, BooleanSupplier cancelled) {
    return pieces.stream()
        .map(piece -> cancelled.getAsBoolean() ? null : search.runPiece(piece, codec))
        .toList();
  }
}
