package org.cairnsearch.internal.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cairnsearch.check.Rule;
import org.jspecify.annotations.Nullable;

/** A state that a small search came to, and the way there. */
public final class Reached<S, M> {
  private final S state;
  private final @Nullable Reached<S, M> parent;
  private final @Nullable M move;
  private final int depth;

  /** Creates the root of a search. */
  public Reached(S state) {
    this(state, null, null);
  }

  private Reached(S state, @Nullable Reached<S, M> parent, @Nullable M move) {
    this.state = state;
    this.parent = parent;
    this.move = move;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Returns the node that a move leads to. */
  public Reached<S, M> then(M move, S next) {
    return new Reached<>(next, this, move);
  }

  /** Returns the state. */
  public S state() {
    return state;
  }

  /** Returns the number of moves from the root. */
  public int depth() {
    return depth;
  }

  /** Returns a new list of the moves from the root. */
  public List<M> moves() {
    List<M> moves = new ArrayList<>(depth);
    for (Reached<S, M> node = this; node.parent != null; node = node.parent) {
      moves.add(requireNonNull(node.move));
    }
    Collections.reverse(moves);
    return moves;
  }

  Breach breach(Rule rule, String finding, String fix) {
    return new Breach(rule, requireNonNull(state), finding, fix).after(moves());
  }
}
