package org.cairnsearch.bound;

import org.cairnsearch.Move;
import org.cairnsearch.internal.Explorer;
import org.cairnsearch.internal.Subtree;
import org.jspecify.annotations.Nullable;

/** One worker's share of a round of depth-first branch-and-bound. */
final class DescentExplorer<S, M extends Move<S>> extends Explorer {
  private final Branching<S, M> space;
  private final Descent<S, M> descent;

  DescentExplorer(Branching<S, M> space) {
    this.space = space;
    this.descent = Descent.create(space);
    // What one share holds says nothing about the whole search's bound.
    descent.nextReport = Long.MAX_VALUE;
  }

  @Override
  protected @Nullable Subtree explore(Subtree subtree) {
    space.ledger.assume(incumbent);
    if (!space.run.addSteps(0)) {
      return subtree;
    }
    long tableSize = space.run.budget().storedNodes().orElse(Rounds.DEFAULT_TABLE);
    descent.ceiling = limit;
    descent.entered = 0;
    descent.beginAtRoot(new Visited<>(space, tableSize, false));
    descent.follow(subtree);
    boolean finished = descent.search() == Descent.Outcome.EXHAUSTED;
    space.run.count("expanded", descent.entered);
    overflow = Math.min(overflow, descent.cut);
    if (space.ledger.best() < incumbent) {
      incumbent = space.ledger.best();
      bestPath = space.ledger.pathIndices();
    }
    return finished ? null : descent.rest(subtree.floor);
  }
}
