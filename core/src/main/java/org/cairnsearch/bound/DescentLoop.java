package org.cairnsearch.bound;

import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.Run;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.internal.Costs;

/**
 * The hot loop of a {@link Descent}. It is copied for each type of model, so it makes every
 * frequent call to the model itself, and keeps to the rules of {@code Specializer}.
 */
final class DescentLoop<S, M extends Move<S>> extends Descent<S, M> {
  @Override
  Outcome search() {
    Run<S> run = space.run;
    Frame<S, M> node = top;
    while (!run.isStopped()) {
      if (entered >= nextReport || run.isSaveDue()) {
        top = node;
        if (entered >= nextReport) {
          report();
        }
        run.safePoint();
      }
      if (node.generated != Frame.EXPANDED && !expand(node)) {
        break;
      }
      Frame<S, M> parent = node.parent;
      if (node.next < node.end && entered < limit) {
        node = enterChild(node);
      } else if (node.next == node.end && parent != null && !probing) {
        node.move.undo(node.state);
        visited.leave(node.depth);
        node = parent;
      } else {
        top = node;
        return parent == null && node.next == node.end ? Outcome.EXHAUSTED : Outcome.ABANDONED;
      }
    }
    top = node;
    return Outcome.STOPPED;
  }

  @Override
  Frame<S, M> enterChild(Frame<S, M> node) {
    Frame<S, M> child = node.child != null ? node.child : grow(node);
    if (child == null) {
      return node;
    }
    int chosen = node.next++;
    child.cost = children.cost(chosen);
    child.estimate = children.estimate(chosen);
    if (isCutOff(space.floor(child.cost, child.estimate))) {
      return node;
    }
    child.slot = chosen;
    M move = node.moves.get(children.index(chosen));
    S state = move.apply(node.state);
    if (isDominated(state, child)) {
      move.undo(state);
      return node;
    }
    // A mutable state is the same object at every level; not storing it spares a write barrier.
    if (child.state != state) {
      child.state = state;
    }
    child.move = move;
    child.rank = children.rank(chosen);
    child.generated = 0;
    child.next = node.end;
    child.end = node.end;
    entered++;
    return child;
  }

  private boolean isDominated(S state, Frame<S, M> node) {
    PathProblem<S, M> paths = space.paths;
    if (paths != null) {
      return paths.detectRepeats() && !visited.admitState(paths, state, node.cost, node.depth);
    }
    Object key = space.tree == null ? null : space.tree.dominanceKey(state);
    return key != null && !visited.admitKey(key, state, space.loss(state), node.depth);
  }

  private boolean isCutOff(double floor) {
    if (floor < space.ledger.cutoff() && floor < ceiling) {
      return false;
    }
    if (floor < cut) {
      cut = floor;
    }
    return true;
  }

  @Override
  boolean expand(Frame<S, M> node) {
    TreeProblem<S, M> tree = space.tree;
    PathProblem<S, M> paths = space.paths;
    boolean done = tree != null ? expandTree(tree, node) : paths != null && expandPath(paths, node);
    if (done) {
      node.generated = Frame.EXPANDED;
      if (node.end - node.next > 1) {
        order(node);
      }
    }
    return done;
  }

  private boolean expandTree(TreeProblem<S, M> tree, Frame<S, M> node) {
    S state = node.state;
    double sign = space.sign;
    if (node.generated == 0) {
      if (tree.isComplete(state)) {
        if (!step()) {
          return false;
        }
        space.ledger.offer(state, sign * Costs.check(space.evaluator.evaluate(state), state));
        return true;
      }
      setMoves(node, tree.moves(state));
    }
    List<M> moves = node.moves;
    Evaluator<S, M> guide = space.guide;
    // A guide can rank a pruned child before others, whose places must not depend on the incumbent.
    boolean keepsOrder = guide != null && !shuffling;
    for (int i = node.generated, count = moves.size(); i < count; i++) {
      if (!step()) {
        node.generated = i;
        return false;
      }
      M move = moves.get(i);
      double bound = space.estimator.evaluateAfter(state, move, sign * node.estimate);
      double floor = sign * Costs.checkAfter(bound, state, move);
      if (!isCutOff(floor) || (keepsOrder && floor < Double.POSITIVE_INFINITY)) {
        double rank = guide == null ? bound : guide.evaluateAfter(state, move, sign * node.rank);
        children.set(node.end++, i, 0, floor, sign * Costs.checkAfter(rank, state, move));
      }
    }
    if (node.next == node.end) {
      if (!step()) {
        node.generated = moves.size();
        return false;
      }
      S solution = tree.completeDeadEnd(state, sign * space.ledger.best());
      if (solution != null) {
        space.offer(solution);
      }
    }
    return true;
  }

  private boolean expandPath(PathProblem<S, M> paths, Frame<S, M> node) {
    S state = node.state;
    if (node.generated == 0) {
      if (paths.isGoal(state)) {
        space.ledger.offerPath(paths, pathTo(node));
        return true;
      }
      setMoves(node, node.parent == null ? paths.moves(state) : paths.movesAfter(state, node.move));
    }
    List<M> moves = node.moves;
    for (int i = node.generated, count = moves.size(); i < count; i++) {
      if (!step()) {
        node.generated = i;
        return false;
      }
      M move = moves.get(i);
      double cost = node.cost + Costs.checkStep(paths.stepCost(state, move), state, move);
      double estimate =
          Costs.checkAfter(space.estimator.evaluateAfter(state, move, node.estimate), state, move);
      double floor = space.floor(cost, estimate);
      if (!isCutOff(floor)) {
        children.set(node.end++, i, cost, estimate, floor);
      }
    }
    return true;
  }

  private boolean step() {
    return replaying || space.run.step();
  }

  private void setMoves(Frame<S, M> node, List<M> moves) {
    if (node.moves != moves) {
      node.moves = moves;
    }
  }
}
