package org.cairnsearch.testsupport;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;

/**
 * Interrupts and fails a test that has used too much processor time. An interrupt ends a search, so
 * a mutant that runs away costs no new JVM; and unlike PIT's timeout, load cannot set this off.
 */
final class Leash implements AutoCloseable {
  private static final long LIMIT = MILLISECONDS.toNanos(Long.getLong("cairn.mutation.cpu", 1200));
  private static final Path LOG = Path.of(System.getProperty("java.io.tmpdir"), "runaways.txt");
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).build());

  private final Thread thread = Thread.currentThread();
  private final long began = THREADS.getCurrentThreadCpuTime();
  private final String test;
  private final Future<?> watch;
  private boolean pulled;

  Leash(String test) {
    this.test = test;
    this.watch = TIMER.scheduleWithFixedDelay(this::check, 100, 100, MILLISECONDS);
  }

  private synchronized void check() {
    if (THREADS.getThreadCpuTime(thread.getId()) - began > LIMIT && !watch.isCancelled()) {
      pulled = true;
      thread.interrupt();
    }
  }

  @Override
  public synchronized void close() {
    watch.cancel(false);
    if (pulled) {
      Thread.interrupted();
      try {
        Files.writeString(LOG, test + "\n", CREATE, APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      throw new AssertionError(test + " ran away. If no mutant was in place, tag it as huge.");
    }
  }
}
