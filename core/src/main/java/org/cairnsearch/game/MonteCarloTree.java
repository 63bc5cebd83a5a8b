package org.cairnsearch.game;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.Move;
import org.cairnsearch.Run;
import org.cairnsearch.Side;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Costs;
import org.jspecify.annotations.Nullable;

/** One run of {@link MonteCarloTreeSearch}. All its values are for MAX. */
final class MonteCarloTree<S, M extends Move<S>> {
  private static final int MAX_NODES = 1_000_000;
  private static final int MAX_PLAYOUT = 10_000;

  /** Stands for an infinite result in a mean, which must stay a number. */
  private static final double HUGE = 1e200;

  private final Game<S, M> game;
  private final Evaluator<S, M> evaluator;
  private final Run<S> run;
  private final double exploration;
  private final long maxNodes;
  private final S start;
  private final Node<M> root = new Node<>(null);
  private final List<Node<M>> path = new ArrayList<>();
  private long nodes = 1;
  private int deepest;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;

  MonteCarloTree(Game<S, M> game, Run<S> run, double exploration) {
    this.game = game;
    this.evaluator = game.evaluator();
    this.run = run;
    this.exploration = exploration;
    this.maxNodes = run.budget().storedNodes().orElse(MAX_NODES);
    this.start = run.start();
  }

  GameResult<S, M> solve() {
    // The engine stands by for the quickest win, which random games say little about.
    Engine<S, M> engine = GameEngine.newLoop(game, evaluator);
    if (!engine.bind(game, evaluator, run)) {
      return engine.gameOver();
    }
    expand(root, start);
    Node<M> announced = null;
    while (!root.solved && iterate()) {
      if (Long.bitCount(root.visits) == 1 && !root.solved && bestChild(root) != announced) {
        announced = requireNonNull(bestChild(root));
        run.replaceBest(announced.move().apply(run.start()), root.side.signed(announced.mean()));
      }
    }
    run.count("playouts", root.visits);
    run.count("stored", nodes);
    Node<M> best = bestChild(root);
    if (best == null) {
      return engine.conclude(engine.guess());
    }
    List<M> line = new ArrayList<>();
    for (Node<M> node = best; node != null; node = bestChild(node)) {
      line.add(node.move());
    }
    int choice = engine.rootMoves.indexOf(best.move());
    double value = root.side.signed(best.mean());
    Analysis<M> found =
        new Analysis<>(Math.max(0, choice), line, value, root.solved, false, deepest);
    if (root.solved) {
      engine.prepare(GameEngine.create().newTable(run.budget()));
      found = engine.byLength(found);
    }
    return engine.conclude(found);
  }

  /** Selects a leaf, expands it, plays a game from it and records that, unless the run stops. */
  private boolean iterate() {
    S state = game.copy(start);
    Node<M> node = root;
    path.clear();
    path.add(root);
    while (node == root || node.visits > 0) {
      if (node.children.isEmpty() && !expand(node, state)) {
        break;
      }
      if (!run.step()) {
        return false;
      }
      node = select(node);
      state = node.move().apply(state);
      path.add(node);
    }
    deepest = Math.max(deepest, path.size() - 1);
    boolean over = game.isOver(state);
    for (int length = 0; length < MAX_PLAYOUT && !game.isOver(state); length++) {
      if (!run.step()) {
        return false;
      }
      List<M> moves = movesOf(state);
      state = moves.get(run.random().nextInt(moves.size())).apply(state);
    }
    double result = Costs.check(evaluator.evaluate(state), state);
    if (over) {
      node.solve(result, 0);
    }
    backUp(Math.max(-HUGE, Math.min(result, HUGE)));
    return true;
  }

