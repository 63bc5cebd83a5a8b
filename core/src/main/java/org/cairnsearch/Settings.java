package org.cairnsearch;

import com.google.common.base.Ticker;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cairnsearch.internal.Team;
import org.jspecify.annotations.Nullable;

/** What a {@link Search} was told. It changes a copy, and never one that it has published. */
final class Settings<S> {
  Budget budget;
  @Nullable Long seed;
  @Nullable S start;

  /** May be asked from any thread. */
  BooleanSupplier cancelled = () -> false;

  @Nullable Consumer<Progress<S>> onImprovement;
  @Nullable Consumer<Progress<S>> onProgress;
  @Nullable Consumer<Progress<S>> onStep;
  boolean traced;
  int tracedStates;
  Ticker ticker = Ticker.systemTicker();
  @Nullable Consumer<Progress<S>> onGlance;
  int threads = 1;
  @Nullable Executor executor;
  @Nullable Cluster cluster;
  Team.@Nullable Worker<S> worker;
  @Nullable CheckpointStore checkpoint;
  @Nullable StateCodec<S> codec;

  Settings(Budget budget) {
    this.budget = budget;
  }

  Settings<S> copy() {
    Settings<S> copy = new Settings<>(budget);
    copy.seed = seed;
    copy.start = start;
    copy.cancelled = cancelled;
    copy.onImprovement = onImprovement;
    copy.onProgress = onProgress;
    copy.onStep = onStep;
    copy.traced = traced;
    copy.tracedStates = tracedStates;
    copy.ticker = ticker;
    copy.checkpoint = checkpoint;
    copy.codec = codec;
    copy.onGlance = onGlance;
    copy.threads = threads;
    copy.executor = executor;
    copy.cluster = cluster;
    copy.worker = worker;
    return copy;
  }

  void cancelAlsoOn(BooleanSupplier other) {
    BooleanSupplier first = cancelled;
    cancelled = () -> first.getAsBoolean() || other.getAsBoolean();
  }
}
