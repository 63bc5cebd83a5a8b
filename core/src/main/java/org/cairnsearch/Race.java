package org.cairnsearch;

import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cairnsearch.internal.Parcel;
import org.jspecify.annotations.Nullable;

/** One run of several searches of the same problem, which share its budget: a single round. */
final class Race<S> {
  private final Run<S> run;
  private final int count;

  /** Each search's latest checkpoint. The run's own file holds them all. */
  private final AtomicReferenceArray<@Nullable CheckpointFile> saved;

  private final AtomicBoolean changed = new AtomicBoolean();
  private long randomPosition;

  private Race(Run<S> run, int count) {
    this.run = run;
    this.count = count;
    this.saved = new AtomicReferenceArray<>(count);
  }

  static <S> Search<S, Result<S>> of(List<Search<S, Result<S>>> searches) {
    Search<S, Result<S>> first = searches.get(0);
    return Search.<S, Result<S>>of(
            first.problem, first.settings.budget, run -> new Race<>(run, searches.size()).solve())
        .with(
            next ->
                next.worker =
                    (run, input) -> {
                      run.delegate(searches.get(input.ints[0]));
                      return Parcel.of();
                    });
  }

  private Result<S> solve() {
    if (run.settings.cluster == null) {
      randomPosition = run.random.position;
      run.resume("a portfolio of " + count + " searches", this::sync);
      run.random.position = randomPosition;
      run.safePoint();
    }
    Crew<S> crew = new Crew<>(run);
    List<Parcel<S>> inputs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      inputs.add(Parcel.of(i));
    }
    List<Piece<S>> pieces = crew.plan(inputs, budgetEach(crew.size()), Long.MAX_VALUE);
    crew.perform(pieces, false, this);
    if (changed.get()) {
      run.saveNow();
    }

    Trace<S> first = pieces.get(0).trace;
    if (first != null) {
      run.observers.follow(first);
    }
    StopReason reason = pieces.get(0).stopReason;
    for (Piece<S> piece : pieces) {
      crew.takeIn(piece);
      run.proveBound(piece.incumbent.bound());
      if (piece.proved) {
        run.prove();
      }
      if (piece.isDecisive() && isOrdered()) {
        break;
      }
      reason = piece.stopReason == StopReason.TIME_LIMIT ? piece.stopReason : reason;
    }
    StopReason outside = run.pulse();
    run.stop(outside != null ? outside : reason);
    return run.result();
  }

  /** Each gets the time of one wave: a resumed search counts what it used before. */
  private Budget budgetEach(int atOnce) {
    long nanos = Math.min(run.budget().nanos, run.outerNanosLeft());
    int waves = IntMath.divide(count, atOnce, RoundingMode.CEILING);
    return nanos == Long.MAX_VALUE
        ? run.budget()
        : run.budget().withTime(Duration.ofNanos(nanos / waves));
  }

  /**
   * Returns whether a search that reaches the target ends only those after it. The result is then
   * what one thread would give, as a budget of steps promises.
   */
  boolean isOrdered() {
    return run.budget().steps != Long.MAX_VALUE;
  }

  /** Has the first search traced if the run is, and each keep its checkpoints in the run's file. */
  void equip(Settings<S> settings, int index) {
    settings.traced = run.settings.traced && index == 0;
    settings.tracedStates = Math.min(2, run.settings.tracedStates);
    CheckpointStore file = run.settings.checkpoint;
    if (file == null) {
      return;
    }
    settings.codec = run.settings.codec;
    settings.checkpoint =
        new CheckpointStore(file.path) {
          @Override
          long probingNanos() {
            return 0; // The run's own file vouches for the problem.
          }

          @Override
          @Nullable CheckpointFile read() {
            return saved.get(index);
          }

          @Override
          void write(CheckpointFile checkpoint) {
            saved.set(index, checkpoint);
            changed.set(true);
          }
        };
  }

  void saveIfChanged() {
    if (run.isSaveDue() && changed.getAndSet(false)) {
      run.safePoint();
    }
  }

  private void sync(Archive<S> archive) {
    randomPosition = archive.sync(randomPosition);
    for (int i = 0; i < count; i++) {
      CheckpointFile checkpoint = saved.get(i);
      if (archive.sync(checkpoint != null)) {
        CheckpointFile synced =
            (archive.isLoading() ? CheckpointFile.BLANK : requireNonNull(checkpoint)).sync(archive);
        if (archive.isLoading()) {
          saved.set(i, synced);
        }
      }
    }
  }
}
