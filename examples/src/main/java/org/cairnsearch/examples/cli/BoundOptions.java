package org.cairnsearch.examples.cli;

import org.cairnsearch.bound.BranchAndBound;
import picocli.CommandLine.Option;

/** The flags of branch-and-bound. */
final class BoundOptions {
  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      description = "Stop branch-and-bound this near to its bound: 0.01 for 1%%.")
  private double gap;

  BranchAndBound configure(BranchAndBound solver) {
    return solver.withGap(gap);
  }
}
