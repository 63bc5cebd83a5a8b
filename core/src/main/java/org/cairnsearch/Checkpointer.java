package org.cairnsearch;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides when a run is saved, and whether a saved one belongs to this search. */
final class Checkpointer<S> {
  private static final long MIN_INTERVAL_NANOS = 1_000_000_000;

  /** The wait between saves, in multiples of the time that one takes, to keep that under 1%. */
  private static final int WAIT_FACTOR = 200;

  private static final int PROBE_MOVES = 16;

  private final CheckpointStore store;
  private final Path path;
  private final StateCodec<S> codec;
  private final String solver;
  private final long fingerprint;
  private final Consumer<Archive<S>> fields;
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
    this.fingerprint = fingerprint(problem, start);
  }

  /**
   * Hashes what the problem does, which outlasts a renamed class: the states and evaluations along
   * a short walk from its start.
   */
  private <M extends Move<S>> long fingerprint(Problem<S, M> problem, @Nullable S start) {
    SeededRandom random = new SeededRandom(0);
    S state = problem.copy(start != null ? start : problem.start(random));
    Hasher hasher = Hashing.sha256().newHasher().putDouble(problem.direction().sign());
    try (DataOutputStream out = new DataOutputStream(Funnels.asOutputStream(hasher))) {
      codec.write(state, out);
      for (int i = 0; i < PROBE_MOVES; i++) {
        hasher.putDouble(Probes.evaluate(problem, state));
        M move = Probes.randomMove(problem, state, random);
        if (move == null) {
          break;
        }
        if (problem instanceof PathProblem<S, M> paths) {
          hasher.putDouble(paths.stepCost(state, move));
        }
        state = move.apply(state);
      }
      codec.write(state, out);
    } catch (IOException e) {
      throw new CheckpointException(path, "the codec failed: " + e.getMessage(), e);
    }
    return hasher.hash().asLong();
  }

  /** Loads the fields and returns true, or returns false if there is no file yet. */
  boolean load(@Nullable Long seed) {
    CheckpointFile file = store.read();
    if (file == null) {
      return false;
    }
    if (!file.solver.equals(solver)) {
      throw mismatch("it was made by " + file.solver + ", and this is " + solver);
    }
    if (file.fingerprint != fingerprint) {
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

  /** Asks any kind of problem only what it can answer in any state. */
  private static final class Probes {
    static <S> double evaluate(Problem<S, ?> problem, S state) {
      if (problem instanceof LocalProblem<S, ?> local && local.hardRules().isPresent()) {
        return problem.evaluator().evaluate(state) + local.hardRules().get().evaluate(state);
      }
      if (problem instanceof TreeProblem<S, ?> tree && !tree.isComplete(state)) {
        return tree.bound().evaluate(state);
      }
      return problem.evaluator().evaluate(state);
    }

    static <S, M extends Move<S>> @Nullable M randomMove(
        Problem<S, M> problem, S state, SeededRandom random) {
      if (problem instanceof LocalProblem<S, M> local) {
        return local.randomMove(state, random);
      }
      if (problem instanceof TreeProblem<S, M> tree && tree.isComplete(state)) {
        return null;
      }
      List<M> moves = problem.moves(state);
      return moves.isEmpty() ? null : moves.get(random.nextInt(moves.size()));
    }
  }
}
