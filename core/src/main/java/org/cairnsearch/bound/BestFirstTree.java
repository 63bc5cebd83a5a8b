package org.cairnsearch.bound;

import java.util.List;
import java.util.PriorityQueue;
import org.cairnsearch.Move;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.internal.HeapGuard;
import org.cairnsearch.internal.Ledger;

/**
 * Best-first branch-and-bound in a tree. Once its nodes fill their room, it searches each waiting
 * one depth-first, still in order of bound.
 */
final class BestFirstTree<S, M extends Move<S>> {
  /** Among equal floors the deepest goes first, as it is nearest to a solution. */
  private record Node<S>(S state, double floor, double estimate, double rank, int depth, long step)
      implements Comparable<Node<S>> {
    @Override
    public int compareTo(Node<S> other) {
      if (floor != other.floor) {
        return floor < other.floor ? -1 : 1;
      }
      if (depth != other.depth) {
        return other.depth - depth;
      }
      return rank != other.rank ? Double.compare(rank, other.rank) : Long.compare(step, other.step);
    }
  }

  private final Branching<S, M> space;
  private final TreeProblem<S, M> tree;
  private final Run<S> run;
  private final Ledger<S, M> ledger;
  private final PriorityQueue<Node<S>> frontier = new PriorityQueue<>();
  private final Visited<S, M> visited;
  private final HeapGuard guard;
  private final Descent<S, M> descent;
  private boolean full;
  private long stored;
  private long expanded;

  BestFirstTree(Branching<S, M> space, TreeProblem<S, M> tree) {
    this.space = space;
    this.tree = tree;
    this.run = space.run;
    this.ledger = space.ledger;
    this.guard = new HeapGuard(run.budget().storedNodes().orElse(Long.MAX_VALUE));
    this.visited = new Visited<>(space, Long.MAX_VALUE, false);
    this.descent = Descent.create(space);
  }

  void search() {
    frontier.add(
        new Node<>(run.start(), space.rootEstimate, space.rootEstimate, space.rootRank, 0, 0));
    while (!run.isStopped() && leastWaiting() < ledger.cutoff()) {
      Node<S> node = frontier.remove();
      space.raiseFloor(Math.min(node.floor(), descent.cut));
      Object key = tree.dominanceKey(node.state());
      if (key != null && visited.isBeaten(key, space.loss(node.state()))) {
        continue;
      }
      List<M> moves = tree.moves(node.state());
      stored = Math.max(stored, frontier.size() + (long) visited.size());
      if (!full && !guard.admits(stored + 2L * moves.size())) {
        full = true;
        visited.freeze();
      }
      if (full ? !dive(node) : !expand(node, moves)) {
        frontier.add(node);
      }
    }
    space.raiseFloor(Math.min(leastWaiting(), descent.cut));
    run.stop(StopReason.NO_MOVES);
    run.count("expanded", expanded + descent.entered);
    run.count("stored", stored);
  }

  private double leastWaiting() {
    return frontier.isEmpty() ? Double.POSITIVE_INFINITY : frontier.element().floor();
  }

  /** Searches all below the node, and returns false if the run stopped first. */
  private boolean dive(Node<S> node) {
    descent.elsewhere = leastWaiting();
    descent.begin(visited, node.state(), node.estimate(), node.rank());
    return descent.search() == Descent.Outcome.EXHAUSTED;
  }

  /** Generates the node's children, and returns false if the run stopped first. */
  private boolean expand(Node<S> node, List<M> moves) {
    expanded++;
    S state = node.state();
    boolean deadEnd = true;
    for (int i = 0, count = moves.size(); i < count; i++) {
      if (!run.step()) {
        return false;
      }
      M move = moves.get(i);
      double estimate = space.estimateAfter(state, move, node.estimate());
      if (estimate >= ledger.cutoff()) {
        descent.cut = Math.min(descent.cut, estimate);
        continue;
      }
      deadEnd = false;
      double rank = space.rankAfter(state, move, node.rank(), estimate);
      S child = move.apply(state);
      if (tree.isComplete(child)) {
        space.offer(child);
      } else if (visited.admit(tree, child, 0)) {
        double floor = Math.max(node.floor(), estimate);
        frontier.add(
            new Node<>(tree.copy(child), floor, estimate, rank, node.depth() + 1, run.steps()));
      }
      move.undo(child);
    }
    if (deadEnd && run.step()) {
      space.offerDeadEnd(state);
    }
    return true;
  }
}
