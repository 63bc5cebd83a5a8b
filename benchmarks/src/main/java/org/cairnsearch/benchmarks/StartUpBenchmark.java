package org.cairnsearch.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Times the whole command on an easy board, from the JVM's start to its exit, by the wall clock.
 */
public final class StartUpBenchmark implements Benchmark {
  private static final String BOARD = "1 2 3 4 5 0 7 8 9 6 10 12 13 14 11 15";

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path examples = Path.of(System.getProperty("cairn.root"), "examples");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    time(bench, "examples/cairn", examples.resolve("cairn").toString());
    time(bench, "java -jar cairn.jar", java, "-jar", examples + "/target/cairn.jar");
  }

  private static void time(Bench bench, String name, String... launcher)
      throws IOException, InterruptedException {
    var command = new ProcessBuilder(launcher).redirectErrorStream(true);
    command.command().addAll(List.of("tiles", "--json", "--board", BOARD));
    double[] seconds = new double[bench.size(3, 11)];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      Process process = command.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int exit = process.waitFor();
      seconds[i] = (System.nanoTime() - start) / 1e9;
      checkState(exit == 0 && output.contains("\"length\":4,"), "wrong answer: %s", output);
    }
    bench.atMost("`" + name + " tiles` on an easy board", Bench.median(seconds), 0.5, "s");
  }
}
