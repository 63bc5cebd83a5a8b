package org.cairnsearch;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ticker;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cairnsearch.internal.Team;
import org.jspecify.annotations.Nullable;

/**
 * A solver paired with a problem, and everything else that concerns one run of it: the seed, the
 * start, listeners, cancellation and checkpoints. A solver's {@code on(problem)} gives one.
 *
 * <p>A search is immutable. Each method returns a changed copy, and {@link #run} may be called any
 * number of times, from any thread. What a listener or the model throws reaches the caller of
 * {@code run}.
 *
 * @param <S> the type of state
 * @param <R> the type of result
 */
public final class Search<S, R extends Result<S>> {
  /** Drawn seeds stay below 2^53, so that they survive a trip through JSON or a spreadsheet. */
  private static final long SEED_LIMIT = 1L << 53;

  private static final int MAX_THREADS = 4096;
  private static final int TRACED_STATES = 200;

  static {
    Team.install(Crew.DOOR);
  }

  final Problem<S, ?> problem;
  final Function<Run<S>, R> algorithm;
  final Settings<S> settings;

  private Search(Problem<S, ?> problem, Function<Run<S>, R> algorithm, Settings<S> settings) {
    this.problem = problem;
    this.algorithm = algorithm;
    this.settings = settings;
  }

  /**
   * Makes a search from an algorithm; for those who write a solver.
   *
   * @param defaultBudget the budget when the user gives none
   * @param algorithm searches the problem, reporting to the {@link Run} that it is given
   */
  public static <S, R extends Result<S>> Search<S, R> of(
      Problem<S, ?> problem, Budget defaultBudget, Function<Run<S>, R> algorithm) {
    return new Search<>(
        requireNonNull(problem, "problem"),
        requireNonNull(algorithm, "algorithm"),
        new Settings<>(requireNonNull(defaultBudget, "defaultBudget")));
  }

  /** Returns the problem that this search is of. */
  public Problem<S, ?> problem() {
    return problem;
  }

  /** Returns this search with a seed. Without one, each run draws its own and reports it. */
  public Search<S, R> seed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Returns this search with a budget in place of the solver's default. */
  public Search<S, R> budget(Budget budget) {
    return with(next -> next.budget = requireNonNull(budget, "budget"));
  }

  /**
   * Returns this search starting from a copy of the state, in place of the problem's start. In a
   * tree, only what lies below that state is searched.
   */
  public Search<S, R> from(S start) {
    return with(next -> next.start = problem.copy(requireNonNull(start, "start")));
  }

  /** Returns this search stopping when the token is cancelled. An interrupt stops it too. */
  public Search<S, R> cancelOn(CancellationToken token) {
    return with(next -> next.cancelAlsoOn(token::isCancelled));
  }

  /** Returns this search with one more listener, told of each new best state. */
  public Search<S, R> onImprovement(Consumer<Progress<S>> listener) {
    return with(next -> next.onImprovement = both(next.onImprovement, listener));
  }

  /** Returns this search with one more listener, told about ten times a second how it stands. */
  public Search<S, R> onProgress(Consumer<Progress<S>> listener) {
    return with(next -> next.onProgress = both(next.onProgress, listener));
  }

  /** Returns this search with one more listener, told after every step. That is slow. */
  public Search<S, R> onStep(Consumer<Progress<S>> listener) {
    return with(next -> next.onStep = both(next.onStep, listener));
  }

  /** Returns this search recording its course in {@link Result#trace}. */
  public Search<S, R> traced() {
    return traced(TRACED_STATES);
  }

  /**
   * As {@link #traced()}, keeping at most so many copies of states in place of two hundred. With
   * two, they are the first and the best. Give few where states are large.
   */
  public Search<S, R> traced(int maxStates) {
    checkArgument(maxStates >= 0, "maxStates is %s; give zero or more", maxStates);
    return with(
        next -> {
          next.traced = true;
          next.tracedStates = maxStates;
        });
  }

