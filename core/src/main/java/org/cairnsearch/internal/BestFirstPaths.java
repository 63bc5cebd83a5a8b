package org.cairnsearch.internal;

import static org.cairnsearch.internal.NodeStore.NONE;

import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;

/**
 * Best-first search for a path, in order of cost plus a weight times the estimate. The weight 0 is
 * Dijkstra's algorithm, and 1 is A*. Goals are noticed as they are generated, so that there is an
 * incumbent to prune with and to hand back.
 *
 * <p>An expanded node's cost is stored with its sign flipped, which marks it as closed.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public final class BestFirstPaths<S, M extends Move<S>> {
  private static final int NOISE_BITS = 12;
  private static final int MOST_FETCHED = 32;

  private final Run<S> run;
  private final PathProblem<S, M> problem;
  private final Ledger<S, M> ledger;
  private final Evaluator<S, M> heuristic;
  private final double weight;
  private final boolean reopens;
  private final StoredPaths<S, M> paths;
  private final NodeStore<S> nodes;
  private final Frontier frontier = new Frontier();
  private final long[] childKeys = new long[MOST_FETCHED];
  private long parentKey;

  /** The least cost plus estimate among the nodes that are neither waiting nor fully expanded. */
  private double setAside = Double.POSITIVE_INFINITY;

  private boolean full;
  private boolean seenNegative;
  private long expanded;
  private long reopened;

  private BestFirstPaths(
      Run<S> run, PathProblem<S, M> problem, Ledger<S, M> ledger, double weight) {
    this.run = run;
    this.problem = problem;
    this.ledger = ledger;
    this.heuristic = problem.evaluator();
    this.weight = weight;
    this.reopens = weight <= 1 || !problem.isConsistent();
    this.paths = new StoredPaths<>(run, problem);
    this.nodes = paths.nodes();
  }

  /** Searches until the run stops, or returns having found no room for another node. */
  public static <S, M extends Move<S>> void search(
      Run<S> run, PathProblem<S, M> problem, Ledger<S, M> ledger, double weight) {
    try {
      new BestFirstPaths<>(run, problem, ledger, weight).search();
    } catch (OutOfMemoryError e) {
      HeapGuard.rethrowUnlessCrowded(e);
    }
  }

  private void search() {
    S start = paths.state(0);
    enqueue(0, 0, weight == 0 ? 0 : Costs.check(heuristic.evaluate(start), start));
    while (!run.isStopped() && !full && frontier.priority() < ledger.cutoff()) {
      // Some node of a cheapest path waits with at most the weight times that path's cost.
      double priority = frontier.priority();
      ledger.raiseFloor(weight <= 1 ? priority : priority * (1 - 1e-12) / weight);
      double estimate = frontier.tie();
      int node = frontier.pop();
      double cost = nodes.cost(node);
      if (!isClosed(cost) && !expand(node, cost, estimate)) {
        setAside = Math.min(setAside, cost + estimate);
      }
    }
    ledger.raiseFloor(Math.min(setAside, weight <= 1 ? frontier.priority() : leastUnweighted()));
    if (!full) {
      run.stop(StopReason.SOLUTION_FOUND);
    }
    run.count("expanded", expanded);
    run.count("reopened", reopened);
    run.count("stored", nodes.size());
  }

  /** Generates the node's children, and returns false if it had to break off. */
  private boolean expand(int node, double cost, double estimate) {
    nodes.setCost(node, -cost);
    expanded++;
    S state = paths.state(node);
    // Only a heuristic that overestimates lets a goal get this far.
    if (estimate > 0 && problem.isGoal(state)) {
      ledger.offerPath(problem, paths.pathTo(node));
      return true;
    }
    // The frontier holds a negative estimate as zero, but evaluateAfter needs the true one.
    double current = estimate == 0 && seenNegative ? heuristic.evaluate(state) : estimate;
    List<M> moves = problem.moves(state);
    boolean fetched = fetchChildren(node, state, moves);
    for (int i = 0, count = moves.size(); i < count; i++) {
      if (!run.step()) {
        return false;
      }
      M move = moves.get(i);
      double childCost = cost + Costs.checkStep(problem.stepCost(state, move), state, move);
      int child;
      if (childCost == Double.POSITIVE_INFINITY || (fetched && childKeys[i] == parentKey)) {
        continue;
      } else if (fetched) {
        child = reach(node, childKeys[i], state, childCost);
      } else {
        S next = move.apply(state);
        child = reach(node, nodes.keyOf(next), next, childCost);
        move.undo(next);
      }
      if (child != NONE) {
        double childEstimate =
            weight == 0
                ? 0
                : Costs.checkAfter(heuristic.evaluateAfter(state, move, current), state, move);
        if (childEstimate <= 0 && childCost < ledger.best() && leadsToGoal(state, move)) {
          ledger.offerPath(problem, paths.pathTo(child));
        }
        enqueue(child, childCost, childEstimate);
      } else if (full) {
        return false;
      }
    }
    return true;
  }

  /**
   * Packs all the children and starts to load their places in a large index, so that the cache
   * misses overlap. Returns false, having done nothing, where that would not pay.
   */
  private boolean fetchChildren(int node, S state, List<M> moves) {
    int count = moves.size();
    if (!nodes.gainsFromFetching() || count > MOST_FETCHED || node == 0) {
      return false;
    }
    parentKey = nodes.key(nodes.parent(node));
    for (int i = 0; i < count; i++) {
      M move = moves.get(i);
      S next = move.apply(state);
      childKeys[i] = nodes.keyOf(next);
      move.undo(next);
    }
    nodes.fetch(childKeys, count);
    return true;
  }

  /**
   * Returns the node with the key, if this is the cheapest way there so far.
   *
   * @param state the node's state; or any, if states are packed
   */
  private int reach(int parent, long key, S state, double cost) {
    int node = nodes.find(key, state);
    if (node == NONE) {
      node = paths.add(key, state, cost, parent);
      full = node == NONE;
      return node;
    }
    double known = nodes.cost(node);
    if (cost >= Math.abs(known) || cost + Costs.rounding(cost) >= Math.abs(known)) {
      return NONE;
    }
    if (isClosed(known)) {
      if (!reopens) {
        S reached = nodes.isPacked() ? nodes.value(node, problem.copy(state)) : state;
        double estimate = Costs.check(heuristic.evaluate(reached), reached);
        setAside = Math.min(setAside, cost + Math.max(0, estimate));
        return NONE;
      }
      reopened++;
    }
    nodes.setCost(node, cost);
    nodes.setParent(node, parent);
    return node;
  }

  private boolean leadsToGoal(S state, M move) {
    S next = move.apply(state);
    boolean goal = problem.isGoal(next);
    move.undo(next);
    return goal;
  }

  private void enqueue(int node, double cost, double estimate) {
    double ahead = estimate;
    if (estimate < 0) {
      ahead = 0;
      seenNegative = true;
    }
    if (cost + ahead < ledger.cutoff()) {
      frontier.push(denoise(Math.min(cost + weight * ahead, Double.MAX_VALUE)), ahead, node);
    } else {
      setAside = Math.min(setAside, cost + ahead);
    }
  }

  /** Returns the least cost plus estimate on the frontier, erring low where that is rounded. */
  private double leastUnweighted() {
    return frontier.min(
        (priority, estimate) -> {
          double sum = priority - (weight - 1) * estimate;
          return priority == Math.rint(priority) && priority < 0x1p53 && sum == Math.rint(sum)
              ? sum
              : sum - 1e-12 * priority;
        });
  }

  /** Rounds off the last bits, so that sums that differ by rounding alone tie. */
  private static double denoise(double priority) {
    long bits = Double.doubleToRawLongBits(priority) + (1L << (NOISE_BITS - 1));
    return priority < 0x1p36 ? Double.longBitsToDouble(bits >> NOISE_BITS << NOISE_BITS) : priority;
  }

  private static boolean isClosed(double storedCost) {
    return Double.doubleToRawLongBits(storedCost) < 0;
  }
}
