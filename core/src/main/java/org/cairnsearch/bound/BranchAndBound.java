package org.cairnsearch.bound;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cairnsearch.Budget;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.PathSolver;
import org.cairnsearch.Result;
import org.cairnsearch.Run;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.internal.BestFirstPaths;
import org.cairnsearch.internal.Costs;
import org.cairnsearch.internal.Ledger;
import org.cairnsearch.internal.Parameters;
import org.cairnsearch.internal.Team;

/**
 * Branch-and-bound: searches every branch whose bound might beat the incumbent, the best solution
 * so far.
 *
 * <pre>{@code
 * var problem =
 *     Decisions.from(empty).choices(Pack::next).until(Pack::isDone)
 *         .maximize(Pack::value).withBound(Pack::valueIfAllElseFitted);
 * Result<Pack> result = BranchAndBound.bestFirst().solve(problem);
 * }</pre>
 *
 * <p>The solution is optimal if the tree's bound, or the path's heuristic, is never pessimistic.
 * Whenever it stops, the result holds the incumbent and the bound that has been proved. Of equal
 * states, or a tree's states with equal {@link TreeProblem#dominanceKey}s, only the best is
 * searched. It ends on finite graphs with cycles, and a branch may be of any length.
 *
 * <p>A step is a generated node, or the evaluation of a tree's leaf. It counts {@code "expanded"};
 * best-first also counts {@code "stored"}, and depth-first {@code "restarts"}.
 *
 * <p>Land and Doig, "An automatic method of solving discrete programming problems", 1960; Lawler
 * and Wood, "Branch-and-bound methods: a survey", 1966.
 */
public final class BranchAndBound implements TreeSolver, PathSolver {
  private static final long serialVersionUID = 1;

  /** A path need not lead anywhere, so the first dive along one gives up at this length. */
  private static final int PROBE_LENGTH = 1000;

  private final boolean bestFirst;
  private final double gap;

  private BranchAndBound(boolean bestFirst, double gap) {
    this.bestFirst = bestFirst;
    this.gap = gap;
  }

  /**
   * Returns the solver that always takes the node with the best bound, and so needs the fewest. In
   * a tree it first dives once for an incumbent.
   *
   * <p>It stores the nodes that wait. At {@link Budget#withStoredNodes}, or when the heap is about
   * 70% full, it goes on depth-first and keeps its incumbent and its bound.
   */
  public static BranchAndBound bestFirst() {
    return new BranchAndBound(true, 0);
  }

  /**
   * Returns the solver that finishes one branch before the next, the most promising first. It finds
   * solutions early, and can use checkpoints. Until it has a fair path, it searches a path problem
   * in rounds under a rising limit on cost, so that no endless branch can trap it.
   *
   * <p>Memory is one branch with its siblings, and a table for dominance of up to four million
   * states, or {@link Budget#withStoredNodes}. It goes on more slowly when that is full. Threads or
   * a cluster share the search only if it needs no such table: if the root has no dominance key, or
   * {@link PathProblem#detectRepeats} is false.
   */
  public static BranchAndBound depthFirst() {
    return new BranchAndBound(false, 0);
  }

  /**
   * Returns this solver stopping with {@link StopReason#GAP_REACHED} once the cost and the bound
   * differ by at most this share of the cost: 0.01 for 1%. It also prunes the branches that cannot
   * gain more. The default is 0.
   */
  public BranchAndBound withGap(double gap) {
    return new BranchAndBound(bestFirst, Parameters.fraction("gap", gap));
  }

  @Override
  public <S, M extends Move<S>> Search<S, Result<S>> on(TreeProblem<S, M> problem) {
    return prepared(problem, space -> {});
  }

  /**
   * Returns the search with a solution to beat, such as one from local search.
   *
   * @param incumbent a complete state
   */
  public <S, M extends Move<S>> Search<S, Result<S>> on(TreeProblem<S, M> problem, S incumbent) {
    S solution = problem.copy(incumbent);
    if (!problem.isComplete(solution)) {
      throw new IllegalArgumentException(
          "incumbent is " + Costs.describe(solution) + "; give a state that is complete");
    }
    return prepared(problem, space -> space.offer(problem.copy(solution)));
  }

