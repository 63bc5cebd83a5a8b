package org.cairnsearch.testing;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.testing.RandomGraph.Edge;
import org.cairnsearch.testing.RandomGraph.Token;

/** A graph whose states are the numbers of its nodes, searched from node 0. */
final class PathToy extends Toy implements PathProblem<Toy.Cell, Toy.Jump> {
  static final Family FAMILY =
      new Family() {
        @Override
        public Toy small(long seed) {
          return numbered(RandomGraph.of(seed, 1 + Math.floorMod(seed, 18)));
        }

        @Override
        public Toy endless(long seed) {
          LongFunction<List<Jump>> edges =
              node -> List.of(jump(node, 2 * node + 1, 1), jump(node, 2 * node + 2, 1));
          return new PathToy("an endless graph", edges, node -> false, node -> 0, Double.NaN);
        }

        @Override
        public Toy deep(int moves) {
          return new PathToy(
              "a chain of " + moves + " moves",
              node -> node < moves ? List.of(jump(node, node + 1, 1)) : List.of(),
              node -> node == moves,
              node -> (double) (moves - node),
              moves);
        }

        @Override
        public Search<Cell, PathResult<Cell, Jump>> search(Solver solver, Toy toy) {
          return ((PathSolver) solver).on((PathToy) toy);
        }
      };

  private final String name;
  private final LongFunction<List<Jump>> edges;
  private final LongPredicate goal;
  private final LongToDoubleFunction estimate;
  private final double optimum;

  private PathToy(
      String name,
      LongFunction<List<Jump>> edges,
      LongPredicate goal,
      LongToDoubleFunction estimate,
      double optimum) {
    super(0);
    this.name = name;
    this.edges = edges;
    this.goal = goal;
    this.estimate = estimate;
    this.optimum = optimum;
  }

  private static PathToy numbered(RandomGraph graph) {
    LongFunction<Token> token = node -> new Edge(0, (int) node, 0).apply(graph.start());
    return new PathToy(
        graph.toString(),
        node ->
            graph.moves(token.apply(node)).stream()
                .map(edge -> jump(node, edge.to(), edge.cost()))
                .toList(),
        node -> graph.isGoal(token.apply(node)),
        node -> graph.evaluator().evaluate(token.apply(node)),
        Double.isInfinite(graph.optimum()) ? Double.NaN : graph.optimum());
  }

  private static Jump jump(long from, long to, double cost) {
    return new Jump(from ^ to, cost);
  }

  @Override
  public Cell start() {
    return start;
  }

  /** Counts as an evaluation too, since some solvers ask for neither costs nor estimates. */
  @Override
  public List<Jump> moves(Cell cell) {
    watched(0);
    return edges.apply(cell.number);
  }

  @Override
  public boolean isGoal(Cell cell) {
    return goal.test(cell.number);
  }

  @Override
  public double stepCost(Cell cell, Jump jump) {
    return watched(jump.cost());
  }

  @Override
  public Evaluator<Cell, Jump> evaluator() {
    return cell -> estimate.applyAsDouble(cell.number);
  }

  @Override
  double optimum() {
    return optimum;
  }

  @Override
  double trueCost(Result<Cell> result) {
    long node = 0;
    double cost = 0;
    for (Object move : ((PathResult<?, ?>) result).moves()) {
      if (!(move instanceof Jump jump) || !edges.apply(node).contains(jump)) {
        return Double.NaN;
      }
      node ^= jump.bits();
      cost += jump.cost();
    }
    return goal.test(node) && result.best().number == node ? cost : Double.NaN;
  }

  @Override
  boolean startsSolved() {
    return goal.test(0);
  }

  @Override
  public String toString() {
    return name;
  }
}
