package org.cairnsearch;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides when a run is saved, and whether a saved one belongs to this search. */
final class Checkpointer<S> {
  private static final long MIN_INTERVAL_NANOS = 1_000_000_000;

  /** The wait between saves, in multiples of the time that one takes, to keep that under 1%. */
  private static final int WAIT_FACTOR = 200;

  private final CheckpointStore store;
  private final Path path;
  private final StateCodec<S> codec;
  private final String solver;
  private final Problem<S, ?> problem;
  private final @Nullable S start;
  private final Consumer<Archive<S>> fields;
  private Fingerprint fingerprint = CheckpointFile.BLANK.fingerprint;
  private boolean warm;
  private long dueNanos;

  Checkpointer(
      CheckpointStore store,
      StateCodec<S> codec,
      Problem<S, ?> problem,
      @Nullable S start,
      String solver,
      Consumer<Archive<S>> fields) {
    this.store = store;
    this.path = store.path;
    this.codec = codec;
    this.solver = solver;
    this.fields = fields;
    this.problem = problem;
    this.start = start;
  }

  /**
   * Loads the fields and returns true, or returns false if there is no file yet.
   *
   * @param nanos the time that the run may take, of which a new fingerprint gets a small part
   */
  boolean load(@Nullable Long seed, Stopwatch stopwatch, long nanos) {
    CheckpointFile file = store.read();
    if (file == null) {
      long deadline = stopwatch.nanos() + Math.min(store.probingNanos(), nanos / 20);
      fingerprint = probe(Fingerprint.MOST_PROBES, () -> stopwatch.nanos() >= deadline);
      return false;
    }
    if (!file.solver.equals(solver)) {
      throw mismatch("it was made by " + file.solver + ", and this is " + solver);
    }
    fingerprint = probe(Math.min(file.fingerprint.probes(), Fingerprint.MOST_PROBES), () -> false);
    if (!file.fingerprint.equals(fingerprint)) {
      throw mismatch("it belongs to another problem");
    }
    if (seed != null && seed != file.seed) {
      throw mismatch("it was made with the seed " + file.seed + ", and this is " + seed);
    }
    ByteArrayInputStream body = new ByteArrayInputStream(file.body);
    try {
      fields.accept(new Archive<>(codec, new DataInputStream(body), null));
    } catch (UncheckedIOException e) {
      throw new CheckpointException(path, "the codec cannot read it: " + e.getCause(), e);
    } catch (CheckpointException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new CheckpointException(path, "what it holds does not fit this problem (" + e + ")", e);
    }
    if (body.available() > 0) {
      throw new CheckpointException(path, "the codec reads less than it wrote");
    }
    return true;
  }

  private Fingerprint probe(int most, BooleanSupplier late) {
    try {
      return Fingerprint.of(problem, start, codec, most, late);
    } catch (IOException e) {
      throw new CheckpointException(path, "the codec failed: " + e.getMessage(), e);
    }
  }

  private CheckpointException mismatch(String reason) {
    return new CheckpointException(path, reason + ". Name another file to start afresh.");
  }

  boolean isDue(long nanos) {
    return nanos >= dueNanos;
  }

  void save(long seed, Stopwatch stopwatch) {
    long before = stopwatch.nanos();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      fields.accept(new Archive<>(codec, null, new DataOutputStream(body)));
    } catch (UncheckedIOException e) {
      throw new CheckpointException(path, "the codec failed: " + e.getCause(), e);
    }
    store.write(new CheckpointFile(solver, fingerprint, seed, body.toByteArray()));
    long after = stopwatch.nanos();
    // The first save loads classes, so its time says little about the later ones.
    dueNanos = after + Math.max(MIN_INTERVAL_NANOS, warm ? WAIT_FACTOR * (after - before) : 0);
    warm = true;
  }
}
