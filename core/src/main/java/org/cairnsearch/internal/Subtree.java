package org.cairnsearch.internal;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * What is left of a depth-first search, or of a share of one, named by move indices alone.
 *
 * <p>The search stands at the end of the path {@link #choices}, about to try the move {@link
 * #next}. It goes on from there, and backs up as far as the depth {@link #floor}: the later moves
 * of shallower states belong to other subtrees.
 */
public final class Subtree {
  /** The whole tree. */
  public static final Subtree ROOT = new Subtree(new int[0], 0, 0);

  public final int[] choices;
  public final int next;
  public final int floor;

  /** Creates a subtree that takes over the array. */
  public Subtree(int[] choices, int next, int floor) {
    this.choices = choices;
    this.next = next;
    this.floor = floor;
  }

  /** Adds this subtree to the list in depth-first order, with its top levels as parts apart. */
  void splitInto(List<Subtree> parts, int levels) {
    int deepFloor = Math.min(choices.length, floor + levels);
    parts.add(new Subtree(choices, next, deepFloor));
    for (int depth = deepFloor - 1; depth >= floor; depth--) {
      parts.add(new Subtree(Arrays.copyOf(choices, depth), choices[depth] + 1, depth));
    }
  }

  void write(IntList out) {
    out.add(next);
    out.add(floor);
    out.add(choices.length);
    out.addElements(out.size(), choices);
  }

  static Subtree read(IntBuffer in) {
    int next = in.get();
    int floor = in.get();
    int[] choices = new int[Objects.checkIndex(in.get(), in.remaining() + 1)];
    in.get(choices);
    checkArgument(next >= 0 && floor >= 0 && floor <= choices.length, "no such subtree");
    return new Subtree(choices, next, floor);
  }
}
