package org.cairnsearch.table;

import java.util.function.LongConsumer;

/**
 * A simplified problem whose states are the indices from 0 to {@code size() - 1}, and whose moves
 * all cost 1.
 *
 * <p>Its methods are called from several threads, and for any index in range, reachable or not.
 * They must always give the same answers.
 */
public interface Abstraction {
  /** Returns the number of indices: from 1 to 2<sup>34</sup>. */
  long size();

  /** Returns the indices at distance 0. */
  long[] goals();

  /**
   * Gives {@code out} every index from which one move leads to {@code index}. Where moves can be
   * reversed, these are simply the indices one move away. Repeats do no harm.
   */
  void neighbors(long index, LongConsumer out);

  /**
   * Returns whether every move can be taken back by one move. If so, the last and largest layers of
   * a table are filled faster. False unless overridden.
   */
  default boolean reversible() {
    return false;
  }

  /**
   * Returns whether to store distances modulo 3, in two bits each, which needs {@link #reversible}
   * moves. Read such a table with {@link DistanceTable#distanceNear}. False unless overridden.
   */
  default boolean compact() {
    return false;
  }

  /**
   * Gives {@code out} the other indices that stand for the same state as {@code index}; they get
   * the same distance. Only a numbering reduced by symmetry has any, for the states that are their
   * own mirror image. None unless overridden.
   */
  default void aliases(long index, LongConsumer out) {}
}
