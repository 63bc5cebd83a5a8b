package org.cairnsearch.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.File;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.cairnsearch.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command. One that has no use for a flag calls {@link Session#refuse}. */
final class SharedFlags {
  private static final int MAX_THREADS = 1024;

  @Option(names = "--json", description = "Print one JSON object per instance, and nothing else.")
  boolean json;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed, also for a random instance. Without it, one is drawn and reported.")
  @Nullable Long seed;

  @Option(
      names = "--time",
      paramLabel = "D",
      description = "Time budget per instance: 500ms, 5s or 2m. A bare number is seconds.")
  @Nullable Duration time;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Work budget per instance, in evaluations or nodes.")
  @Nullable Long maxSteps;

  @Option(names = "--threads", paramLabel = "N", description = "Worker threads; 1 unless given.")
  int threads = 1;

  @Option(
      names = "--starts",
      paramLabel = "K",
      description =
          "Independent starts of a local search, which share the budget. One per thread unless"
              + " given, or one in all with --max-steps.")
  @Nullable Integer starts;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save progress there, and resume from it if it exists.")
  @Nullable String checkpoint;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write an HTML report with charts and pictures, which works offline.")
  @Nullable String report;

  void validate() {
    checkArgument(!"".equals(report), "--report needs a file's name");
    checkArgument(starts == null || starts >= 1, "--starts is %s; give 1 or more", starts);
    checkArgument(
        !"".equals(checkpoint) && !"-".equals(checkpoint), "--checkpoint needs a file's name");
    checkArgument(
        maxSteps == null || maxSteps >= 0, "--max-steps is %s; give zero or more", maxSteps);
    checkArgument(
        threads >= 1 && threads <= MAX_THREADS,
        "--threads is %s; give 1 to %s",
        threads,
        MAX_THREADS);
    if (checkpoint != null) {
      var unused = new OutputFile(checkpoint); // Tried now, since tables may take a minute first.
    }
  }

  /** Under a work budget the starts do not follow the threads, so that neither does the result. */
  int starts() {
    return starts != null ? starts : maxSteps != null ? 1 : threads;
  }

  /** A random instance must be the same when a checkpoint resumes, so its name gives the seed. */
  long chooseSeed() {
    if (seed != null) {
      return seed;
    }
    return checkpoint != null
        ? new File(checkpoint).getName().hashCode() >>> 2
        : ThreadLocalRandom.current().nextInt(1 << 30);
  }

  /** Returns the budget that the user gave, if any. */
  Optional<Budget> budget() {
    if (time == null && maxSteps == null) {
      return Optional.empty();
    }
    Budget budget = time == null ? Budget.unlimited() : Budget.ofTime(time);
    return Optional.of(maxSteps == null ? budget : budget.withSteps(maxSteps));
  }
}
