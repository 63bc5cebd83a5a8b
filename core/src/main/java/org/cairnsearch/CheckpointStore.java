package org.cairnsearch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a run's checkpoint is kept: in a file, unless a subclass puts it inside another run's. */
class CheckpointStore {
  final Path path;

  CheckpointStore(Path path) {
    this.path = path;
  }

  /** Returns the time that may go into the problem's fingerprint. */
  long probingNanos() {
    return 200_000_000;
  }

  @Nullable CheckpointFile read() {
    return CheckpointFile.read(path);
  }

  void write(CheckpointFile checkpoint) {
    checkpoint.write(path);
  }
}
