package org.cairnsearch;

import com.google.common.base.Ticker;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Search} was told. It changes a copy, and never one that it has published. */
final class Settings<S> {
  Budget budget;
  @Nullable Long seed;
  @Nullable S start;
  @Nullable CancellationToken token;
  @Nullable Consumer<Progress<S>> onImprovement;
  @Nullable Consumer<Progress<S>> onProgress;
  @Nullable Consumer<Progress<S>> onStep;
  boolean traced;
  Ticker ticker = Ticker.systemTicker();
  @Nullable Path checkpoint;
  @Nullable StateCodec<S> codec;

  Settings(Budget budget) {
    this.budget = budget;
  }

  Settings<S> copy() {
    Settings<S> copy = new Settings<>(budget);
    copy.seed = seed;
    copy.start = start;
    copy.token = token;
    copy.onImprovement = onImprovement;
    copy.onProgress = onProgress;
    copy.onStep = onStep;
    copy.traced = traced;
    copy.ticker = ticker;
    copy.checkpoint = checkpoint;
    copy.codec = codec;
    return copy;
  }
}
