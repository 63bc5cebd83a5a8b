package org.cairnsearch.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.cairnsearch.spark.example.QueensJob;
import org.junit.jupiter.api.Test;

class QueensJobTest {
  @Test
  void theExampleJobPlacesTheQueens() {
    var submitted = Map.of("spark.master", "local[2]", "spark.ui.enabled", "false");
    PrintStream before = System.out;
    var printed = new ByteArrayOutputStream();
    try {
      submitted.forEach(System::setProperty);
      System.setOut(new PrintStream(printed, true, UTF_8));
      QueensJob.main(new String[] {"20"});
    } finally {
      System.setOut(before);
      submitted.keySet().forEach(System::clearProperty);
    }
    assertThat(printed.toString(UTF_8)).startsWith("FEASIBLE, cost 0.0 (TARGET_REACHED");
  }
}
