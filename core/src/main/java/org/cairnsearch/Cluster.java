package org.cairnsearch;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Other JVMs that run the pieces of a search. {@code cairn-spark} implements this for Apache Spark;
 * it is public so that other schedulers can be used too.
 *
 * <p>Each worker builds the same {@link Search} for itself, and passes the pieces that it is sent
 * to {@link Search#runPiece}. A piece has no side effects, so it may be run again after a failure.
 * Both sides must have the same release of Cairn.
 *
 * @see Search#cluster
 */
public interface Cluster {
  /** Returns how many pieces can run at once. */
  int size();

  /**
   * Runs the pieces, and returns their answers in the same order.
   *
   * @param cancelled to be asked on the calling thread every few milliseconds. Once it is true, the
   *     pieces may be dropped, with null as their answers.
   */
  List<byte @Nullable []> run(List<byte[]> pieces, BooleanSupplier cancelled);
}
