package org.cairnsearch;

import java.nio.file.Path;

/** A checkpoint cannot be read, written or used for this search. Its file is left as it was. */
public final class CheckpointException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CheckpointException(Path file, String reason) {
    super("Cannot use the checkpoint " + file + ": " + reason);
  }

  CheckpointException(Path file, String reason, Throwable cause) {
    this(file, reason);
    initCause(cause);
  }
}