  private boolean expand(Node<M> node, S state) {
    List<M> moves = movesOf(state);
    if (node != root && nodes + moves.size() > maxNodes) {
      Budget budget = run.budget();
      if (budget.time().isEmpty() && budget.steps().isEmpty()) {
        run.stop(StopReason.NODE_LIMIT);
      }
      return false;
    }
    nodes += moves.size();
    node.side = game.sideToMove(state);
    node.ceiling = node.side == Side.MAX ? game.upperBound(state) : -game.lowerBound(state);
    node.children = new ArrayList<>(moves.size());
    for (int i = 0; i < moves.size(); i++) {
      // Untried moves are taken in order, so the order is shuffled.
      Node<M> child = new Node<>(moves.get(i));
      node.children.add(child);
      node.children.set(i, node.children.set(run.random().nextInt(i + 1), child));
    }
    return true;
  }

  private List<M> movesOf(S state) {
    List<M> moves = game.candidateMoves(state);
    if (moves.isEmpty()) {
      throw Searcher.noMoves(state);
    }
    return moves;
  }

  /** Returns the unsolved child with the highest upper confidence bound. */
  private Node<M> select(Node<M> parent) {
    double range = highest > lowest ? highest - lowest : 1;
    double spread = exploration * Math.sqrt(StrictMath.log((double) Math.max(1, parent.visits)));
    Node<M> best = null;
    double bestBound = 0;
    for (Node<M> child : parent.children) {
      if (child.visits == 0) {
        return child;
      }
      if (!child.solved) {
        double bound =
            parent.side.signed(child.mean()) / range + spread / Math.sqrt((double) child.visits);
        if (best == null || bound > bestBound) {
          best = child;
          bestBound = bound;
        }
      }
    }
    return requireNonNull(best);
  }

  private void backUp(double played) {
    lowest = Math.min(lowest, played);
    highest = Math.max(highest, played);
    double result = played;
    for (int i = path.size() - 1; i >= 0; i--) {
      Node<M> node = path.get(i);
      if (i + 1 < path.size() && path.get(i + 1).solved) {
        trySolving(node);
      }
      // Solved moves are not played again, but the side to move could still fall back on them.
      Node<M> sure = node.surest;
      if (sure != null && node.side.signed(sure.value) > node.side.signed(result)) {
        result = Math.max(-HUGE, Math.min(sure.value, HUGE));
      }
      node.visits++;
      node.total += result;
    }
  }

  private void trySolving(Node<M> node) {
    boolean all = true;
    for (Node<M> child : node.children) {
      all &= child.solved;
      if (child.solved && (node.surest == null || beats(child, node.surest, node.side))) {
        node.surest = child;
      }
    }
    Node<M> sure = requireNonNull(node.surest);
    if (all || node.side.signed(sure.value) >= node.ceiling) {
      node.solve(sure.value, sure.length + 1);
    }
  }

  private static boolean beats(Node<?> one, Node<?> other, Side side) {
    if (one.value != other.value) {
      return side.signed(one.value) > side.signed(other.value);
    }
    return side.signed(one.value) > 0 ? one.length < other.length : one.length > other.length;
  }

  /** Returns the most played child, or the best solved one if that is no worse; or null. */
  private @Nullable Node<M> bestChild(Node<M> node) {
    Node<M> best = null;
    for (Node<M> child : node.children) {
      if (!child.solved && child.visits > (best == null ? 0 : best.visits)) {
        best = child;
      }
    }
    Node<M> sure = node.surest;
    if (best == null || sure == null || node.solved) {
      return sure != null ? sure : best;
    }
    // A certain loss is never preferred to a move that is still open.
    double certain = node.side.signed(sure.value);
    double hoped = node.side.signed(best.mean());
    return certain > hoped || (certain == hoped && certain >= 0) ? sure : best;
  }

  private static final class Node<M> {
    private final @Nullable M move;
    List<Node<M>> children = List.of();
    Side side = Side.MAX;

    /** The game's bound for the side to move. */
    double ceiling;

    long visits;
    double total;
    boolean solved;
    double value;
    int length;

    /** The best of the solved children. */
    @Nullable Node<M> surest;

    Node(@Nullable M move) {
      this.move = move;
    }

    M move() {
      return requireNonNull(move);
    }

    double mean() {
      return solved ? value : total / (double) visits;
    }

    void solve(double exact, int moves) {
      solved = true;
      value = exact;
      length = moves;
    }
  }
}