  /** Returns this search reading time from the ticker, as a test may want. */
  public Search<S, R> ticker(Ticker ticker) {
    return with(next -> next.ticker = requireNonNull(ticker, "ticker"));
  }

  /**
   * Returns this search saving its progress to the file, with the problem's own {@link
   * Problem#codec}.
   *
   * @see #checkpoint(Path, StateCodec)
   */
  public Search<S, R> checkpoint(Path file) {
    StateCodec<S> codec = problem.codec().orElse(null);
    if (codec == null) {
      throw new IllegalArgumentException(
          "The problem has no codec for its states. Pass one beside the checkpoint's file, or"
              + " override Problem.codec.");
    }
    return checkpoint(file, codec);
  }

  /**
   * Returns this search saving its progress to the file, and resuming from it if it exists. The
   * budget covers the earlier runs and this one together.
   *
   * <p>{@link #run} throws {@link CheckpointException} if the file cannot be used, and leaves it as
   * it is. Another problem is told by a sample of its evaluations, which can miss a small change:
   * when the data change, name another file.
   */
  public Search<S, R> checkpoint(Path file, StateCodec<S> codec) {
    return with(
        next -> {
          next.checkpoint = new CheckpointStore(requireNonNull(file, "file"));
          next.codec = requireNonNull(codec, "codec");
        });
  }

  /**
   * Returns this search using up to so many threads, the caller's included. They are started for
   * the run, and none outlives it. Listeners are still called on the caller's thread.
   *
   * <p>Portfolios, the genetic algorithm, IDA* and depth-first branch-and-bound can divide their
   * work. Any other solver uses one thread; a portfolio of its starts uses more.
   */
  public Search<S, R> threads(int threads) {
    checkArgument(
        threads >= 1 && threads <= MAX_THREADS,
        "threads is %s; give 1 to %s",
        threads,
        MAX_THREADS);
    return with(next -> next.threads = threads);
  }

  /** As {@link #threads(int)}, with the threads other than the caller's taken from the executor. */
  public Search<S, R> threads(int threads, Executor executor) {
    return threads(threads).with(next -> next.executor = requireNonNull(executor, "executor"));
  }

  /**
   * Returns this search sending its pieces to a cluster, in place of threads.
   *
   * @throws IllegalArgumentException if the solver cannot divide its work
   */
  public Search<S, R> cluster(Cluster cluster, StateCodec<S> codec) {
    checkArgument(
        settings.worker != null,
        "This solver cannot divide its work for a cluster. Use a Portfolio, Islands, IdaStar or"
            + " depth-first BranchAndBound.");
    return with(
        next -> {
          next.cluster = requireNonNull(cluster, "cluster");
          next.codec = requireNonNull(codec, "codec");
        });
  }

  /** Runs one piece that a {@link Cluster} was sent, and returns its answer. */
  public byte[] runPiece(byte[] piece, StateCodec<S> codec) {
    return Piece.answer(this, piece, codec);
  }

  /** Starts the search on a new thread, which ends with it. */
  public SearchFuture<S, R> start() {
    return start(task -> new Thread(task, "cairn-search").start());
  }

  /** Starts the search on the executor. */
  public SearchFuture<S, R> start(Executor executor) {
    return SearchFuture.start(this, executor);
  }

  /** Runs the search on this thread, until it ends or its budget does. */
  public R run() {
    Long given = settings.seed;
    long seed = given != null ? given : ThreadLocalRandom.current().nextLong(SEED_LIMIT);
    return algorithm.apply(new Run<>(problem, settings, seed, null));
  }

  /** Runs the search within the budget. */
  public R run(Budget budget) {
    return budget(budget).run();
  }

  Search<S, R> with(Consumer<Settings<S>> change) {
    Settings<S> next = settings.copy();
    change.accept(next);
    return new Search<>(problem, algorithm, next);
  }

  private static <T> Consumer<T> both(@Nullable Consumer<T> first, Consumer<T> listener) {
    requireNonNull(listener, "listener");
    return first == null ? listener : first.andThen(listener);
  }
}
