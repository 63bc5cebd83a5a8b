package org.cairnsearch.bound;

import static java.util.Objects.requireNonNull;

import java.util.function.ObjLongConsumer;
import org.cairnsearch.Archive;
import org.cairnsearch.Move;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;
import org.cairnsearch.bound.Descent.Outcome;
import org.cairnsearch.internal.SplitSearch;
import org.cairnsearch.internal.Subtree;
import org.cairnsearch.internal.Team;
import org.jspecify.annotations.Nullable;

/** Depth-first searches from the root, one after another, until one is complete. */
final class Rounds<S, M extends Move<S>> {
  /** Keeps the default table small enough to copy into a checkpoint. */
  static final long DEFAULT_TABLE = Math.min(1 << 22, Runtime.getRuntime().maxMemory() / 512);

  private final Branching<S, M> space;
  private final Run<S> run;
  private final Descent<S, M> descent;
  private final ObjLongConsumer<Descent<S, M>> schedule;
  private long tableSize;
  private boolean saved;
  private long round;
  private @Nullable Team<S> team;

  /** What is left of the round, once it is shared. */
  private @Nullable SplitSearch<S> split;

  /**
   * Prepares the first round.
   *
   * @param schedule sets the search's limits for the round with the given number, from 0
   */
  Rounds(Branching<S, M> space, ObjLongConsumer<Descent<S, M>> schedule) {
    this.space = space;
    this.run = space.run;
    this.descent = Descent.create(space);
    this.schedule = schedule;
    this.tableSize = run.budget().storedNodes().orElse(DEFAULT_TABLE);
    beginRound();
  }

  /**
   * Searches until the run stops.
   *
   * @param name the solver's name in checkpoints, or null if it makes none
   */
  void search(@Nullable String name) {
    if (name != null && run.resume(name, this::sync)) {
      space.ledger.settle();
      space.offerGiven.run();
    } else if (run.isSaveDue()) {
      saved = true;
      beginRound();
    }
    while (!run.isStopped()) {
      if (split != null) {
        searchTogether(split);
      } else if (team != null && !descent.probing) {
        split = new SplitSearch<>(team);
        split.begin(requireNonNull(descent.rest(0)), descent.cut);
      } else {
        Outcome outcome = descent.search();
        if (outcome != Outcome.STOPPED) {
          endRound(outcome);
        }
      }
    }
    run.safePoint();
    space.raiseFloor(floor());
    run.count("expanded", descent.entered);
    run.count("restarts", round);
  }

  /** Lets the run's threads or cluster share the rounds, which must not be shuffled. */
  Rounds<S, M> shared() {
    // Workers cannot share the table for dominance, and without it the branches are too many.
    boolean needsTable =
        space.paths != null
            ? space.paths.detectRepeats()
            : requireNonNull(space.tree).dominanceKey(run.start()) != null;
    Team<S> available = Team.of(run);
    team = available.size() > 1 && !needsTable ? available : null;
    return this;
  }

  private void searchTogether(SplitSearch<S> shared) {
    int[] found =
        shared.open().isEmpty() ? null : shared.round(descent.ceiling, space.ledger.best());
    if (space.paths == null) {
      space.ledger.assume(space.sign * run.bestCost());
    } else if (found != null) {
      space.ledger.offerPath(space.paths, space.ledger.pathAt(found));
    }
    if (shared.open().isEmpty()) {
      endRound(Outcome.EXHAUSTED);
    }
    run.safePoint();
  }

  /** Returns the least loss that the round may yet find, or has cut off. */
  private double floor() {
    if (split == null) {
      return descent.floor();
    }
    // Replaying every open subtree could take long, so only the root's children are asked.
    int first = Integer.MAX_VALUE;
    for (Subtree open : split.open()) {
      first = Math.min(first, open.choices.length > 0 ? open.choices[0] : open.next);
    }
    if (first == Integer.MAX_VALUE) {
      return split.overflow();
    }
    descent.beginAtRoot(new Visited<>(space, 0, saved));
    descent.follow(new Subtree(new int[0], first, 0));
    return Math.min(split.overflow(), descent.floor());
  }

  private void endRound(Outcome outcome) {
    space.raiseFloor(floor());
    if (outcome == Outcome.EXHAUSTED && descent.ceiling == Double.POSITIVE_INFINITY) {
      run.stop(StopReason.NO_MOVES);
    }
    if (!run.isStopped()) {
      round++;
      beginRound();
    }
  }

  private void beginRound() {
    split = null;
    descent.beginAtRoot(new Visited<>(space, tableSize, saved));
    schedule.accept(descent, round);
  }

  private void sync(Archive<S> archive) {
    round = archive.sync(round);
    tableSize = archive.sync(tableSize);
    if (archive.isLoading()) {
      saved = true;
      descent.begin(
          new Visited<>(space, tableSize, true), run.start(), space.rootEstimate, space.rootRank);
    }
    space.ledger.sync(archive);
    descent.sync(archive);
    if (archive.sync(split != null)) {
      split = split != null ? split : new SplitSearch<>(Team.of(run));
      split.sync(archive);
    }
  }
}
