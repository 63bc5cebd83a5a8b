package org.cairnsearch.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.StateCodec;

/**
 * Runs searches on a Spark cluster, with the same splitting and seeding as on threads.
 *
 * <pre>{@code
 * var spark = SparkSearches.on(context);
 * var result =
 *     spark.search(() -> Portfolio.multiStart(SimulatedAnnealing.create().on(makeProblem()), 100))
 *         .seed(1)
 *         .run(Budget.ofSteps(10_000_000_000L));
 * }</pre>
 *
 * <p>The driver and each executor call the factory once, so the model need not be serializable:
 * only what the factory captures. It must build the same search everywhere. Spark schedules the
 * tasks, and runs again those that it loses.
 *
 * <p>A task runs to its end before the driver hears of it. So listeners are told of improvements
 * between rounds, a time limit is overrun by Spark's delay in scheduling, and cancelling drops the
 * round that is under way.
 */
public final class SparkSearches {
  /** Tasks for each core in a batch, so that a slow instance holds up few others. */
  private static final int BATCH_TASKS_PER_CORE = 16;

  /**
   * Makes a value wherever it is needed.
   *
   * @param <T> the type of value
   */
  @FunctionalInterface
  public interface Factory<T> extends Serializable {
    /** Returns a new value, alike in every JVM. */
    T create();
  }

  private final JavaSparkContext context;

  private SparkSearches(JavaSparkContext context) {
    this.context = requireNonNull(context, "context");
  }

  /** Returns the searches of a Spark application, sized to its default parallelism. */
  public static SparkSearches on(JavaSparkContext context) {
    return new SparkSearches(context);
  }

  /**
   * Returns the factory's search with its work done on the cluster, and its states sent by the
   * problem's own codec.
   *
   * @see #search(Factory, Factory)
   */
  public <S, R extends Result<S>> Search<S, R> search(Factory<Search<S, R>> search) {
    return onCluster(new Model<>(search, null));
  }

  /**
   * Returns the factory's search with its work done on the cluster. Give it a seed, a budget and
   * listeners as usual.
   *
   * @param search makes a portfolio, islands, IDA* or depth-first branch-and-bound
   * @param codec makes the codec that sends states
   * @throws IllegalArgumentException if the search cannot divide its work
   */
  public <S, R extends Result<S>> Search<S, R> search(
      Factory<Search<S, R>> search, Factory<StateCodec<S>> codec) {
    return onCluster(new Model<>(search, requireNonNull(codec, "codec")));
  }

  /**
   * Solves each instance on the cluster, and returns what was kept of each result, in order.
   *
   * @param instances serializable descriptions, such as lines of text
   * @param search makes an instance's search, with its seed and budget
   * @param keep takes a serializable answer from the result
   */
  public <I, S, R extends Result<S>, T> List<T> batch(
      List<I> instances, Function<I, Search<S, R>> search, Function<R, T> keep) {
    int tasks = Math.min(instances.size(), BATCH_TASKS_PER_CORE * context.defaultParallelism());
    return new ArrayList<>(
        context
            .parallelize(instances, Math.max(1, tasks))
            .map(instance -> keep.call(search.call(instance).run()))
            .collect());
  }

  private <S, R extends Result<S>> Search<S, R> onCluster(Model<S, R> model) {
    StateCodec<S> codec = model.codec();
    return model.search().cluster(new SparkCluster(context, context.broadcast(model)), codec);
  }
}
