package org.cairnsearch.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.examples.cli.Cairn;

/** Weighs the report of a long run of annealing, which has the most charts, and a replay. */
public final class ReportBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    int steps = bench.size(50_000_000, 1_000_000_000);
    Path page = Files.createTempFile("cairn", ".html");
    try {
      var command = new ArrayList<>(Bench.javaCommand(List.of(), Cairn.class, "magic-cube"));
      command.addAll(List.of("--algorithm", "annealing", "--seed", "1", "--json"));
      command.addAll(List.of("--max-steps", "" + steps, "--report", page.toString()));
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      checkState(
          process.waitFor() == 0 && output.contains("\"steps\":" + steps + ","),
          "wrong answer: %s",
          output);
      checkState(
          Files.readString(page).contains("\"title\":\"Temperature\""), "a chart is missing");
      String work = "report of " + Bench.format(steps, "steps") + " of annealing on the cube";
      bench.atMost(work, (double) Files.size(page) / 1e6, 3, "MB");
    } finally {
      Files.delete(page);
    }
  }
}
