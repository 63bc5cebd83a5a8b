package org.cairnsearch.bound;

import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkPositionIndex;
import static com.google.common.base.Preconditions.checkPositionIndexes;
import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Archive;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.HeapGuard;
import org.cairnsearch.internal.Specializer;
import org.cairnsearch.internal.Subtree;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search below one node, which can be left and taken up at any step. This class holds
 * its state, and {@link DescentLoop} its hot loop.
 *
 * <p>The position is a stack of move indices, each with the siblings that are still to be tried. So
 * a checkpoint needs no states, and any part of the search can be given to another thread.
 */
@SuppressWarnings("NullAway.Init") // Set by create and begin; a specialised loop has no arguments.
abstract class Descent<S, M extends Move<S>> {
  /** Why {@link #search} returned. */
  enum Outcome {
    EXHAUSTED,
    ABANDONED,
    STOPPED
  }

  /** Apart, so that initialising this class does not need its subclass. */
  private static final class Loops {
    static final Specializer<Object> ALL =
        new Specializer<>(MethodHandles.lookup(), Object.class, DescentLoop::new);
  }

  Branching<S, M> space;
  Visited<S, M> visited;
  Frame<S, M> top;
  final Children children = new Children();
  private final Frame<S, M> root = new Frame<>(null);
  private final HeapGuard stackGuard = new HeapGuard(Long.MAX_VALUE);

  /** Nodes with this floor or more are cut off, even if they might beat the incumbent. */
  double ceiling = Double.POSITIVE_INFINITY;

  /** The least floor among the nodes that were cut off. */
  double cut = Double.POSITIVE_INFINITY;

  /** The least floor among the nodes that are left to others. */
  double elsewhere = Double.POSITIVE_INFINITY;

  /** Whether to give up in place of the first backtrack. */
  boolean probing;

  /** Whether to break ties by chance, and the chance of ignoring a node's ranks altogether. */
  boolean shuffling;

  double noise;

  /** Whether it is going over ground that was counted before, and so takes no steps. */
  boolean replaying;

  long entered;

  /** The counts of nodes entered at which to give up, and to work out the bound again. */
  long limit = Long.MAX_VALUE;

  long nextReport;

  @SuppressWarnings("unchecked") // A new loop has no type yet.
  static <S, M extends Move<S>> Descent<S, M> create(Branching<S, M> space) {
    Descent<S, M> descent = (Descent<S, M>) Loops.ALL.create(space.problem, space.estimator);
    descent.space = space;
    return descent;
  }

  /** Searches on from where it stands. */
  abstract Outcome search();

  /** Offers the node or generates its children, and returns false if the run stopped first. */
  abstract boolean expand(Frame<S, M> node);

  /** Enters the node's next child and returns it, or returns the node if that child is pruned. */
  abstract Frame<S, M> enterChild(Frame<S, M> node);

  /** Stands at the problem's root, having cut nothing off. */
  final void beginAtRoot(Visited<S, M> table) {
    S start = space.run.start();
    PathProblem<S, M> paths = space.paths;
    if (paths != null && paths.detectRepeats()) {
      table.admitState(paths, start, 0, 0);
    }
    cut = Double.POSITIVE_INFINITY;
    begin(table, start, space.rootEstimate, space.rootRank);
  }

  /** Stands at a state, which it may change. */
  final void begin(Visited<S, M> table, S state, double estimate, double rank) {
    visited = table;
    top = root;
    root.state = state;
    root.estimate = estimate;
    root.rank = rank;
    root.generated = 0;
    root.next = 0;
    root.end = 0;
  }

  /**
   * Goes from the root to where the subtree stands. Its choices count children in the order in
   * which they are tried, which without shuffling is the same for every incumbent.
   */
  final void follow(Subtree subtree) {
    replaying = true;
    Frame<S, M> node = root;
    while (expand(node)) {
      int depth = node.depth;
      boolean last = depth == subtree.choices.length;
      node.next = Math.min(node.end, node.next + (last ? subtree.next : subtree.choices[depth]));
      Frame<S, M> child = last || node.next == node.end ? node : enterChild(node);
      if (depth < subtree.floor) {
        node.next = node.end;
      }
      if (child == node) {
        break;
      }
      node = child;
      entered--;
    }
    top = node;
    replaying = false;
  }

