package org.cairnsearch.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The list of benchmarks, in the order in which they run. */
final class Catalog {
  private Catalog() {}

  record Entry(
      String name, Class<? extends Benchmark> type, boolean byDefault, List<String> jvmFlags) {}

  static List<Entry> all() {
    List<Entry> all = new ArrayList<>();
    all.add(standard("text", TextBenchmark.class, "-Xmx256m"));
    return all;
  }

  /** One that runs when no name is given. */
  static Entry standard(String name, Class<? extends Benchmark> type, String... jvmFlags) {
    return new Entry(name, type, true, List.of(jvmFlags));
  }

  /** A long one, which runs only when it is named. */
  static Entry onRequest(String name, Class<? extends Benchmark> type, String... jvmFlags) {
    return new Entry(name, type, false, List.of(jvmFlags));
  }
}