  @Override
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(PathProblem<S, M> problem) {
    return prepared(problem, space -> {});
  }

  /**
   * Returns the search with a path to beat, such as one from weighted A*. Running it throws {@link
   * IllegalArgumentException} if the path is not one of the problem's.
   *
   * @param incumbent moves that lead from the start to a goal
   */
  public <S, M extends Move<S>> Search<S, PathResult<S, M>> on(
      PathProblem<S, M> problem, List<M> incumbent) {
    List<M> path = List.copyOf(incumbent);
    return prepared(
        problem,
        space -> {
          checkPath(problem, space.run.start(), path);
          space.ledger.offerPath(problem, path);
        });
  }

  private <S, M extends Move<S>> Search<S, Result<S>> prepared(
      TreeProblem<S, M> problem, Consumer<Branching<S, M>> preparation) {
    return divisible(
        Branching.search(problem, Budget.unlimited(), gap, space -> search(space, preparation)),
        run -> Branching.of(run, problem, gap));
  }

  private <S, M extends Move<S>> Search<S, PathResult<S, M>> prepared(
      PathProblem<S, M> problem, Consumer<Branching<S, M>> preparation) {
    return divisible(
        Branching.search(problem, Budget.unlimited(), gap, space -> search(space, preparation)),
        run -> Branching.of(run, problem, gap));
  }

  private <S, M extends Move<S>, R extends Result<S>> Search<S, R> divisible(
      Search<S, R> search, Function<Run<S>, Branching<S, M>> space) {
    return bestFirst
        ? search
        : Team.divisible(
            search, (run, input) -> new DescentExplorer<>(space.apply(run)).work(input));
  }

  private static <S, M extends Move<S>> void checkPath(
      PathProblem<S, M> problem, S start, List<M> path) {
    S state = start;
    for (M move : path) {
      checkArgument(
          problem.moves(state).contains(move),
          "incumbent has the move %s, which cannot be made in %s; give a path from the start",
          move,
          state);
      state = move.apply(state);
    }
    checkArgument(problem.isGoal(state), "incumbent ends in %s; give a path to a goal", state);
  }

  private <S, M extends Move<S>> void search(
      Branching<S, M> space, Consumer<Branching<S, M>> preparation) {
    space.offerGiven = () -> preparation.accept(space);
    space.offerGiven.run();
    if (!bestFirst) {
      new Rounds<>(space, BranchAndBound::schedule).shared().search(toString());
    } else if (space.tree != null) {
      if (space.ledger.best() == Double.POSITIVE_INFINITY) {
        Descent<S, M> probe = Descent.create(space);
        probe.beginAtRoot(new Visited<>(space, 0, false));
        probe.probing = true;
        probe.search();
      }
      new BestFirstTree<>(space, space.tree).search();
    } else if (space.paths != null) {
      BestFirstPaths.search(space.run, space.paths, space.ledger, 1);
      if (!space.run.isStopped()) {
        new Rounds<>(space, BranchAndBound::schedule).search(null);
      }
    }
  }

  /** A tree takes one round. A path takes a greedy dive, and then rounds under rising ceilings. */
  private static <S, M extends Move<S>> void schedule(Descent<S, M> descent, long round) {
    Ledger<S, M> ledger = descent.space.ledger;
    boolean open = descent.space.tree != null || ledger.best() <= 2 * ledger.floor();
    descent.probing = !open && round == 0;
    descent.limit = descent.probing ? PROBE_LENGTH : Long.MAX_VALUE;
    double ceiling = ledger.floor() + (ledger.floor() - descent.space.rootRank) / 4;
    descent.ceiling =
        open || descent.probing
            ? Double.POSITIVE_INFINITY
            : Math.nextUp(ceiling + Costs.rounding(ceiling));
  }

  @Override
  public String toString() {
    return "BranchAndBound[" + (bestFirst ? "bestFirst" : "depthFirst") + ", gap=" + gap + "]";
  }
}
