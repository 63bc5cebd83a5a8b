package org.cairnsearch.spark;

import com.google.common.base.Throwables;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cairnsearch.Cluster;
import org.jspecify.annotations.Nullable;

/** Runs each round of a search as one Spark job, with a task for each piece. */
final class SparkCluster implements Cluster {
  /** With this property set, cancelling a job interrupts its tasks, which stops their searches. */
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

  private static final long POLL_MILLIS = 5;

  private final JavaSparkContext context;
  private final Broadcast<? extends Model<?, ?>> model;

  SparkCluster(JavaSparkContext context, Broadcast<? extends Model<?, ?>> model) {
    this.context = context;
    this.model = model;
  }

  @Override
  public int size() {
    return context.defaultParallelism();
  }

  @Override
  public List<byte @Nullable []> run(List<byte[]> pieces, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      return Collections.nCopies(pieces.size(), null);
    }
    Future<List<byte[]>> job = submit(pieces);
    try {
      while (!cancelled.getAsBoolean()) {
        try {
          return job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException ignored) {
          // Time to ask again.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() != null ? e.getCause() : e;
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException("The Spark job failed: " + cause.getMessage(), cause);
    } finally {
      job.cancel(true);
    }
    return Collections.nCopies(pieces.size(), null);
  }

  private Future<List<byte[]>> submit(List<byte[]> pieces) {
    // A local, so that the task does not capture this object and its context.
    Broadcast<? extends Model<?, ?>> shared = model;
    String before = context.getLocalProperty(INTERRUPT_ON_CANCEL);
    context.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return context
          .parallelize(pieces, pieces.size())
          .map(piece -> shared.value().run(piece))
          .collectAsync();
    } finally {
      context.setLocalProperty(INTERRUPT_ON_CANCEL, before);
    }
  }
}
