package org.cairnsearch;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.cairnsearch.internal.Parcel;
import org.cairnsearch.internal.Team;
import org.cairnsearch.internal.Threads;
import org.jspecify.annotations.Nullable;

/** A run's threads or cluster: gives each piece its seed and budget, and takes in its outcome. */
final class Crew<S> extends Team<S> {
  /** Long enough that starting the threads, and waiting for the slowest, cost little. */
  private static final long THREAD_ROUND_NANOS = 100_000_000;

  private static final long CLUSTER_ROUND_NANOS = 2_000_000_000;

  /** Ten times what it costs Spark to hand out a task, which it does one at a time. */
  private static final long CLUSTER_NANOS_PER_WORKER = 50_000_000;

  static final Team.Door DOOR =
      new Team.Door() {
        @Override
        public <T> Team<T> team(Run<T> run) {
          return new Crew<>(run);
        }

        @Override
        public <T, R extends Result<T>> Search<T, R> divisible(
            Search<T, R> search, Worker<T> worker) {
          return search.with(next -> next.worker = worker);
        }

        @Override
        public <T> Search<T, Result<T>> race(List<Search<T, Result<T>>> searches) {
          return Race.of(searches);
        }
      };

  private final Run<S> run;
  private final Settings<S> settings;

  Crew(Run<S> run) {
    this.run = run;
    this.settings = run.settings;
  }

  @Override
  public int size() {
    return settings.cluster != null ? Math.max(1, settings.cluster.size()) : settings.threads;
  }

  @Override
  public long roundNanos() {
    return settings.cluster != null
        ? Math.max(CLUSTER_ROUND_NANOS, CLUSTER_NANOS_PER_WORKER * size())
        : THREAD_ROUND_NANOS;
  }

  @Override
  public long nanos() {
    return run.elapsed().toNanos();
  }

  @Override
  public long stepsLeft() {
    return run.stepsLeft();
  }

  @Override
  public List<@Nullable Parcel<S>> round(List<Parcel<S>> inputs, long steps, boolean here) {
    Budget each =
        Budget.ofTime(Duration.ofNanos(run.nanosLeft()))
            .withStoredNodes(settings.budget.storedNodes)
            .withTargetOrNone(settings.budget.target);
    List<Piece<S>> pieces = plan(inputs, each, steps);
    perform(pieces, here, null);
    List<@Nullable Parcel<S>> outputs = new ArrayList<>();
    for (Piece<S> piece : pieces) {
      takeIn(piece);
      outputs.add(piece.output);
    }
    run.addSteps(0);
    return outputs;
  }

  @Override
  public void forEach(int tasks, IntConsumer task) {
    new Threads(settings.threads, settings.executor).forEach(tasks, task, () -> {});
  }

  /** Makes the pieces, with seeds and shares of the steps that do not depend on the team. */
  List<Piece<S>> plan(List<Parcel<S>> inputs, Budget each, long mostSteps) {
    long left = stepsLeft();
    int count = inputs.size();
    List<Piece<S>> pieces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long share = left == Long.MAX_VALUE ? left : left / count + (i < left % count ? 1 : 0);
      Piece<S> piece = new Piece<>(run.problem);
      piece.seed = run.random().nextLong();
      piece.budget = each.withSteps(Math.min(share, mostSteps));
      piece.start = settings.start;
      piece.input = inputs.get(i);
      pieces.add(piece);
    }
    return pieces;
  }

  void perform(List<Piece<S>> pieces, boolean here, @Nullable Race<S> race) {
    Cluster cluster = settings.cluster;
    if (cluster == null || here) {
      new Shift<>(run, pieces, here ? 1 : settings.threads, race).work();
      return;
    }
    StateCodec<S> codec = requireNonNull(settings.codec);
    List<byte[]> orders = pieces.stream().map(piece -> piece.order(codec)).toList();
    // Each piece has its own time limit, and one that is dropped loses its work, so only
    // cancellation ends the round early.
    List<byte @Nullable []> answers =
        cluster.run(orders, () -> run.pulse() == StopReason.CANCELLED);
    for (int i = 0; i < pieces.size(); i++) {
      byte[] answer = answers.get(i);
      if (answer != null) {
        pieces.get(i).accept(answer, codec);
      }
    }
  }

  void takeIn(Piece<S> piece) {
    run.absorbSteps(piece.steps);
    piece.counts.forEach(run::count);
    S best = piece.incumbent.snapshot();
    if (best != null) {
      run.offer(best, piece.incumbent.cost(), piece.incumbent.violation());
    }
  }
}
