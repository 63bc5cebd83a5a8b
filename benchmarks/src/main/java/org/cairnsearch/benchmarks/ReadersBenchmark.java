package org.cairnsearch.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cairnsearch.examples.connect4.Rack;
import org.cairnsearch.examples.grid.Grid;
import org.cairnsearch.examples.grid.MovingAi;
import org.cairnsearch.examples.knapsack.KnapsackFile;
import org.cairnsearch.examples.qap.Matrices;
import org.cairnsearch.examples.tsp.Tsplib;
import org.cairnsearch.problems.adjacency.Position;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magicsquare.Square;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.problems.tiles.BoardReader;

/** Each reader on a large input and on ten times as much, and on junk as large as a text may be. */
public final class ReadersBenchmark implements Benchmark {
  /** What a reader whose cost is linear stays within, with room for noise and for caches. */
  private static final double MOST_GROWTH = 20;

  /** A reader, which returns the size that it found, and a writer of an input of a given size. */
  private record Format(
      String name, int usual, int larger, IntFunction<String> writer, ToIntFunction<Text> reader) {}

  private record Cost(double seconds, double bytes) {}

  private static List<Format> formats() {
    Grid grid = MovingAi.readMap(Text.of(map(4), ""));
    return List.of(
        batch(
            "15-puzzles",
            100,
            "1 2 3 4 5 14 6 _ 9 7 12 8 13 11 10 15",
            BoardReader.anySize()::read),
        batch(
            "scrambles",
            1000,
            "R U2 F' (L D)3 [R, U] B2",
            line -> org.cairnsearch.problems.rubik.Cube.ofScramble(line.text())),
        batch("adjacency positions", 1000, "XO....../".repeat(8) + " X 4", Position::read),
        batch("Connect Four positions", 1000, "44455554221", line -> Rack.after(line.text())),
        batch(
            "scenarios",
            2000,
            "0 a.map 4 4 0 0 3 3 4.24",
            line -> MovingAi.readScenario(line, grid)),
        new Format(
            "a magic cube of order", 13, 28, n -> rows(n * n, n), text -> Cube.read(text).order()),
        new Format(
            "a magic square of order",
            316,
            1000,
            n -> rows(n, n),
            text -> Square.read(text).order()),
        new Format(
            "TSPLIB cities",
            10_000,
            100_000,
            n ->
                "DIMENSION: "
                    + n
                    + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
                    + lines(n, i -> i + " " + 7 * i + ".5 " + i % 999),
            text -> Tsplib.read(text).size()),
        new Format(
            "QAPLIB facilities",
            100,
            316,
            n -> n + "\n" + ("7 ".repeat(n) + "\n").repeat(2 * n),
            text -> Matrices.read(text).size()),
        new Format(
            "knapsack items",
            10_000,
            100_000,
            n -> n + " 9000\n" + rows(n, 2),
            text -> KnapsackFile.read(text).items().size()),
        new Format(
            "a map of side",
            512,
            1620,
            ReadersBenchmark::map,
            text -> MovingAi.readMap(text).width()));
  }

  @Override
  public void run(Bench bench) throws IOException {
    for (Format format : formats()) {
      String larger = format.writer().apply(format.larger());
      bench.warmUp(bench.size(0, 3) / 10.0, () -> read(format, larger, format.larger()));
      Cost small = cost(bench, format, format.writer().apply(format.usual()), format.usual());
      Cost large = cost(bench, format, larger, format.larger());
      double time = large.seconds() / small.seconds();
      double memory = large.bytes() / small.bytes();
      bench.row(
          "reading "
              + format.name()
              + " "
              + format.larger()
              + " against "
              + format.usual()
              + ", ten times the input",
          (Bench.format(large.seconds() * 1e3, "ms") + " (" + Bench.format(time, "times") + "), ")
              + (Bench.format(large.bytes() / 1e6, "MB")
                  + " allocated ("
                  + Bench.format(memory, "times")
                  + ")"),
          "at most " + Bench.format(MOST_GROWTH, "times"),
          Math.max(time, memory) <= MOST_GROWTH);
    }
    refuse(bench, "short lines", "1 1 1 1 1 1\n".repeat(1000), bench.size(400, 7900));
    refuse(bench, "the longest lines", "1 ".repeat(1_999_999) + "\n", bench.size(1, 24));
  }

  private static Cost cost(Bench bench, Format format, String input, int size) {
    Runnable work = () -> read(format, input, size);
    return new Cost(
        bench.median(bench.size(1, 5), () -> bench.seconds(work)),
        (double) bench.allocatedBytes(work));
  }

  private static void read(Format format, String input, int size) {
    checkState(
        format.reader().applyAsInt(Text.of(input, "")) == size, "%s: misread", format.name());
  }

  private static void refuse(Bench bench, String junk, String block, int blocks)
      throws IOException {
    var source =
        ByteSource.concat(Collections.nCopies(blocks, ByteSource.wrap(block.getBytes(UTF_8))));
    Text text;
    try (InputStream in = source.openStream()) {
      text = Text.read(in, "");
    }
    double slowest = 0;
    for (Format format : formats()) {
      double seconds = bench.seconds(() -> checkState(refuses(format, text), "junk was read"));
      slowest = Math.max(slowest, seconds);
    }
    String size = Bench.format((double) block.length() * blocks / 1e6, "MB");
    bench.atMost(
        "refusing " + size + " of " + junk + " in a 256 MB heap, slowest reader", slowest, 5, "s");
  }

  private static boolean refuses(Format format, Text text) {
    try {
      return format.reader().applyAsInt(text) < 0;
    } catch (InputException e) {
      return true;
    }
  }

  private static Format batch(String name, int usual, String line, Function<Line, ?> reader) {
    return new Format(
        name,
        usual,
        10 * usual,
        n -> (line + "\n").repeat(n),
        text -> text.lines().stream().map(reader).toList().size());
  }

  private static String map(int side) {
    return "height "
        + side
        + "\nwidth "
        + side
        + "\nmap\n"
        + (".".repeat(side) + "\n").repeat(side);
  }

  /** The numbers from 1 up. */
  private static String rows(int count, int width) {
    return lines(
        count,
        row ->
            IntStream.rangeClosed(1, width)
                .mapToObj(i -> "" + ((row - 1) * width + i))
                .collect(joining(" ")));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count).mapToObj(line).collect(joining("\n"));
  }
}
