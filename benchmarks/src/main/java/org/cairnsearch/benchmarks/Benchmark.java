package org.cairnsearch.benchmarks;

/** A measurement. Implement it in a public class, and list that in {@code Catalog}. */
public interface Benchmark {
  /** Measures, checks every answer outside the timed part, and prints rows through the bench. */
  void run(Bench bench) throws Exception;
}
