package org.cairnsearch.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The working side of a {@link SplitSearch}: it walks subtrees one after another, until its run
 * stops. Costs are signed so that lower is better.
 */
public abstract class Explorer {
  /** The solver's own limit on what is worth walking, as {@link SplitSearch#round} was given. */
  protected double limit;

  /** The cost to beat. The explorer lowers it along with {@link #bestPath}. */
  protected double incumbent;

  /** The move indices that lead to the best solution that this explorer found. */
  protected int @Nullable [] bestPath;

  /** The least bound of the branches that were left out, though they might beat the incumbent. */
  protected double overflow = Double.POSITIVE_INFINITY;

  /** For subclasses. */
  protected Explorer() {}

  /** Walks the subtree until it or the run ends, and returns what is left of it, if anything. */
  protected abstract @Nullable Subtree explore(Subtree subtree);

  /**
   * Does one piece of a round. The input is the limit and the incumbent, and a list of subtrees.
   * The output is the incumbent and the overflow; the number of subtrees finished, whether the next
   * was begun and what is left of it; and any best path.
   */
  public final <S> Parcel<S> work(Parcel<S> input) {
    limit = input.numbers[0];
    incumbent = input.numbers[1];
    IntBuffer subtrees = IntBuffer.wrap(input.ints);
    int finished = 0;
    Subtree rest = null;
    while (rest == null && subtrees.hasRemaining()) {
      rest = explore(Subtree.read(subtrees));
      finished += rest == null ? 1 : 0;
    }
    IntArrayList output = IntArrayList.of(finished, rest == null ? 0 : 1);
    if (rest != null) {
      rest.write(output);
    }
    if (bestPath != null) {
      new Subtree(bestPath, 0, 0).write(output);
    }
    return new Parcel<>(output.toIntArray(), new double[] {incumbent, overflow}, List.of());
  }
}
