package org.cairnsearch.examples.cli;

import static java.lang.Integer.MAX_VALUE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.common.io.ByteSource;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cairnsearch.Side;
import org.cairnsearch.examples.grid.Grid;
import org.cairnsearch.examples.grid.MovingAi;
import org.cairnsearch.examples.knapsack.KnapsackFile;
import org.cairnsearch.examples.qap.Matrices;
import org.cairnsearch.examples.roster.Ward;
import org.cairnsearch.examples.tsp.Cities;
import org.cairnsearch.examples.tsp.Tsplib;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.cairnsearch.model.Assignments;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.model.Subsets;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.cairnsearch.problems.magicsquare.MagicSquare;
import org.cairnsearch.problems.rubik.Cube;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.BoardReader;
import org.cairnsearch.problems.tiles.Goal;
import org.junit.jupiter.api.Test;

/** What is too large is refused with the limit, before much is allocated. */
class LimitsTest {
  private static final String POINTS = "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0";
  private static final String MATRIX =
      "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0";

  private static void assertRefused(ThrowingCallable call, String words) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    // The second time, no classes are loaded.
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThatThrownBy(call).isNotNull();
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(6_000_000);
  }

  private static void assertRefused(Consumer<Text> reader, String text, String words) {
    assertRefused(() -> reader.accept(Text.of(text, "file")), words);
  }

  @Test
  void constructorsNameTheirLimits() {
    assertRefused(() -> Board.of(MAX_VALUE, MAX_VALUE), "64");
    assertRefused(() -> Goal.BLANK_LAST.board(65, 2), "64");
    assertRefused(() -> BoardReader.ofSize(2, MAX_VALUE), "64");
    assertRefused(() -> MagicCube.ofOrder(MAX_VALUE), "100");
    assertRefused(() -> MagicSquare.ofOrder(MAX_VALUE), "10000");
    assertRefused(() -> AdjacencyGame.of(MAX_VALUE, Side.MAX), "28");
    assertRefused(() -> Cities.random(MAX_VALUE, 1), "1000000");
    assertRefused(() -> Cities.of("", MAX_VALUE, (a, b) -> 1), "4000");
    assertRefused(() -> Matrices.random(MAX_VALUE, 1), "1000");
    assertRefused(() -> new Ward(MAX_VALUE, 7), "100");
    assertRefused(() -> new Ward(7, MAX_VALUE), "366");
    assertRefused(() -> new Grid(MAX_VALUE, MAX_VALUE, new BitSet()), "8192");
    assertRefused(() -> Permutations.of(MAX_VALUE), "1000000");
    assertRefused(() -> Permutations.of(Collections.nCopies(MAX_VALUE, "a")), "1000000");
    assertRefused(() -> Subsets.ofBits(MAX_VALUE), "1000000");
    assertRefused(() -> Assignments.of(2, MAX_VALUE), "1000000");
    assertRefused(() -> GeneticAlgorithm.create().withPopulation(MAX_VALUE), "1000000");
  }

  @Test
  void aHeaderPastTheLimitIsRefused() {
    assertRefused(Tsplib::read, "DIMENSION: 2000000000" + POINTS, "1000000");
    assertRefused(Tsplib::read, "DIMENSION: 65536" + MATRIX, "4000");
    assertRefused(Matrices::read, "65536\n1", "1000");
    assertRefused(KnapsackFile::read, "2000000000 5\n1 1", "500000");
    assertRefused(MovingAi::readMap, "height 65536\nwidth 65536\nmap\n.", "8192");
  }

  @Test
  void aHeaderThatPromisesMoreThanTheFileHoldsIsRefused() {
    assertRefused(Tsplib::read, "DIMENSION: 1000000" + POINTS, "cut short");
    assertRefused(Tsplib::read, "DIMENSION: 4000" + MATRIX, "cut short");
    assertRefused(Matrices::read, "1000\n1", "cut short");
    assertRefused(KnapsackFile::read, "500000 5\n1 1", "cut short");
    assertRefused(MovingAi::readMap, "height 8192\nwidth 8192\nmap\n", "cut short");
  }

  @Test
  void aScrambleThatWouldExplodeIsRefused() {
    assertRefused(() -> Cube.ofScramble("(R U)99999999999999999999"), "1000000");
    assertRefused(() -> Cube.ofScramble("(((R U)999)999)999"), "1000000");
    assertRefused(() -> Cube.ofScramble("[".repeat(30) + "R" + ", U]".repeat(30)), "1000000");
    assertRefused(() -> Cube.ofScramble("(".repeat(100_000) + "R"), "32");
  }

  @Test
  void everyReaderRefusesTheLargestJunkInASmallHeap() throws IOException, InterruptedException {
    Process child = Jvm.of(LimitsTest.class).redirectErrorStream(true).start();
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(child.waitFor()).isZero();
  }

  /** Runs in the small heap. */
  public static void main(String[] args) throws IOException {
    assertEndlessIsRefused("7", "4000000 characters");
    assertEndlessIsRefused("\n", "8000000 lines");
    assertEndlessIsRefused("7".repeat(999) + "\n", "100 MB");
    assertTheFullestCubeIsRefused();
    for (String field : List.of("1,", "a/")) {
      Text text = Text.of(field.repeat(1_999_999), "file");
      for (Format format : Format.all()) {
        assertThatThrownBy(() -> format.reader().accept(text), "%s on %s", format, field)
            .isInstanceOf(InputException.class);
      }
    }
  }

  /** Its reader drops the layers' headings, and has no room to copy the other lines for that. */
  private static void assertTheFullestCubeIsRefused() throws IOException {
    ByteSource line = ByteSource.wrap(("1" + " ".repeat(3_999_998) + "1\n").getBytes(UTF_8));
    try (InputStream in = ByteSource.concat(Collections.nCopies(24, line)).openStream()) {
      Text text = Text.read(in, "file");
      assertThatThrownBy(() -> org.cairnsearch.problems.magiccube.Cube.read(text))
          .hasMessageContaining("48 numbers");
    }
  }

  private static void assertEndlessIsRefused(String piece, String words) throws IOException {
    ByteSource block = ByteSource.wrap(piece.repeat(100).getBytes(UTF_8));
    try (InputStream endless = ByteSource.concat(Iterables.cycle(block)).openStream()) {
      assertThatThrownBy(() -> Text.read(endless, "file"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(words);
    }
  }
}
