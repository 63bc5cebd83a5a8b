package org.cairnsearch.bound;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.Consumer;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.Problem;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.HeapGuard;
import org.cairnsearch.internal.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * A tree problem or a path problem in one run, seen alike. A node has three numbers, all losses:
 *
 * <ul>
 *   <li>its cost: that of the path so far, or zero in a tree;
 *   <li>its estimate: the heuristic, or the tree's bound;
 *   <li>its rank, which orders nodes: the guide if there is one, and else its {@link #floor}.
 * </ul>
 */
final class Branching<S, M extends Move<S>> {
  final Run<S> run;
  final Problem<S, M> problem;
  final Ledger<S, M> ledger;

  // Exactly one of the two exists.
  final @Nullable TreeProblem<S, M> tree;
  final @Nullable PathProblem<S, M> paths;

  final double sign;
  final Evaluator<S, M> estimator;
  final @Nullable Evaluator<S, M> guide;
  final Evaluator<S, M> evaluator;
  final double rootEstimate;
  final double rootRank;

  /** Offers the solution that the user gave to beat, if any. */
  Runnable offerGiven = () -> {};

  private Branching(
      Run<S> run,
      Problem<S, M> problem,
      Ledger<S, M> ledger,
      @Nullable TreeProblem<S, M> tree,
      @Nullable PathProblem<S, M> paths) {
    this.run = run;
    this.problem = problem;
    this.ledger = ledger;
    this.tree = tree;
    this.paths = paths;
    this.sign = problem.direction().sign();
    this.evaluator = problem.evaluator();
    this.estimator = tree != null ? tree.bound() : evaluator;
    this.guide = tree != null ? tree.guide().orElse(null) : null;
    S root = run.start();
    this.rootEstimate = sign * Costs.check(estimator.evaluate(root), root);
    this.rootRank =
        guide != null ? sign * Costs.check(guide.evaluate(root), root) : floor(0, rootEstimate);
    if (tree != null && tree.isComplete(root)) {
      offer(root);
      ledger.raiseFloor(Double.POSITIVE_INFINITY);
    }
    ledger.raiseFloor(floor(0, rootEstimate));
  }

  static <S, M extends Move<S>> Branching<S, M> of(Run<S> run, TreeProblem<S, M> tree, double gap) {
    return new Branching<>(run, tree, new Ledger<>(run, tree, gap), tree, null);
  }

  static <S, M extends Move<S>> Branching<S, M> of(
      Run<S> run, PathProblem<S, M> paths, double gap) {
    return new Branching<>(run, paths, Ledger.ofPaths(run, paths, gap), null, paths);
  }

  static <S, M extends Move<S>> Search<S, Result<S>> search(
      TreeProblem<S, M> tree, Budget budget, double gap, Consumer<Branching<S, M>> algorithm) {
    return Search.of(
        tree,
        budget,
        run -> {
          checkArgument(
              !tree.isComplete(run.start()) || tree.isComplete(tree.start()),
              "from(start) was given a complete solution, below which there is nothing to search."
                  + " For a solution to beat, use BranchAndBound's on(problem, incumbent).");
          of(run, tree, gap).solve(algorithm);
          return run.result();
        });
  }

  static <S, M extends Move<S>> Search<S, PathResult<S, M>> search(
      PathProblem<S, M> paths, Budget budget, double gap, Consumer<Branching<S, M>> algorithm) {
    return Search.of(
        paths,
        budget,
        run -> {
          Branching<S, M> space = of(run, paths, gap);
          space.solve(algorithm);
          return space.ledger.result(paths);
        });
  }

  private void solve(Consumer<Branching<S, M>> algorithm) {
    try {
      algorithm.accept(this);
    } catch (OutOfMemoryError e) {
      HeapGuard.rethrowUnlessCrowded(e);
      run.stop(StopReason.NODE_LIMIT);
    }
  }

  /** Returns the loss that no solution below a node can beat. */
  double floor(double cost, double estimate) {
    return tree != null ? estimate : estimate > 0 ? cost + estimate : cost;
  }

  /** Returns the estimate of the node that the move leads to. */
  double estimateAfter(S state, M move, double estimate) {
    double after = estimator.evaluateAfter(state, move, sign * estimate);
    return sign * Costs.checkAfter(after, state, move);
  }

  /** Returns the rank of the node that the move leads to, which has the floor. */
  double rankAfter(S state, M move, double rank, double floor) {
    return guide == null
        ? floor
        : sign * Costs.checkAfter(guide.evaluateAfter(state, move, sign * rank), state, move);
  }

  /** Returns the loss of a tree's state as it stands. */
  double loss(S state) {
    return sign * Costs.check(evaluator.evaluate(state), state);
  }

  /** Offers a solution of a tree. */
  void offer(S solution) {
    ledger.offer(solution, loss(solution));
  }

  /** Offers what a tree can make of a dead end. */
  void offerDeadEnd(S deadEnd) {
    S solution = tree == null ? null : tree.completeDeadEnd(deadEnd, sign * ledger.best());
    if (solution != null) {
      offer(solution);
    }
  }

  /** Records that all that is still unsearched has at least the loss, if that proves anything. */
  void raiseFloor(double loss) {
    if (tree == null || tree.isExhaustive()) {
      ledger.raiseFloor(loss);
    }
  }
}
