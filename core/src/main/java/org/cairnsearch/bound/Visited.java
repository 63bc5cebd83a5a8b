package org.cairnsearch.bound;

import static org.cairnsearch.internal.NodeStore.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cairnsearch.Archive;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.HeapGuard;
import org.cairnsearch.internal.NodeStore;
import org.jspecify.annotations.Nullable;

/**
 * Dominance: the least loss with which each state of a path problem, or each key of a tree, has
 * been met. Once the table is full it adds only the current branch, which is enough to end cycles.
 */
final class Visited<S, M extends Move<S>> {
  private final Branching<S, M> space;
  private HeapGuard guard;
  private @Nullable NodeStore<S> states;
  private @Nullable NodeStore<Object> keys;

  /** A state for each key, since only states can be written to a checkpoint. */
  private final @Nullable List<S> witnesses;

  /** The depths of the entries that were added to a full table; those entries are the newest. */
  private IntArrayList borrowed = new IntArrayList();

  Visited(Branching<S, M> space, long cap, boolean saved) {
    this.space = space;
    this.guard = new HeapGuard(cap);
    this.witnesses = saved && space.tree != null ? new ArrayList<>() : null;
  }

  int size() {
    return states != null ? states.size() : keys != null ? keys.size() : 0;
  }

  /** Records a state of a path problem, and returns false if it was met at no higher cost. */
  boolean admitState(PathProblem<S, M> paths, S state, double cost, int depth) {
    if (states == null) {
      states = new NodeStore<>(paths.packing().orElse(null));
    }
    long key = states.keyOf(state);
    int node = states.find(key, state);
    if (node != NONE) {
      return improve(states, node, cost);
    }
    borrowIfFull(depth);
    states.add(key, states.isPacked() ? state : paths.copy(state), cost, NONE);
    return true;
  }

  /** Records a state of a tree, and returns false if its key was met at no higher loss. */
  boolean admitKey(Object key, S state, double loss, int depth) {
    if (keys == null) {
      keys = new NodeStore<>(null);
    }
    long hash = keys.keyOf(key);
    int node = keys.find(hash, key);
    if (node != NONE) {
      return improve(keys, node, loss);
    }
    borrowIfFull(depth);
    keys.add(hash, key, loss, NONE);
    if (witnesses != null) {
      witnesses.add(space.problem.copy(state));
    }
    return true;
  }

  /** Records a state of a tree if it has a key, and returns false if it is dominated. */
  boolean admit(TreeProblem<S, M> tree, S state, int depth) {
    Object key = tree.dominanceKey(state);
    return key == null || admitKey(key, state, space.loss(state), depth);
  }

  /** Makes the table count as full from now on. */
  void freeze() {
    guard = new HeapGuard(0);
  }

  /** Returns whether the key has been met at a lower loss. */
  boolean isBeaten(Object key, double loss) {
    int node = keys == null ? NONE : keys.find(keys.keyOf(key), key);
    return keys != null && node != NONE && keys.cost(node) < loss;
  }

  /** Tells the table that the search has backed out of its node at the depth. */
  void leave(int depth) {
    if (!borrowed.isEmpty() && borrowed.topInt() == depth) {
      borrowed.popInt();
      Objects.requireNonNull(states != null ? states : keys).removeLast();
      if (witnesses != null) {
        witnesses.remove(witnesses.size() - 1);
      }
    }
  }

  /** Saves the table, or loads it into an empty one. */
  void sync(Archive<S> archive) {
    int size = archive.sync(size());
    S spare = space.run.start();
    TreeProblem<S, M> tree = space.tree;
    for (int node = 0; node < size; node++) {
      if (archive.isLoading()) {
        S state = archive.syncState(null);
        double loss = archive.sync(0.0);
        if (tree != null) {
          admitKey(Objects.requireNonNull(tree.dominanceKey(state)), state, loss, 0);
        } else if (space.paths != null) {
          admitState(space.paths, state, loss, 0);
        }
      } else if (states != null) {
        archive.syncState(states.value(node, spare));
        archive.sync(states.cost(node));
      } else if (keys != null && witnesses != null) {
        archive.syncState(witnesses.get(node));
        archive.sync(keys.cost(node));
      }
    }
    borrowed = IntArrayList.wrap(archive.sync(borrowed.toIntArray()));
  }

  private void borrowIfFull(int depth) {
    if (!borrowed.isEmpty() || !guard.admits(size())) {
      borrowed.add(depth);
    }
  }

  private static boolean improve(NodeStore<?> store, int node, double loss) {
    boolean better = loss + Costs.rounding(loss) < store.cost(node);
    if (better) {
      store.setCost(node, loss);
    }
    return better;
  }
}
