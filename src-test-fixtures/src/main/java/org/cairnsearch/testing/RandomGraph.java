package org.cairnsearch.testing;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.Packing;
import org.cairnsearch.PathProblem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.State;
import org.cairnsearch.StateCodec;
import org.jspecify.annotations.Nullable;

/**
 * A random path problem that knows its own answer, for testing a solver.
 *
 * <p>The graphs have what trips solvers up: cycles, self-loops, parallel edges, dead ends, and
 * several goals or none in reach. The seed also picks the kind of cost (all 1; whole, with zeros; 1
 * and √2; tiny; huge), the heuristic (zero, consistent, or admissible only) and the packing (none,
 * dense or scattered). The answers come from Bellman and Ford's method, which shares nothing with
 * the solvers.
 */
public final class RandomGraph implements PathProblem<RandomGraph.Token, RandomGraph.Edge> {
  private static final int MAX_NODES = 100_000;

  private final long seed;
  private final List<List<Edge>> edges = new ArrayList<>();
  private final boolean[] goals;
  private final double[] estimates;
  private final double optimum;
  private final boolean consistent;

  /** What a node is multiplied by to make its key, or 0 for no packing. */
  private final long spread;

  private RandomGraph(long seed, int nodes) {
    this.seed = seed;
    RandomGenerator random = new SeededRandom(seed);
    int costKind = random.nextInt(5);
    int reach = random.nextBoolean() ? nodes : 4;
    goals = new boolean[nodes];
    for (int from = 0; from < nodes; from++) {
      List<Edge> out = new ArrayList<>();
      for (int count = random.nextInt(from == 0 ? 2 : 0, 6); count > 0; count--) {
        int to = Math.floorMod(from + random.nextInt(-reach, reach + 1), nodes);
        out.add(new Edge(from, to, cost(costKind, random)));
      }
      edges.add(List.copyOf(out));
    }
    for (int count = random.nextInt(1, 4); count > 0; count--) {
      goals[random.nextInt(nodes)] = true;
    }
    double[] distances = distances(Edge::cost);
    optimum = distances[0];
    int heuristicKind = random.nextInt(4);
    consistent = heuristicKind < 3;
    estimates = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      double share = consistent ? heuristicKind / 2.0 : random.nextInt(3) / 2.0;
      estimates[node] = share == 0 ? 0 : share * distances[node];
    }
    spread = new long[] {0, 1, 4099, -(1L << 40)}[random.nextInt(4)];
  }

  /** Returns the graph that the seed gives, with 1 to 100,000 nodes. */
  public static RandomGraph of(long seed, int nodes) {
    checkArgument(nodes >= 1 && nodes <= MAX_NODES, "nodes is %s; give 1 to %s", nodes, MAX_NODES);
    return new RandomGraph(seed, nodes);
  }

  /** Returns a generator of graphs with up to so many nodes, which shrinks towards fewer. */
  public static Arbitrary<RandomGraph> upTo(int nodes) {
    return Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(1, nodes))
        .as(RandomGraph::of);
  }

  /** Returns the cost of the cheapest path to a goal, or infinity if there is none. */
  public double optimum() {
    return optimum;
  }

  /** Returns the fewest moves to a goal, or infinity if there is no path. */
  public double fewestMoves() {
    return distances(edge -> 1)[0];
  }

  private static double cost(int kind, RandomGenerator random) {
    return switch (kind) {
      case 0 -> 1;
      case 1 -> random.nextInt(5);
      case 2 -> random.nextBoolean() ? 1 : Math.sqrt(2);
      case 3 -> 1e-9 * random.nextDouble();
      default -> 1e9 * random.nextDouble();
    };
  }

  private double[] distances(ToDoubleFunction<Edge> length) {
    double[] distances = new double[goals.length];
    Arrays.setAll(distances, node -> goals[node] ? 0 : Double.POSITIVE_INFINITY);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (List<Edge> out : edges) {
        for (Edge edge : out) {
          double through = length.applyAsDouble(edge) + distances[edge.to()];
          changed |= through < distances[edge.from()];
          distances[edge.from()] = Math.min(distances[edge.from()], through);
        }
      }
    }
    return distances;
  }

  @Override
  public Token start() {
    return new Token(0);
  }

  @Override
  public List<Edge> moves(Token token) {
    return edges.get(token.node);
  }

  @Override
  public boolean isGoal(Token token) {
    return goals[token.node];
  }

  @Override
  public double stepCost(Token token, Edge edge) {
    return edge.cost();
  }

  @Override
  public Evaluator<Token, Edge> evaluator() {
    return token -> estimates[token.node];
  }

  @Override
  public boolean isConsistent() {
    return consistent;
  }

  @Override
  public Optional<Packing<Token>> packing() {
    return spread == 0 ? Optional.empty() : Optional.of(new Keys(spread));
  }

  @Override
  public Optional<StateCodec<Token>> codec() {
    return Optional.of(new Keys(1));
  }

  @Override
  public String toString() {
    return "RandomGraph.of(" + seed + "L, " + goals.length + ")";
  }

  /** A marker that stands on one node, and that moves change in place. */
  public static final class Token implements State<Token> {
    private int node;

    private Token(int node) {
      this.node = node;
    }

    @Override
    public Token copy() {
      return new Token(node);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Token that && node == that.node;
    }

    /** Gives neighbouring nodes the same code, so that a solver must tell them apart by value. */
    @Override
    public int hashCode() {
      return node / 3;
    }

    @Override
    public String toString() {
      return "node " + node;
    }
  }

  /**
   * A directed edge. It throws if it is made or taken back in the wrong place.
   *
   * @param from the node that it leaves
   * @param to the node that it reaches
   * @param cost its step cost
   */
  public record Edge(int from, int to, double cost) implements Move<Token> {
    @Override
    public Token apply(Token token) {
      checkArgument(token.node == from, "%s was applied at %s", this, token);
      token.node = to;
      return token;
    }

    @Override
    public void undo(Token token) {
      checkArgument(token.node == to, "%s was undone at %s", this, token);
      token.node = from;
    }
  }

  private record Keys(long spread) implements Packing<Token>, StateCodec<Token> {
    @Override
    public long pack(Token token) {
      return token.node * spread;
    }

    @Override
    public Token unpack(long key, Token spare) {
      spare.node = (int) (key / spread);
      return spare;
    }

    @Override
    public void write(Token token, DataOutput out) throws IOException {
      out.writeInt(token.node);
    }

    @Override
    public Token read(DataInput in) throws IOException {
      return new Token(in.readInt());
    }
  }
}
