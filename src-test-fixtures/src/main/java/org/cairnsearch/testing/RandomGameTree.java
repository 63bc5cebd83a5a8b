package org.cairnsearch.testing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/**
 * A random game that knows its own answer, for testing a solver. A token moves forward over
 * numbered nodes, so the same node is reached by many ways and at several depths, and a side often
 * moves twice in a row.
 *
 * <p>The seed picks the range of the results, whether moves score points on the way, and which of a
 * game's optional hooks it has. Its estimates and priorities are noise. The answer comes from
 * backward induction, which involves no search.
 */
public final class RandomGameTree implements Game<RandomGameTree.Token, RandomGameTree.Hop> {
  private static final int MAX_NODES = 100_000;
  private static final int MAX_BRANCHES = 4;
  private static final int MAX_JUMP = 8;

  /**
   * A node and its moves.
   *
   * @param evaluation the result if there is no move, and else an estimate
   * @param value what best play adds to the points scored so far
   * @param below how loose its lower bound is
   * @param above how loose its upper bound is
   */
  private record Node(Side side, List<Hop> hops, int evaluation, int value, int below, int above) {}

  private final long seed;
  private final Node[] nodes;
  private final boolean keyed;
  private final boolean bounded;
  private final boolean ordered;
  private final boolean pruned;
  private final boolean forcing;

  private RandomGameTree(long seed, int size) {
    this.seed = seed;
    RandomGenerator random = new SeededRandom(seed);
    boolean scoring = random.nextBoolean();
    keyed = random.nextInt(4) > 0;
    bounded = random.nextBoolean();
    ordered = random.nextBoolean();
    pruned = random.nextInt(3) == 0;
    forcing = random.nextInt(3) == 0;
    int range = new int[] {1, 3, 1000}[random.nextInt(3)];
    nodes = new Node[size];
    for (int at = size - 1; at >= 0; at--) {
      boolean last = at == size - 1 || (at > 0 && random.nextInt(5) == 0);
      Side side = random.nextBoolean() ? Side.MAX : Side.MIN;
      int evaluation = random.nextInt(-range, range + 1);
      int value = evaluation;
      ImmutableList.Builder<Hop> hops = ImmutableList.builder();
      for (int i = 0, count = last ? 0 : random.nextInt(1, MAX_BRANCHES + 1); i < count; i++) {
        int to = at + 1 + random.nextInt(Math.min(MAX_JUMP, size - 1 - at));
        Hop hop = new Hop(i, at, to, scoring ? random.nextInt(-2, 3) : 0);
        hops.add(hop);
        if (i == 0 || side.signed(worth(hop)) > side.signed(value)) {
          value = worth(hop);
        }
      }
      nodes[at] =
          new Node(side, hops.build(), evaluation, value, random.nextInt(3), random.nextInt(3));
    }
  }

  /** Returns the game that the seed gives. Plain minimax is quick on up to about 50 nodes. */
  public static RandomGameTree of(long seed, int nodes) {
    checkArgument(nodes >= 1 && nodes <= MAX_NODES, "nodes is %s; give 1 to %s", nodes, MAX_NODES);
    return new RandomGameTree(seed, nodes);
  }

  /** Returns a generator of games with up to so many nodes, which shrinks towards fewer. */
  public static Arbitrary<RandomGameTree> upTo(int nodes) {
    return Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(1, nodes))
        .as(RandomGameTree::of);
  }

  /** Returns the result of best play from a position, for {@link Side#MAX}. */
  public double optimum(Token token) {
    return token.points + nodes[token.node].value;
  }

  private int worth(Hop hop) {
    return hop.points + nodes[hop.to].value;
  }

  @Override
  public Token start() {
    return new Token(0, 0);
  }

  @Override
  public Side sideToMove(Token token) {
    return nodes[token.node].side;
  }

  @Override
  public boolean isOver(Token token) {
    return moves(token).isEmpty();
  }

  @Override
  public List<Hop> moves(Token token) {
    return nodes[token.node].hops;
  }

  @Override
  public Evaluator<Token, Hop> evaluator() {
    return token -> token.points + nodes[token.node].evaluation;
  }

  @Override
  public long key(Token token) {
    return keyed ? token.node + 1L : 0;
  }

  @Override
  public double bankedScore(Token token) {
    return token.points;
  }

  @Override
  public double lowerBound(Token token) {
    return bounded ? optimum(token) - nodes[token.node].below : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double upperBound(Token token) {
    return bounded ? optimum(token) + nodes[token.node].above : Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Hop> candidateMoves(Token token) {
    Node node = nodes[token.node];
    return pruned
        ? node.hops.stream().filter(hop -> hop.to % 2 == 0 || worth(hop) == node.value).toList()
        : node.hops;
  }

  @Override
  public double priority(Token token, Hop hop) {
    return ordered ? nodes[hop.to].evaluation : 0;
  }

  @Override
  public List<Hop> forcingMoves(Token token) {
    return forcing ? moves(token).stream().filter(hop -> hop.to % 3 == 0).toList() : List.of();
  }

  @Override
  public String toString() {
    return "RandomGameTree.of(" + seed + "L, " + nodes.length + ")";
  }

  /** A position: the node that the token is on, and the points scored on the way there. */
  public static final class Token implements State<Token> {
    private int node;
    private int points;

    private Token(int node, int points) {
      this.node = node;
      this.points = points;
    }

    @Override
    public Token copy() {
      return new Token(node, points);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Token that && node == that.node && points == that.points;
    }

    @Override
    public int hashCode() {
      return 31 * node + points;
    }

    @Override
    public String toString() {
      return "node " + node + " with " + points + " points";
    }
  }

  /**
   * A move of the token.
   *
   * @param branch its place among the node's moves, of which two may lead to the same node
   * @param from the node that it leaves
   * @param to the node that it reaches
   * @param points what it scores for {@link Side#MAX}
   */
  public record Hop(int branch, int from, int to, int points) implements Move<Token> {
    @Override
    public Token apply(Token token) {
      token.node = to;
      token.points += points;
      return token;
    }

    @Override
    public void undo(Token token) {
      token.node = from;
      token.points -= points;
    }
  }
}
