package org.cairnsearch;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cairnsearch.internal.Parcel;
import org.cairnsearch.internal.Team;
import org.jspecify.annotations.Nullable;

/** One piece of a divided search: its order and, once it has run, its outcome. */
final class Piece<S> {
  long seed;
  Budget budget = Budget.unlimited();
  @Nullable S start;
  Parcel<S> input = Parcel.of();

  /** Null until the piece has run. */
  @Nullable Parcel<S> output;

  final Incumbent<S> incumbent;
  final Map<String, Long> counts = new LinkedHashMap<>();
  long steps;
  StopReason stopReason = StopReason.NO_MOVES;
  boolean proved;
  @Nullable Trace<S> trace;

  Piece(Problem<S, ?> problem) {
    this.incumbent = new Incumbent<>(problem);
  }

  /** Returns the settings of this piece's own run. */
  Settings<S> settings(BooleanSupplier cancelled) {
    Settings<S> settings = new Settings<>(budget);
    settings.start = start;
    settings.cancelled = cancelled;
    return settings;
  }

  void perform(Team.Worker<S> worker, Run<S> run) {
    output = worker.work(run, input);
    incumbent.share(run.incumbent.snapshot(), run.incumbent.cost(), run.incumbent.violation());
    incumbent.raiseBound(run.incumbent.bound());
    counts.putAll(run.counts);
    steps = run.steps();
    stopReason = run.stopReason();
    proved = run.proved;
    trace = run.settings.traced ? run.trace() : null;
  }

  /** Returns whether this piece found all that the whole search wants. */
  boolean isDecisive() {
    return stopReason == StopReason.PROVED || stopReason == StopReason.TARGET_REACHED;
  }

  /** Runs a piece that came from another JVM, and returns the answer to send back. */
  static <S> byte[] answer(Search<S, ?> search, byte[] order, StateCodec<S> codec) {
    Piece<S> piece = new Piece<>(search.problem);
    read(order, codec, piece::syncOrder);
    Settings<S> settings = piece.settings(search.settings.cancelled);
    Team.Worker<S> worker = search.settings.worker;
    if (worker == null) {
      throw new IllegalStateException("This is not the search that the piece was made for");
    }
    piece.perform(worker, new Run<>(search.problem, settings, piece.seed, null));
    return write(codec, piece::syncOutcome);
  }

  byte[] order(StateCodec<S> codec) {
    return write(codec, this::syncOrder);
  }

  void accept(byte[] answer, StateCodec<S> codec) {
    read(answer, codec, this::syncOutcome);
  }

  private void syncOrder(Archive<S> archive) {
    seed = archive.sync(seed);
    budget =
        Budget.ofSteps(archive.sync(budget.steps))
            .withTime(Duration.ofNanos(archive.sync(budget.nanos)))
            .withStagnation(archive.sync(budget.stagnation))
            .withStoredNodes(archive.sync(budget.storedNodes))
            .withTargetOrNone(archive.sync(budget.target));
    start = archive.sync(start != null) ? archive.syncState(start) : null;
    input = input.sync(archive);
  }

  private void syncOutcome(Archive<S> archive) {
    output = (archive.isLoading() ? Parcel.<S>of() : requireNonNull(output)).sync(archive);
    incumbent.sync(archive);
    archive.syncCounts(counts);
    steps = archive.sync(steps);
    stopReason = StopReason.valueOf(archive.syncText(stopReason.name()));
    proved = archive.sync(proved);
  }

  private static <S> byte[] write(StateCodec<S> codec, Consumer<Archive<S>> fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    fields.accept(new Archive<>(codec, null, new DataOutputStream(bytes)));
    return bytes.toByteArray();
  }

  private static <S> void read(byte[] bytes, StateCodec<S> codec, Consumer<Archive<S>> fields) {
    fields.accept(new Archive<>(codec, new DataInputStream(new ByteArrayInputStream(bytes)), null));
  }
}
