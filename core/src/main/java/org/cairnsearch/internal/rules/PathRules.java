package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.check.Rule;
import org.cairnsearch.internal.rules.Region.Edge;
import org.cairnsearch.internal.rules.Region.Node;

/** The step costs, the heuristic and the pruning of a path problem. */
final class PathRules<S, M extends Move<S>> implements RuleSet<S, M> {
  /** The most states of a region from which paths are retraced under {@code movesAfter}. */
  private static final int RETRACED_STATES = 100;

  /** The longest lists of moves that are compared in full. */
  private static final int COMPARED_MOVES = 1000;

  private record Arrival<S, M>(Edge<S, M> edge, double cost) {}

  private final Model<S, M> model;
  private final PathProblem<S, M> problem;
  private final Evaluator<S, M> heuristic;

  /** Whether the problem has been seen to mask a move. */
  private volatile boolean masks;

  PathRules(Model<S, M> model, PathProblem<S, M> problem) {
    this.model = model;
    this.problem = problem;
    this.heuristic = problem.evaluator();
  }

  static <S, M extends Move<S>> double stepCost(
      PathProblem<S, M> problem, Reached<S, M> from, M move) {
    double cost = problem.stepCost(from.state(), move);
    if (!(cost >= 0)) {
      throw from.breach(
          Rule.VALID_NUMBERS,
          "The move " + describe(move) + " has the step cost " + cost + ".",
          "Step costs must be zero or more. Recast a reward as a cost that is avoided.");
    }
    return cost;
  }

  @Override
  public void observe(S state, Map<String, Object> facts) {
    facts.put("isGoal", problem.isGoal(state));
  }

  @Override
  public void checkState(S state, long seed) {
    model.ask("isGoal", state, problem::isGoal);
    if (heuristic.evaluate(state) > 0) {
      model.tally.expect(Rule.ADMISSIBLE);
    }
    checkMask(new Reached<>(state), problem::moves);
  }

  @Override
  public void checkMove(S state, M move, S next) {
    double cost =
        model.ask("stepCost", state, work -> stepCost(problem, new Reached<>(work), move));
    if (problem.isConsistent()) {
      double before = heuristic.evaluate(state);
      double after = heuristic.evaluate(next);
      if (model.rounding.exceeds(before, cost + after)) {
        throw new Breach(
            Rule.CONSISTENT,
            state,
            ("The move " + describe(move) + " costs " + cost)
                + (", but the estimate drops from " + before + " to " + after + "."),
            "Mend the heuristic, or let isConsistent return false.");
      }
      model.tally.pass(Rule.CONSISTENT);
    }
    List<M> all = problem.moves(next);
    if (all.size() <= COMPARED_MOVES) {
      Set<M> legal = new HashSet<>(all);
      List<M> kept =
          model.ask("movesAfter", next, work -> List.copyOf(problem.movesAfter(work, move)));
      if (!legal.containsAll(kept)) {
        throw new Breach(
                Rule.MOVES_AFTER,
                next,
                ("After " + describe(move) + ", movesAfter gives " + describe(kept))
                    + (", but moves gives only " + describe(all) + "."),
                "movesAfter may only leave moves out. Apply the same tests of legality in both.")
            .after(List.of(move));
      }
      if (!new HashSet<>(kept).containsAll(legal)) {
        model.tally.expect(Rule.MOVES_AFTER);
      }
    }
    if (masks) {
      checkMask(new Reached<S, M>(state).then(move, next), work -> problem.movesAfter(work, move));
    }
  }

  /** Asks for the mask at, between and beyond the totals that the moves come to. */
  private void checkMask(Reached<S, M> node, Function<S, List<M>> list) {
    S state = node.state();
    List<M> moves = List.copyOf(list.apply(state));
    double[] totals = new double[Math.min(moves.size(), Long.SIZE)];
    Set<Double> ceilings = new TreeSet<>(List.of(Double.POSITIVE_INFINITY));
    for (int i = 0; i < totals.length; i++) {
      M move = moves.get(i);
      totals[i] = stepCost(problem, node, move) + heuristic.evaluate(model.after(state, move));
      ceilings.addAll(List.of(totals[i], totals[i] + 0.5, totals[i] + 1));
    }
    double estimate = heuristic.evaluate(state);
    for (double ceiling : ceilings) {
      long mask =
          model.ask(
              "prunableMoves",
              state,
              work -> problem.prunableMoves(work, list.apply(work), estimate, ceiling));
      for (int i = 0; i < totals.length; i++) {
        if ((mask >>> i & 1) == 0) {
          continue;
        }
        if (model.rounding.exceeds(ceiling, totals[i])) {
          throw node.breach(
              Rule.PRUNABLE_MOVES,
              ("Under the ceiling " + ceiling + ", the move " + describe(moves.get(i)))
                  + (" is masked, but its cost plus the estimate after it is " + totals[i] + "."),
              "Set bit i for moves.get(i) of the list that is passed in, and only at or above the"
                  + " ceiling.");
        }
        masks = true;
        model.tally.pass(Rule.PRUNABLE_MOVES);
      }
    }
  }

