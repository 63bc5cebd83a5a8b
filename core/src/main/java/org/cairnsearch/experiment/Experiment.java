package org.cairnsearch.experiment;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.internal.Parameters;
import org.cairnsearch.internal.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Runs each of several variants with the same seeds, and sums their results up. A variant is any
 * value: a solver, a parameter, the size of an instance.
 *
 * <pre>{@code
 * var trials = Experiment.ofRuns(10).compare(
 *     List.of(20, 50, 200), size -> GeneticAlgorithm.create().withPopulation(size).on(problem));
 * trials.forEach((size, runs) -> System.out.println(size + ": " + runs.cost().median()));
 * }</pre>
 *
 * <p>The variants take turns, so that a machine that warms up or slows down favours none. With
 * budgets of steps, the results are the same on any number of threads. All of them are kept.
 *
 * <p>A cancelled run would distort the figures, so it is left out and no further run starts; a
 * variant that is left with no run is left out too. If a run throws, the exception reaches the
 * caller. An experiment is immutable.
 */
public final class Experiment {
  private static final int MAX_RUNS = 1_000_000;

  private final int runs;
  private final long firstSeed;
  private final int threads;

  private Experiment(int runs, long firstSeed, int threads) {
    this.runs = runs;
    this.firstSeed = firstSeed;
    this.threads = threads;
  }

  /** Returns the experiment that runs each variant so many times, with the seeds 1, 2 and so on. */
  public static Experiment ofRuns(int runs) {
    return new Experiment(Parameters.between("runs", runs, 1, MAX_RUNS), 1, 1);
  }

  /** Returns this experiment with seeds that count up from this one. */
  public Experiment withFirstSeed(long seed) {
    return new Experiment(runs, seed, threads);
  }

  /** Returns this experiment making so many runs at once; one by default. */
  public Experiment withThreads(int threads) {
    return new Experiment(runs, firstSeed, Parameters.between("threads", threads, 1, 4096));
  }

  /**
   * Runs each variant's search with each seed, and returns the trials in the variants' order. An
   * interrupt cancels them all.
   */
  public <V, S, R extends Result<S>> Map<V, Trials<R>> compare(
      List<V> variants, Function<? super V, Search<S, R>> search) {
    var stop = new CancellationToken();
    return run(variants, (v, seed) -> search.apply(v).seed(seed).cancelOn(stop).run(), stop);
  }

  /**
   * As {@link #compare(List, Function)}, where the caller makes each run from the variant and the
   * seed; as when the seed also draws the instance. After an interrupt, no further run starts.
   */
  public <V, R extends Result<?>> Map<V, Trials<R>> compare(
      List<V> variants, BiFunction<? super V, Long, R> run) {
    return run(variants, run, new CancellationToken());
  }

  private <V, R extends Result<?>> Map<V, Trials<R>> run(
      List<V> given, BiFunction<? super V, Long, R> run, CancellationToken stop) {
    List<V> variants = List.copyOf(given);
    int count = variants.size();
    checkArgument(Set.copyOf(variants).size() == count, "variants is %s; give each once", variants);
    checkArgument(
        (long) count * runs <= MAX_RUNS,
        "%s variants of %s runs each are too many; give at most %s runs in all",
        count,
        runs,
        MAX_RUNS);
    var results = new AtomicReferenceArray<@Nullable R>(count * runs);
    Thread caller = Thread.currentThread();
    Runnable passOnInterrupt =
        () -> {
          if (caller.isInterrupted()) {
            stop.cancel();
          }
        };
    new Threads(threads, null)
        .forEach(
            results.length(),
            index -> {
              passOnInterrupt.run();
              if (!stop.isCancelled()) {
                V variant = variants.get(index % count);
                results.set(
                    index, attempt(() -> run.apply(variant, firstSeed + index / count), stop));
              }
            },
            passOnInterrupt);

    ImmutableMap.Builder<V, Trials<R>> trials = ImmutableMap.builder();
    for (int variant = 0; variant < count; variant++) {
      List<R> finished = new ArrayList<>();
      for (int index = variant; index < results.length(); index += count) {
        R result = results.get(index);
        if (result != null) {
          finished.add(result);
        }
      }
      if (!finished.isEmpty()) {
        trials.put(variants.get(variant), new Trials<>(finished));
      }
    }
    return trials.buildOrThrow();
  }

  /** Returns the result of a run; if it is cancelled or throws, stops the others. */
  private static <R extends Result<?>> @Nullable R attempt(
      Supplier<R> run, CancellationToken stop) {
    boolean finished = false;
    try {
      R result = requireNonNull(run.get(), "the result of a run");
      finished = result.stopReason() != StopReason.CANCELLED;
      return finished ? result : null;
    } finally {
      if (!finished) {
        stop.cancel();
      }
    }
  }
}
