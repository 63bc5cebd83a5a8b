package org.cairnsearch.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cairnsearch.table.RandomGraph.contents;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DistanceTableTest {
  /** Indices in a row, with the goal at one end. */
  private static class Line implements Abstraction {
    private final long size;

    Line(long size) {
      this.size = size;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public long[] goals() {
      return new long[] {0};
    }

    @Override
    public void neighbors(long index, LongConsumer out) {
      out.accept(Math.max(index - 1, 0));
      out.accept(Math.min(index + 1, size - 1));
    }
  }

  @Property(tries = 200)
  void matchesAQueueBasedSearch(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 400) int size,
      @ForAll @IntRange(min = 1, max = 8) int halfDegree,
      @ForAll boolean reversible,
      @ForAll boolean compact) {
    var graph = RandomGraph.of(seed, size, halfDegree / 2.0, reversible, reversible && compact);
    var table = DistanceTable.build(graph);
    int[] expected = graph.distances();
    assertThat(contents(table)).isEqualTo(expected);
    for (int from = 0; reversible && from < size; from++) {
      for (int to : graph.edges().get(from)) {
        if (expected[from] != DistanceTable.UNREACHABLE) {
          assertThat(table.distanceNear(to, expected[from])).isEqualTo(expected[to]);
        }
      }
    }
  }

  @Property(tries = 4)
  void severalThreadsBuildTheSameTable(@ForAll long seed, @ForAll boolean reversible) {
    var graph = RandomGraph.of(seed, 70_000, 3, reversible, reversible);
    assertThat(contents(TableCache.inMemory().withThreads(4).get("graph", graph)))
        .isEqualTo(graph.distances());
  }

  @Test
  void entriesWidenToHoldTheGreatestDistance() {
    for (int[] sizeAndBits : new int[][] {{15, 4}, {16, 8}, {255, 8}, {256, 16}, {1000, 16}}) {
      var table = DistanceTable.build(new Line(sizeAndBits[0]));
      assertThat(contents(table)).isEqualTo(IntStream.range(0, sizeAndBits[0]).toArray());
      assertThat(table.bits()).isEqualTo(sizeAndBits[1]);
    }
  }

  @Test
  void aliasesShareADistance() {
    // Indices 2k and 2k + 1 are one state, and moves only ever name the odd one.
    var doubled =
        new Line(40) {
          @Override
          public void neighbors(long index, LongConsumer out) {
            super.neighbors(index | 1, next -> out.accept(next | 1));
            super.neighbors(index & ~1, next -> out.accept(next | 1));
          }

          @Override
          public void aliases(long index, LongConsumer out) {
            out.accept(index ^ 1);
          }

          @Override
          public boolean reversible() {
            return true;
          }

          @Override
          public boolean compact() {
            return true;
          }
        };
    assertThat(contents(DistanceTable.build(doubled)))
        .isEqualTo(IntStream.range(0, 40).map(i -> i / 2).toArray());
  }

  @Test
  void progressRisesFromZeroToOne() {
    List<Double> heard = new ArrayList<>();
    TableCache.inMemory().withListener((name, done) -> heard.add(done)).get("line", new Line(999));
    assertThat(heard).startsWith(0.0).endsWith(1.0).isSorted().hasSizeBetween(50, 102);
  }

  @Test
  void anInterruptStopsTheBuildAndItsThreads() {
    var graph = RandomGraph.of(1, 70_000, 3, true, false);
    var cache =
        TableCache.inMemory()
            .withThreads(3)
            .withListener(
                (name, done) -> {
                  if (done > 0) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThatThrownBy(() -> cache.get("graph", graph)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(cache.contains("graph")).isFalse();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("cairn-table"));
  }

  @Test
  void faultyAbstractionsAreRefused() {
    assertRefused(new Line(0), "size() is 0");
    assertRefused(new Line(Long.MAX_VALUE), "size() is " + Long.MAX_VALUE);
    assertRefused(RandomGraph.of(1, 5, 1, false, true), "must be reversible");
    assertRefused(new RandomGraph(List.of(List.of()), new long[0], false, false), "goals()");
    assertRefused(new RandomGraph(List.of(List.of(7)), new long[1], false, false), "index 7");
  }

  private static void assertRefused(Abstraction abstraction, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DistanceTable.build(abstraction))
        .withMessageContaining(message);
  }

  @Test
  void aTableSaysHowLargeItIs() {
    var table = DistanceTable.build(new Line(20));
    assertThat(table.bytes()).isEqualTo(24);
    assertThat(table).hasToString("DistanceTable[20 entries of 8 bits]");
    assertThat(contents(DistanceTable.build(new Line(1)))).containsExactly(0);
  }

  @Test
  void anIndexMayHaveManyNeighbors() {
    var graph = RandomGraph.of(1, 100, 50, true, true);
    assertThat(contents(DistanceTable.build(graph))).isEqualTo(graph.distances());
  }

  @Test
  void aCompactTableOfOneWayMovesSaysSoInsteadOfLooping() {
    var oneWay = new RandomGraph(List.of(List.of(1), List.of()), new long[1], true, true);
    assertThatThrownBy(() -> DistanceTable.build(oneWay).distance(1))
        .hasMessageContaining("No move leads closer to a goal from index 1");
  }

  @Test
  void aFailureOnAnotherThreadReachesTheCaller() {
    var failed = new CountDownLatch(1);
    var caller = Thread.currentThread();
    var faulty =
        new Line(20_000) {
          @Override
          public long[] goals() {
            return new long[] {0, 19_999};
          }

          @Override
          public void neighbors(long index, LongConsumer out) {
            if (Thread.currentThread() != caller) {
              failed.countDown();
              throw new ArithmeticException("from a worker");
            }
            // Holding one goal leaves the other to the worker.
            assertThat(Uninterruptibles.awaitUninterruptibly(failed, 30, TimeUnit.SECONDS))
                .isTrue();
          }
        };
    assertThatThrownBy(() -> new TableBuild(faulty, 2, done -> {}).run())
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void theLimitsOnIndicesDistancesAndThreadsAreExact() {
    assertRefused(
        new RandomGraph(List.of(List.of(1)), new long[1], false, false),
        "index 1, but its size() allows 0 to 0");
    assertThat(DistanceTable.wordCount(DistanceTable.MAX_SIZE, 4)).isEqualTo(1 << 30);
    assertThatThrownBy(() -> DistanceTable.wordCount(DistanceTable.MAX_SIZE, 8))
        .hasMessageContaining("too large");
    assertThat(TableCache.inMemory().withThreads(1)).hasToString("TableCache[in memory]");
    assertThatThrownBy(() -> TableCache.inMemory().withThreads(0))
        .hasMessageContaining("threads is 0");
    assertThatThrownBy(() -> TableCache.inMemory().get("line", new Line(0)))
        .hasMessageContaining("size() is 0");
  }
}
