package org.cairnsearch.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.cairnsearch.problems.text.InputException;

/**
 * A file that a command will write. It is tried before the search starts, and an older file stays
 * as it is until the new one is whole.
 */
final class OutputFile {
  private final String name;
  private final Path path;

  OutputFile(String name) {
    this.name = name;
    if (name.equals("-")) {
      throw new InputException("\"-\" is standard input; name a file to write");
    }
    try {
      Path given = Path.of(name);
      this.path = Files.isRegularFile(given) ? given.toRealPath() : given.toAbsolutePath();
      if (Files.isDirectory(path)) {
        throw new InputException(name, "this is a folder, not a file");
      } else if (Files.exists(path) && !Files.isWritable(path)) {
        throw new AccessDeniedException(name);
      } else if (!isDevice()) {
        Files.delete(Files.createFile(partial()));
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void write(Terminal.Content content) {
    Path target = isDevice() ? path : partial();
    try {
      try (Writer out = Files.newBufferedWriter(target, UTF_8)) {
        content.writeTo(out);
      }
      if (!target.equals(path)) {
        Files.move(target, path, ATOMIC_MOVE);
      }
    } catch (IOException e) {
      partial().toFile().delete();
      throw unwritable(e);
    }
  }

  /** A pipe or a device is written in place, and never replaced. */
  private boolean isDevice() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  private Path partial() {
    return path.resolveSibling(path.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
  }

  private InputException unwritable(IOException cause) {
    String reason = cause instanceof FileSystemException f ? f.getReason() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    }
    return new InputException(name, "it cannot be written: " + reason);
  }
}