  @Override
  public void checkAround(S state, long seed) {
    List<Node<S, M>> nodes = new Region<>(model, problem, state, seed).nodes();
    // With the whole graph in view, a state that has no path to a goal is known to have none.
    boolean whole = nodes.stream().allMatch(node -> node.complete);
    for (Node<S, M> node : nodes) {
      if (model.rounding.exceeds(node.estimate, node.distance)) {
        throw node.reached.breach(
            Rule.ADMISSIBLE,
            ("The estimate is " + node.estimate + ", but " + knownPath(node) + "."),
            "Count only what every path must pay, in the units of stepCost, and give zero at a"
                + " goal. To trade optimality for speed, weight the solver instead.");
      }
      if (whole || (!node.goal && Double.isFinite(node.distance))) {
        model.tally.pass(Rule.ADMISSIBLE);
      }
    }
    Map<Edge<S, M>, Set<M>> allowed = new HashMap<>();
    nodes.stream()
        .filter(node -> !node.goal && Double.isFinite(node.distance))
        .sorted(Comparator.comparingDouble(node -> node.distance))
        .limit(RETRACED_STATES)
        .forEach(node -> retrace(node, allowed));
    if (whole) {
      model.tally.pass(Rule.MOVES_AFTER);
    }
  }

  /** Looks for a path as cheap as the node's own among those that {@code movesAfter} allows. */
  private void retrace(Node<S, M> source, Map<Edge<S, M>, Set<M>> allowed) {
    Queue<Arrival<S, M>> frontier =
        new PriorityQueue<>(
            Comparator.comparingDouble(arrival -> arrival.cost() + arrival.edge().to().distance));
    source.out.forEach(edge -> frontier.add(new Arrival<>(edge, edge.cost())));
    Map<Edge<S, M>, Double> cheapest = new HashMap<>();
    boolean conclusive = source.complete;
    while (!frontier.isEmpty()) {
      Arrival<S, M> arrival = frontier.remove();
      Node<S, M> at = arrival.edge().to();
      if (model.rounding.exceeds(arrival.cost(), source.distance)
          || arrival.cost() >= cheapest.getOrDefault(arrival.edge(), Double.POSITIVE_INFINITY)) {
        continue;
      }
      cheapest.put(arrival.edge(), arrival.cost());
      if (at.goal) {
        // A path of one move never asks movesAfter.
        if (!arrival.edge().from().equals(source)) {
          model.tally.pass(Rule.MOVES_AFTER);
        }
        return;
      }
      // A path that leaves the region may be the cheap one, unless the heuristic rules that out.
      conclusive &=
          at.complete || model.rounding.exceeds(arrival.cost() + at.estimate, source.distance);
      for (Edge<S, M> edge : at.out) {
        if (allowed.computeIfAbsent(arrival.edge(), this::movesAfter).contains(edge.move())) {
          frontier.add(new Arrival<>(edge, arrival.cost() + edge.cost()));
        }
      }
    }
    if (conclusive) {
      throw source.reached.breach(
          Rule.MOVES_AFTER,
          "With all moves, " + knownPath(source) + "; under movesAfter, no path is as cheap.",
          "Leave a move out only if another path is as cheap and is not left out too. Of two moves"
              + " that commute, keep one order.");
    }
  }

  private Set<M> movesAfter(Edge<S, M> edge) {
    // The node's own state may have come by another move, and remember that.
    S state = model.after(edge.from().reached.state(), edge.move());
    return new HashSet<>(problem.movesAfter(state, edge.move()));
  }

  private String knownPath(Node<S, M> node) {
    return node.goal
        ? "the state is a goal"
        : "the moves " + describe(node.pathToGoal()) + " reach a goal for " + node.distance;
  }
}
