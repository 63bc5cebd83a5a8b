package org.cairnsearch.table;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The files of a cache. Whatever goes wrong with them costs a rebuild and a warning, no more. */
final class CacheFolder {
  private final Path path;

  CacheFolder(Path path) {
    this.path = path;
  }

  /** Returns {@code CAIRN_CACHE} if that is set, or else the platform's place for caches. */
  static Path standardPath(Function<String, @Nullable String> environment, String os, String home) {
    String chosen = environment.apply("CAIRN_CACHE");
    if (chosen != null && !chosen.isBlank()) {
      return Path.of(chosen);
    }
    String system = Ascii.toLowerCase(os);
    if (system.startsWith("mac")) {
      return Path.of(home, "Library", "Caches", "cairn");
    }
    boolean windows = system.startsWith("windows");
    String base = environment.apply(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (base != null && Path.of(base).isAbsolute()) {
      return Path.of(base, "cairn");
    }
    // An account with no home has "?" for one, which would put tables in the working directory.
    String root = Path.of(home).isAbsolute() ? home : System.getProperty("java.io.tmpdir");
    return Path.of(root, windows ? "AppData/Local" : ".cache", "cairn");
  }

  Path path() {
    return path;
  }

  boolean contains(String name) {
    return TableFile.looksWhole(file(name));
  }

  /** Loads a table, or builds and saves it. In this JVM, one thread at a time asks for a name. */
  DistanceTable get(
      String name, Abstraction abstraction, long fingerprint, Supplier<DistanceTable> build) {
    try {
      return TableFile.read(file(name), abstraction, fingerprint);
    } catch (IOException missingOrDamaged) {
      TableBuild.checkNotInterrupted();
    }
    FileChannel lock = lock(name);
    try {
      try {
        if (Files.exists(file(name))) { // Another process may have built it while this one waited.
          return TableFile.read(file(name), abstraction, fingerprint);
        }
      } catch (IOException e) {
        warn("Rebuilding {}: {}", name, e.getMessage());
      }
      DistanceTable table = build.get();
      // Under the lock, a fixed name also replaces what a killed process left half-written.
      Path draft = path.resolve(name + (lock != null ? "" : "." + UUID.randomUUID()) + ".tmp");
      save(name, draft, table, fingerprint);
      return table;
    } finally {
      release(lock);
    }
  }

  /** Waits until no other process builds this table. Returns null where locks cannot be had. */
  private @Nullable FileChannel lock(String name) {
    FileChannel channel = null;
    try {
      Files.createDirectories(path);
      channel = FileChannel.open(path.resolve(name + ".lock"), CREATE, WRITE);
      channel.lock();
      return channel;
    } catch (IOException | OverlappingFileLockException e) {
      release(channel);
      TableBuild.checkNotInterrupted();
      return null;
    }
  }

  private static void release(@Nullable FileChannel lock) {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException ignored) {
      // The lock ends with the process at the latest, and its file holds nothing.
    }
  }

  private void save(String name, Path draft, DistanceTable table, long fingerprint) {
    try {
      try {
        TableFile.write(draft, table, fingerprint);
        Files.move(draft, file(name), ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      warn(
          "Cannot save {} ({}), so it is kept in memory. Set CAIRN_CACHE to a writable folder.",
          name,
          e.toString());
    }
  }

  private void warn(String format, String name, @Nullable String cause) {
    TableBuild
        .checkNotInterrupted(); // An interrupt closes a channel, which is no fault of the file.
    LoggerFactory.getLogger(TableCache.class).warn(format, file(name), cause);
  }

  private Path file(String name) {
    return path.resolve(name + ".table");
  }
}
