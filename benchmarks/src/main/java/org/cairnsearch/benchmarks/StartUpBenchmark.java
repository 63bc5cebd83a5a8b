package org.cairnsearch.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Times the whole command on an easy board, from the JVM's start to its exit, by the wall clock.
 */
public final class StartUpBenchmark implements Benchmark {
  private static final String BOARD = "1 2 3 4 5 0 7 8 9 6 10 12 13 14 11 15";

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of(System.getProperty("cairn.root"), "examples/target/cairn.jar").toString();
    var command = new ProcessBuilder(java, "-jar", jar, "tiles", "--json", "--board", BOARD);
    double[] seconds = new double[bench.size(3, 11)];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      Process process = command.redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int exit = process.waitFor();
      seconds[i] = (System.nanoTime() - start) / 1e9;
      checkState(exit == 0 && output.contains("\"length\":4,"), "wrong answer: %s", output);
    }
    bench.atMost("`java -jar cairn.jar tiles` on an easy board", Bench.median(seconds), 0.5, "s");
  }
}
