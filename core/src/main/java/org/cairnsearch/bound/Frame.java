package org.cairnsearch.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One level of a depth-first search's stack. Frames are linked, and used again and again. */
@SuppressWarnings("NullAway.Init") // The state and the move are set whenever it is entered.
final class Frame<S, M> {
  /** The value of {@link #generated} once all children have been. */
  static final int EXPANDED = -1;

  final @Nullable Frame<S, M> parent;
  final int depth;
  @Nullable Frame<S, M> child;

  S state;
  List<M> moves = List.of();

  /** The move that led here, and its place in the search's children. The root has neither. */
  M move;

  int slot;

  double cost;
  double estimate;
  double rank;

  /** How many of the moves have been looked at, or {@link #EXPANDED}. */
  int generated;

  /** Where the untried children begin and end in the search's {@link Children}. */
  int next;

  int end;

  Frame(@Nullable Frame<S, M> parent) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Returns the place of the first child, tried or not. */
  int firstSlot() {
    return parent == null ? 0 : parent.end;
  }
}
