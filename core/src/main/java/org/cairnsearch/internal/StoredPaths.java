package org.cairnsearch.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Run;

/**
 * The states of a path problem that a search has reached, and the way to each. Node 0 is the start.
 * Moves are not stored: they are found again for the few paths that are wanted.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public final class StoredPaths<S, M extends Move<S>> {
  private final Run<S> run;
  private final PathProblem<S, M> problem;
  private final NodeStore<S> nodes;
  private final HeapGuard guard;
  private S spare;

  /** Creates a store that holds the run's start, within the run's cap on nodes. */
  public StoredPaths(Run<S> run, PathProblem<S, M> problem) {
    this.run = run;
    this.problem = problem;
    this.nodes = new NodeStore<>(problem.packing().orElse(null));
    this.guard = new HeapGuard(run.budget().storedNodes().orElse(Long.MAX_VALUE));
    this.spare = run.start();
    nodes.add(nodes.keyOf(spare), spare, 0, NodeStore.NONE);
  }

  /** Returns the nodes. */
  public NodeStore<S> nodes() {
    return nodes;
  }

  /** Returns the node's state, for making moves on until the next call. */
  public S state(int node) {
    if (!nodes.isPacked()) {
      return problem.copy(nodes.value(node, spare));
    }
    S state = nodes.value(node, spare);
    if (state != spare) {
      spare = state;
    }
    return state;
  }

  /** Stores a new state and returns its node, or {@link NodeStore#NONE} if there is no room. */
  public int add(long key, S state, double cost, int parent) {
    return guard.admits(nodes.size())
        ? nodes.add(key, nodes.isPacked() ? state : problem.copy(state), cost, parent)
        : NodeStore.NONE;
  }

  /** Returns the moves from the start to the node, taking the cheapest of any parallel ones. */
  public List<M> pathTo(int node) {
    IntArrayList backwards = new IntArrayList();
    for (int at = node; at != 0; at = nodes.parent(at)) {
      backwards.add(at);
    }
    List<M> path = new ArrayList<>(backwards.size());
    S state = run.start();
    while (!backwards.isEmpty()) {
      M move = cheapestMove(state, backwards.popInt());
      path.add(move);
      state = move.apply(state);
    }
    return path;
  }

  private M cheapestMove(S state, int target) {
    M cheapest = null;
    double least = Double.POSITIVE_INFINITY;
    List<M> moves = problem.moves(state);
    for (int i = 0; i < moves.size(); i++) {
      M move = moves.get(i);
      S next = move.apply(state);
      boolean arrives = nodes.holds(target, nodes.keyOf(next), next);
      move.undo(next);
      double cost = arrives ? problem.stepCost(state, move) : Double.POSITIVE_INFINITY;
      if (cost < least) {
        cheapest = move;
        least = cost;
      }
    }
    if (cheapest == null) {
      throw new IllegalStateException(
          "No move from "
              + Costs.describe(state)
              + " leads where one led before. Check that states define equals and hashCode by"
              + " value, that undo reverses apply, and that unpack reverses pack.");
    }
    return cheapest;
  }
}
