package org.cairnsearch.table;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Builds each {@link DistanceTable} once, and keeps it in a folder and in memory.
 *
 * <pre>{@code
 * DistanceTable corners = TableCache.standard().get("corners-v1", new CornerAbstraction());
 * }</pre>
 *
 * <p>Files are checksummed and appear atomically, and a damaged one is rebuilt. When several
 * threads or processes ask for a table together, one builds it and the others wait. If the folder
 * cannot be written, tables live in memory alone. Memory is given back when the heap runs short and
 * nothing else holds the table.
 *
 * <p>A cache is safe to share between threads. The {@code with} methods return a view of the same
 * tables with other settings.
 */
public final class TableCache {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._-]{0,199}");

  // A file lock belongs to the whole process, so its threads take turns here first.
  private static final Map<String, Lock> TURNS = new ConcurrentHashMap<>();

  private static final TableCache STANDARD =
      in(
          CacheFolder.standardPath(
              System::getenv, System.getProperty("os.name"), System.getProperty("user.home")));

  private record Held(long fingerprint, SoftReference<DistanceTable> table) {}

  private final @Nullable CacheFolder folder;
  private final Map<String, Held> memory;
  private final int threads;
  private final TableListener listener;

  private TableCache(
      @Nullable CacheFolder folder, Map<String, Held> memory, int threads, TableListener listener) {
    this.folder = folder;
    this.memory = memory;
    this.threads = threads;
    this.listener = listener;
  }

  /**
   * Returns the cache in the folder that the environment variable {@code CAIRN_CACHE} names, or
   * else in {@code cairn} under the platform's cache folder.
   */
  public static TableCache standard() {
    return STANDARD;
  }

  /** Returns a cache in {@code folder}, which is created when the first table is built. */
  public static TableCache in(Path folder) {
    return new TableCache(
        new CacheFolder(folder.toAbsolutePath()), new ConcurrentHashMap<>(), 1, (name, done) -> {});
  }

  /** Returns a new, empty cache that touches no file. */
  public static TableCache inMemory() {
    return new TableCache(null, new ConcurrentHashMap<>(), 1, (name, done) -> {});
  }

  /** Builds on this many threads; 1 unless set. The tables are the same on any number. */
  public TableCache withThreads(int threads) {
    checkArgument(threads >= 1, "threads is %s, but must be at least 1.", threads);
    return new TableCache(folder, memory, threads, listener);
  }

  /** Reports the progress of each build to {@code listener}. */
  public TableCache withListener(TableListener listener) {
    return new TableCache(folder, memory, threads, requireNonNull(listener, "listener"));
  }

  /**
   * Returns whether a table of this name is in memory or on disk, without loading it. Damage inside
   * a file shows only in {@link #get}.
   */
  public boolean contains(String name) {
    checkName(name);
    Held held = memory.get(name);
    return (held != null && held.table().get() != null)
        || (folder != null && folder.contains(name));
  }

  /**
   * Returns the table of {@code abstraction}: from memory, from its file, or newly built.
   *
   * @param name lower-case letters, digits, dots, hyphens and underscores. Give a changed
   *     abstraction a new name: the cache compares only a sample of its moves.
   * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
   */
  public DistanceTable get(String name, Abstraction abstraction) {
    checkName(name);
    DistanceTable.checkUsable(abstraction);
    long fingerprint = TableFile.fingerprint(abstraction);
    DistanceTable table = recall(name, fingerprint);
    if (table != null) {
      return table;
    }
    Lock turn = TURNS.computeIfAbsent(name, key -> new ReentrantLock());
    try {
      turn.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw TableBuild.interrupted();
    }
    try {
      table = recall(name, fingerprint);
      if (table == null) {
        Supplier<DistanceTable> build =
            () ->
                new TableBuild(abstraction, threads, done -> listener.onProgress(name, done)).run();
        table = folder == null ? build.get() : folder.get(name, abstraction, fingerprint, build);
        memory.put(name, new Held(fingerprint, new SoftReference<>(table)));
      }
      return table;
    } finally {
      turn.unlock();
    }
  }

  @Override
  public String toString() {
    return "TableCache[" + (folder == null ? "in memory" : folder.path()) + "]";
  }

  private @Nullable DistanceTable recall(String name, long fingerprint) {
    Held held = memory.get(name);
    return held != null && held.fingerprint() == fingerprint ? held.table().get() : null;
  }

  private static void checkName(String name) {
    checkArgument(
        NAME.matcher(name).matches(),
        "name is \"%s\". Use up to 200 lower-case letters, digits, dots, hyphens and underscores,"
            + " starting with a letter or a digit.",
        name);
  }
}
