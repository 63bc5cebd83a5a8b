package org.cairnsearch.spark;

import java.io.Serializable;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.StateCodec;
import org.jspecify.annotations.Nullable;

/** A search that travels as its factories, and is built once in each JVM that it reaches. */
final class Model<S, R extends Result<S>> implements Serializable {
  private static final long serialVersionUID = 1;

  private final SparkSearches.Factory<Search<S, R>> searchFactory;
  private final SparkSearches.@Nullable Factory<StateCodec<S>> codecFactory;
  private transient @Nullable Search<S, R> search;

  Model(
      SparkSearches.Factory<Search<S, R>> searchFactory,
      SparkSearches.@Nullable Factory<StateCodec<S>> codecFactory) {
    this.searchFactory = searchFactory;
    this.codecFactory = codecFactory;
  }

  synchronized Search<S, R> search() {
    if (search == null) {
      search = searchFactory.create();
    }
    return search;
  }

  StateCodec<S> codec() {
    if (codecFactory != null) {
      return codecFactory.create();
    }
    return search()
        .problem()
        .codec()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The problem has no codec for its states. Pass a factory for one beside the"
                        + " search's, or override Problem.codec."));
  }

  byte[] run(byte[] piece) {
    return search().runPiece(piece, codec());
  }
}
