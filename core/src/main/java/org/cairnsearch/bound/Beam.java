package org.cairnsearch.bound;

import static java.util.Objects.requireNonNull;
import static org.cairnsearch.internal.NodeStore.NONE;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.HeapGuard;
import org.cairnsearch.internal.NodeStore;
import org.cairnsearch.internal.StoredPaths;
import org.jspecify.annotations.Nullable;

/** One pass of a beam. A candidate is only a few numbers; it gets a state if it is kept. */
final class Beam<S, M extends Move<S>> {
  private static final int KEPT_BETWEEN_CHECKS = 64;

  /** A kept node, with its place in the stored paths if it belongs to a path problem. */
  private record Node<S>(S state, int place, double cost, double estimate, double rank) {}

  private final Branching<S, M> space;
  private final Run<S> run;
  private final int width;
  private final double noise;
  private final HeapGuard guard;
  private final @Nullable StoredPaths<S, M> stored;
  private List<Node<S>> level = new ArrayList<>();
  private final List<List<M>> levelMoves = new ArrayList<>();
  private final Children candidates = new Children();
  private final IntArrayList parents = new IntArrayList();

  /** Each candidate's rank after any noise, and then a random number that breaks ties. */
  private final DoubleArrayList merits = new DoubleArrayList();

  /** The least floor among the nodes that were cut off or dropped. */
  private double cut = Double.POSITIVE_INFINITY;

  private boolean overflowed;

  Beam(Branching<S, M> space, int width, double noise) {
    this.space = space;
    this.run = space.run;
    this.width = width;
    this.noise = noise;
    this.guard = new HeapGuard(run.budget().storedNodes().orElse(Long.MAX_VALUE));
    this.stored = space.paths == null ? null : new StoredPaths<>(run, space.paths);
  }

  /** Makes the pass, and returns whether any level was wider than the beam. */
  boolean search() {
    level.add(new Node<>(run.start(), 0, 0, space.rootEstimate, space.rootRank));
    long expanded = 0;
    while (!level.isEmpty() && generate() && select()) {
      expanded += levelMoves.size();
      double least = cut;
      for (Node<S> node : level) {
        least = Math.min(least, space.floor(node.cost(), node.estimate()));
      }
      space.raiseFloor(least);
    }
    run.count("expanded", expanded);
    return overflowed;
  }

  /** Ranks the children of the level, and returns false if the run stopped first. */
  private boolean generate() {
    levelMoves.clear();
    parents.clear();
    merits.clear();
    for (int parent = 0; parent < level.size(); parent++) {
      Node<S> node = level.get(parent);
      List<M> moves = space.problem.moves(node.state());
      levelMoves.add(moves);
      int before = parents.size();
      for (int i = 0, count = moves.size(); i < count; i++) {
        if (!run.step()) {
          return false;
        }
        consider(parent, node, i, moves.get(i));
      }
      if (parents.size() == before && space.tree != null) {
        if (!run.step()) {
          return false;
        }
        space.offerDeadEnd(node.state());
      }
    }
    return true;
  }

  private void consider(int parent, Node<S> node, int index, M move) {
    S state = node.state();
    double cost =
        space.paths == null
            ? 0
            : node.cost() + Costs.checkStep(space.paths.stepCost(state, move), state, move);
    double estimate = space.estimateAfter(state, move, node.estimate());
    double floor = space.floor(cost, estimate);
    if (floor >= space.ledger.cutoff()) {
      cut = Math.min(cut, floor);
      return;
    }
    double rank = space.rankAfter(state, move, node.rank(), floor);
    boolean unlucky = noise > 0 && run.random().nextDouble() < noise;
    merits.add(unlucky ? Double.POSITIVE_INFINITY : rank);
    merits.add(run.random().nextDouble());
    candidates.set(parents.size(), index, cost, estimate, rank);
    parents.add(parent);
  }

  /** Makes the best candidates the next level, and returns false if the run stopped first. */
  private boolean select() {
    List<Node<S>> kept = new ArrayList<>();
    Visited<S, M> visited = new Visited<>(space, Long.MAX_VALUE, false);
    var ranking =
        new IntHeapPriorityQueue(IntStream.range(0, parents.size()).toArray(), this::compare);
    boolean[] taken = new boolean[parents.size()];
    for (int tried = 1; kept.size() < width && !ranking.isEmpty(); tried++) {
      if (run.isStopped() || (tried % KEPT_BETWEEN_CHECKS == 0 && !run.addSteps(0))) {
        return false;
      }
      int candidate = ranking.dequeueInt();
      taken[candidate] = true;
      Node<S> parent = level.get(parents.getInt(candidate));
      M move = levelMoves.get(parents.getInt(candidate)).get(candidates.index(candidate));
      double cost = candidates.cost(candidate);
      S state = move.apply(parent.state());
      int place =
          space.tree != null
              ? keepInTree(space.tree, state, visited, kept.size())
              : keepInPath(state, cost, parent.place());
      if (place != NONE) {
        S copy = space.problem.copy(state);
        kept.add(
            new Node<>(
                copy, place, cost, candidates.estimate(candidate), candidates.rank(candidate)));
      }
      move.undo(state);
    }
    overflowed |= !ranking.isEmpty();
    for (int candidate = 0; candidate < taken.length; candidate++) {
      if (!taken[candidate]) {
        cut =
            Math.min(cut, space.floor(candidates.cost(candidate), candidates.estimate(candidate)));
      }
    }
    level = kept;
    return !run.isStopped();
  }

  private int compare(int a, int b) {
    int field = merits.getDouble(2 * a) == merits.getDouble(2 * b) ? 1 : 0;
    return Double.compare(merits.getDouble(2 * a + field), merits.getDouble(2 * b + field));
  }

  /** Returns 0 if the state takes a place in the beam, and else {@code NONE}. */
  private int keepInTree(TreeProblem<S, M> tree, S state, Visited<S, M> visited, int kept) {
    if (tree.isComplete(state)) {
      if (run.step()) {
        space.offer(state);
      }
      return NONE;
    }
    if (!guard.admits((long) level.size() + kept)) {
      run.stop(StopReason.NODE_LIMIT);
      return NONE;
    }
    return visited.admit(tree, state, 0) ? 0 : NONE;
  }

  /** Returns the state's node if it takes a place in the beam, and else {@code NONE}. */
  private int keepInPath(S state, double cost, int parent) {
    StoredPaths<S, M> paths = requireNonNull(stored);
    PathProblem<S, M> problem = requireNonNull(space.paths);
    NodeStore<S> nodes = paths.nodes();
    long key = nodes.keyOf(state);
    int node = nodes.find(key, state);
    if (node == NONE) {
      node = paths.add(key, state, cost, parent);
    } else if (cost + Costs.rounding(cost) < nodes.cost(node)) {
      nodes.setCost(node, cost);
      nodes.setParent(node, parent);
    } else {
      return NONE;
    }
    if (node == NONE) {
      run.stop(StopReason.NODE_LIMIT);
    } else if (problem.isGoal(state)) {
      if (cost < space.ledger.best()) {
        space.ledger.offerPath(problem, paths.pathTo(node));
      }
      return NONE;
    }
    return node;
  }
}
