package org.cairnsearch.bound;

import java.util.function.ObjLongConsumer;
import org.cairnsearch.Archive;
import org.cairnsearch.Move;
import org.cairnsearch.Run;
import org.cairnsearch.StopReason;
import org.cairnsearch.bound.Descent.Outcome;
import org.jspecify.annotations.Nullable;

/** Depth-first searches from the root, one after another, until one is complete. */
final class Rounds<S, M extends Move<S>> {
  /** Keeps the default table small enough to copy into a checkpoint. */
  private static final long DEFAULT_TABLE =
      Math.min(1 << 22, Runtime.getRuntime().maxMemory() / 512);

  private final Branching<S, M> space;
  private final Run<S> run;
  private final Descent<S, M> descent;
  private final ObjLongConsumer<Descent<S, M>> schedule;
  private long tableSize;
  private boolean saved;
  private long round;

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
    } else if (run.isSaveDue()) {
      saved = true;
      beginRound();
    }
    while (!run.isStopped()) {
      Outcome outcome = descent.search();
      if (outcome != Outcome.STOPPED) {
        endRound(outcome);
      }
    }
    run.safePoint();
    space.raiseFloor(descent.floor());
    run.count("expanded", descent.entered);
    run.count("restarts", round);
  }

  private void endRound(Outcome outcome) {
    space.raiseFloor(descent.floor());
    if (outcome == Outcome.EXHAUSTED && descent.ceiling == Double.POSITIVE_INFINITY) {
      run.stop(StopReason.NO_MOVES);
    }
    if (!run.isStopped()) {
      round++;
      beginRound();
    }
  }

  private void beginRound() {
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
  }
}
