package org.cairnsearch.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * A small part of a path problem's graph: around a state, towards a goal, and around that goal.
 * Distances within it are those of real paths, so none is below the true distance, and near a goal
 * they are exact.
 */
final class Region<S, M extends Move<S>> {
  /** The edges that each of the three searches may add. */
  private static final int EDGES = 1000;

  /** A move between two states of the region. */
  record Edge<S, M>(Node<S, M> from, M move, double cost, Node<S, M> to) {}

  /** A state of the region. */
  static final class Node<S, M> {
    final Reached<S, M> reached;
    final double estimate;
    final boolean goal;
    final List<Edge<S, M>> out = new ArrayList<>();
    final List<Edge<S, M>> in = new ArrayList<>();
    boolean opened;

    /** Whether {@link #out} has every move. */
    boolean complete;

    double distance = Double.POSITIVE_INFINITY;
    @Nullable Edge<S, M> onward;

    Node(Reached<S, M> reached, double estimate, boolean goal) {
      this.reached = reached;
      this.estimate = estimate;
      this.goal = goal;
    }

    /** Returns the moves of the cheapest known path to a goal. */
    List<M> pathToGoal() {
      List<M> moves = new ArrayList<>();
      for (Edge<S, M> edge = onward; edge != null; edge = edge.to().onward) {
        moves.add(edge.move());
      }
      return moves;
    }
  }

  private record Entry<S, M>(Node<S, M> node, double key, int order) {}

  private final Model<S, M> model;
  private final PathProblem<S, M> problem;
  private final Evaluator<S, M> heuristic;
  private final RandomGenerator random;
  private final Map<S, Node<S, M>> nodes = new LinkedHashMap<>();
  private @Nullable Node<S, M> firstGoal;
  private int entries;

  Region(Model<S, M> model, PathProblem<S, M> problem, S origin, long seed) {
    this.model = model;
    this.problem = problem;
    this.heuristic = problem.evaluator();
    this.random = new SeededRandom(seed);
    Node<S, M> root = node(new Reached<>(origin));
    explore(root, false);
    if (firstGoal == null) {
      explore(root, true);
    }
    if (firstGoal != null) {
      explore(firstGoal, false);
    }
    measure();
  }

  /** Returns the states, those nearest the origin first. */
  List<Node<S, M>> nodes() {
    List<Node<S, M>> sorted = new ArrayList<>(nodes.values());
    sorted.sort(Comparator.comparingInt(node -> node.reached.depth()));
    return sorted;
  }

  /** Searches breadth first, or greedily by the heuristic until it meets a goal. */
  private void explore(Node<S, M> from, boolean greedy) {
    Queue<Entry<S, M>> frontier = queue();
    Set<Node<S, M>> seen = new HashSet<>();
    frontier.add(new Entry<>(from, 0, entries++));
    seen.add(from);
    for (int edges = 0; edges < EDGES && !frontier.isEmpty() && !(greedy && firstGoal != null); ) {
      Node<S, M> node = frontier.remove().node();
      edges += open(node);
      for (Edge<S, M> edge : node.out) {
        if (seen.add(edge.to())) {
          frontier.add(new Entry<>(edge.to(), greedy ? edge.to().estimate : 0, entries++));
        }
      }
    }
  }

  /** Adds the node's edges unless it has them, and returns how many it added. */
  private int open(Node<S, M> node) {
    if (node.opened) {
      return 0;
    }
    S state = node.reached.state();
    List<M> moves = problem.moves(state);
    node.opened = true;
    node.complete = moves.size() <= EDGES;
    for (M move : Model.sample(moves, EDGES, random)) {
      Node<S, M> to = node(node.reached.then(move, model.after(state, move)));
      Edge<S, M> edge = new Edge<>(node, move, PathRules.stepCost(problem, node.reached, move), to);
      node.out.add(edge);
      to.in.add(edge);
    }
    return node.out.size();
  }

  private Node<S, M> node(Reached<S, M> reached) {
    Node<S, M> node =
        nodes.computeIfAbsent(
            reached.state(),
            state -> new Node<>(reached, heuristic.evaluate(state), problem.isGoal(state)));
    if (node.goal && firstGoal == null) {
      firstGoal = node;
    }
    return node;
  }

  /** Dijkstra's algorithm, backwards from the goals. */
  private void measure() {
    Queue<Entry<S, M>> frontier = queue();
    for (Node<S, M> node : nodes.values()) {
      if (node.goal) {
        node.distance = 0;
        frontier.add(new Entry<>(node, 0, entries++));
      }
    }
    while (!frontier.isEmpty()) {
      Entry<S, M> entry = frontier.remove();
      for (Edge<S, M> edge : entry.node().in) {
        double distance = entry.key() + edge.cost();
        if (distance < edge.from().distance) {
          edge.from().distance = distance;
          edge.from().onward = edge;
          frontier.add(new Entry<>(edge.from(), distance, entries++));
        }
      }
    }
  }

  private Queue<Entry<S, M>> queue() {
    return new PriorityQueue<>(
        Comparator.<Entry<S, M>>comparingDouble(Entry::key).thenComparingInt(Entry::order));
  }
}
