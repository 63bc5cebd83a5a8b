package org.cairnsearch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cairnsearch.internal.Threads;
import org.jspecify.annotations.Nullable;

/**
 * One round of pieces on this JVM's threads.
 *
 * <p>Only the caller's thread touches the run. Between its own steps it shows the listeners what
 * the pieces have reported, as a preview: the run's own steps and best state change only after the
 * round, in the pieces' order, so that timing cannot affect them.
 */
final class Shift<S> {
  private static final long REPORT_NANOS = 2_000_000;

  private record Report<S>(long steps, @Nullable S best, double cost, double violation) {}

  private final Run<S> run;
  private final List<Piece<S>> pieces;
  private final @Nullable Race<S> race;
  private final Threads threads;
  private final Thread caller = Thread.currentThread();
  private final List<Hand> hands = new ArrayList<>();

  /** The pieces from this index on are no longer wanted. */
  private final AtomicInteger cutoff = new AtomicInteger(Integer.MAX_VALUE);

  Shift(Run<S> run, List<Piece<S>> pieces, int threads, @Nullable Race<S> race) {
    this.run = run;
    this.pieces = pieces;
    this.race = race;
    this.threads = new Threads(threads, run.settings.executor);
    for (int i = 0; i < pieces.size(); i++) {
      hands.add(new Hand(i));
    }
  }

  void work() {
    threads.forEach(pieces.size(), index -> hands.get(index).work(), this::oversee);
  }

  private void oversee() {
    long steps = 0;
    for (Hand hand : hands) {
      steps += hand.report.steps();
    }
    for (Hand hand : hands) {
      Report<S> report = hand.report;
      run.observers.preview(steps, report.best(), report.cost(), report.violation());
    }
    if (race != null) {
      race.saveIfChanged();
    }
    if (run.pulse() != null) {
      cutoff.set(0);
    }
  }

  /** One piece at work. */
  private final class Hand {
    private final int index;
    private volatile Report<S> report = new Report<>(0, null, 0, 0);
    private @Nullable Run<S> own;
    private long nextReportNanos;

    Hand(int index) {
      this.index = index;
    }

    void work() {
      // The first piece always runs, so that even an empty budget gives a start state.
      if (index > 0 && isUnwanted()) {
        return;
      }
      Piece<S> piece = pieces.get(index);
      Settings<S> settings = piece.settings(this::betweenSteps);
      settings.ticker = run.settings.ticker;
      if (race != null) {
        race.equip(settings, index);
      }
      Run<S> started = new Run<>(run.problem, settings, piece.seed, null);
      own = started;
      piece.perform(requireNonNull(run.worker), started);
      report(started);
      own = null;
      if (race != null && piece.isDecisive()) {
        cutoff.accumulateAndGet(race.isOrdered() ? index + 1 : 0, Math::min);
      }
    }

    private boolean betweenSteps() {
      Run<S> working = requireNonNull(own);
      long nanos = working.stopwatch.lastLapNanos();
      if (nanos >= nextReportNanos) {
        nextReportNanos = nanos + REPORT_NANOS;
        report(working);
        if (Thread.currentThread().equals(caller)) {
          oversee();
        }
      }
      return isUnwanted();
    }

    private boolean isUnwanted() {
      return index >= cutoff.get()
          || threads.hasFailed()
          || caller.isInterrupted()
          || run.settings.cancelled.getAsBoolean();
    }

    private void report(Run<S> working) {
      Incumbent<S> best = working.incumbent;
      report = new Report<>(working.steps(), best.snapshot(), best.cost(), best.violation());
    }
  }
}