  /** Returns what is left to search from the depth down, or null if it has backed out of that. */
  final @Nullable Subtree rest(int depth) {
    int[] choices = new int[top.depth];
    for (Frame<S, M> node = top; node.parent != null; node = node.parent) {
      choices[node.depth - 1] = node.slot - node.parent.firstSlot();
    }
    return top.depth < depth ? null : new Subtree(choices, top.next - top.firstSlot(), depth);
  }

  /** Returns the least loss that a solution not yet seen can have. */
  final double floor() {
    double least = Double.POSITIVE_INFINITY;
    for (Frame<S, M> node = top; node != null; node = node.parent) {
      for (int child = node.next; child < node.end; child++) {
        least = Math.min(least, space.floor(children.cost(child), children.estimate(child)));
      }
      double own = space.floor(node.cost, node.estimate);
      least = node.generated == Frame.EXPANDED ? Math.max(least, own) : own;
    }
    return Math.min(least, Math.min(cut, elsewhere));
  }

  /** Publishes the bound, seldom enough that working it out costs little. */
  final void report() {
    space.raiseFloor(floor());
    nextReport = entered + 256 + 16L * top.end;
  }

  /** Returns a new frame above the node's, or stops the run if the heap has no room. */
  final @Nullable Frame<S, M> grow(Frame<S, M> node) {
    if (stackGuard.admits(node.depth)) {
      node.child = new Frame<>(node);
    } else {
      space.run.stop(StopReason.NODE_LIMIT);
    }
    return node.child;
  }

  /** Puts the node's children in the order in which to try them. */
  final void order(Frame<S, M> node) {
    if (shuffling) {
      children.shuffle(node.next, node.end, space.run.random());
    }
    if (noise == 0 || space.run.random().nextDouble() >= noise) {
      children.sort(node.next, node.end);
    }
  }

  /** Returns the moves from the root to the node. */
  final List<M> pathTo(Frame<S, M> goal) {
    List<M> path = new ArrayList<>(goal.depth);
    for (Frame<S, M> node = root; node != goal; ) {
      node = requireNonNull(node.child);
      path.add(node.move);
    }
    return path;
  }

  /** Saves the search, or loads it into one that stands at the root with an empty table. */
  final void sync(Archive<S> archive) {
    ceiling = archive.sync(ceiling);
    cut = archive.sync(cut);
    probing = archive.sync(probing);
    noise = archive.sync(noise);
    entered = archive.sync(entered);
    limit = archive.sync(limit);
    nextReport = archive.sync(nextReport);
    int held = children.sync(archive, top.end);
    int depth = archive.sync(top.depth);
    Frame<S, M> node = root;
    sync(archive, node, held);
    while (node.depth < depth) {
      if (node.child == null) {
        node.child = new Frame<>(node);
      }
      node = node.child;
      sync(archive, node, held);
    }
    top = node;
    visited.sync(archive);
  }

  private void sync(Archive<S> archive, Frame<S, M> node, int held) {
    node.slot = archive.sync(node.slot);
    node.cost = archive.sync(node.cost);
    node.estimate = archive.sync(node.estimate);
    node.rank = archive.sync(node.rank);
    node.generated = archive.sync(node.generated);
    node.next = archive.sync(node.next);
    node.end = archive.sync(node.end);
    if (!archive.isLoading()) {
      return;
    }
    if (node.parent != null) {
      node.move = node.parent.moves.get(children.index(node.slot));
      node.state = node.move.apply(node.parent.state);
    }
    if (space.tree == null || !space.tree.isComplete(node.state)) {
      node.moves =
          space.paths != null && node.parent != null
              ? space.paths.movesAfter(node.state, node.move)
              : space.problem.moves(node.state);
    }
    checkPositionIndexes(node.firstSlot(), node.next, node.end);
    checkPositionIndex(node.end, held);
    if (node.generated != Frame.EXPANDED) {
      checkPositionIndex(node.generated, node.moves.size());
    }
    for (int child = node.next; child < node.end; child++) {
      checkElementIndex(children.index(child), node.moves.size());
    }
  }
}
