package org.cairnsearch.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cairnsearch.problems.text.Fields;
import org.cairnsearch.problems.text.Text;

/** Reads large squares of numbers under a small heap, by rows and with one number to a line. */
public final class TextBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws IOException {
    int order = bench.size(500, 2600);
    measure(bench, order, order);
    measure(bench, order, 1);
  }

  private static void measure(Bench bench, int order, int perLine) throws IOException {
    int[] cells = new int[order * order];
    Path file = Files.createTempFile("cairn-square", ".txt");
    try {
      try (Writer out = Files.newBufferedWriter(file)) {
        for (int i = 1; i <= cells.length; i++) {
          out.append(Integer.toString(i)).append(i % perLine == 0 ? '\n' : ' ');
        }
      }
      double seconds = bench.median(3, () -> bench.seconds(() -> read(file, cells)));
      for (int i = 0; i < cells.length; i++) {
        checkState(cells[i] == i + 1, "cell %s was misread", i);
      }
      bench.row(
          "reading a square of order " + order + ", " + perLine + " to a line, in a 256 MB heap",
          Bench.format(seconds, "s"));
    } finally {
      Files.delete(file);
    }
  }

  private static void read(Path file, int[] cells) {
    Text text = Text.read(file);
    Fields fields = text.fields(text.numericLines());
    for (int i = 0; i < cells.length; i++) {
      cells[i] = fields.nextInt("a cell", 1, cells.length);
    }
  }
}
