package org.cairnsearch.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TranspositionTableTest {
  private static final int AT_LEAST = Searcher.AT_LEAST;
  private static final int AT_MOST = Searcher.AT_MOST;
  private static final int EXACT = Searcher.EXACT;

  private static Frame<?, ?> searched(long key, double best, int move, int depth) {
    var frame = new Frame<>();
    frame.key = key;
    frame.best = best;
    frame.bestIndex = move;
    frame.depth = depth;
    return frame;
  }

  private static long held(TranspositionTable table, long keys) {
    return LongStream.rangeClosed(1, keys).filter(key -> table.find(key) >= 0).count();
  }

  private static TranspositionTable filled(int limit, int keys, boolean mayGrow) {
    var table = new TranspositionTable(limit);
    table.beginSearch(() -> mayGrow);
    for (int key = 1; key <= keys; key++) {
      table.store(searched(key, -key, key, 1), EXACT, 0, 1);
    }
    return table;
  }

  @Test
  void aBoundHoldsToItsDepthAndAProofAtAnyDepth() {
    var table = new TranspositionTable(16);
    var frame = searched(7, 10, 1234, 5);
    frame.banked = 4;
    table.store(frame, EXACT, AT_MOST, 1);
    int entry = table.find(7);
    assertThat(table.score(entry)).isEqualTo(6);
    assertThat(table.move(entry)).isEqualTo(1234);
    assertThat(table.bounds(entry, 5)).isEqualTo(EXACT);
    assertThat(table.bounds(entry, 6)).isEqualTo(AT_MOST);
    assertThat(table.find(6)).isNegative();
  }

  @Test
  void aSecondVisitKeepsWhatItDoesNotContradict() {
    var table = new TranspositionTable(16);
    table.store(searched(7, 10, 3, 5), AT_LEAST, AT_LEAST, 1);
    table.store(searched(7, 10, 4, 5), AT_MOST, AT_MOST, 1);
    assertThat(table.move(table.find(7))).isEqualTo(3);
    assertThat(table.proof(table.find(7))).isEqualTo(EXACT);
    table.store(searched(7, 11, 8, 6), AT_LEAST, 0, 1);
    assertThat(table.move(table.find(7))).isEqualTo(8);
    assertThat(table.bounds(table.find(7), 6)).isEqualTo(AT_LEAST);
    assertThat(table.proof(table.find(7))).isZero();
  }

  @Test
  void aCostlyEntryOutlastsCheapOnesUntilTheNextSearch() {
    var table = new TranspositionTable(2);
    for (int search = 1; search <= 2; search++) {
      long costly = 10L * search;
      table.beginSearch(() -> true);
      table.store(searched(costly, 0, 0, 1), EXACT, 0, 1000);
      table.store(searched(costly, 0, 0, 1), EXACT, 0, 1);
      for (int cheap = 1; cheap < 5; cheap++) {
        table.store(searched(costly + cheap, 0, 0, 1), EXACT, 0, 10);
      }
      assertThat(table.find(costly)).isNotNegative();
      assertThat(table.find(costly + 4)).isNotNegative();
    }
    table.beginSearch(() -> true);
    table.store(searched(1, 0, 0, 1), EXACT, 0, 1);
    table.store(searched(2, 0, 0, 1), EXACT, 0, 1);
    assertThat(held(table, 30)).isEqualTo(held(table, 2)).isEqualTo(2);
  }

  @Test
  void theTableGrowsToItsLimitIfAllowedAndLosesNothingOnTheWay() {
    var table = filled(1 << 14, 3000, true);
    for (int key = 1; key <= 3000; key++) {
      assertThat(table.score(table.find(key))).isEqualTo(-key);
      assertThat(table.move(table.find(key))).isEqualTo(key);
    }
    assertThat(held(filled(600, 3000, true), 3000)).isEqualTo(512);
    assertThat(held(filled(1 << 14, 3000, false), 3000)).isLessThan(512);
  }

  @Test
  void positionsAreNumberedByValueAndANumberIsNeverGivenTwice() {
    var table = new TranspositionTable(2);
    long first = table.keyOf(List.of(1));
    long second = table.keyOf(List.of(2));
    assertThat(table.keyOf(List.of(1))).isEqualTo(first);
    assertThat(List.of(first, second, table.keyOf(List.of(3)), table.keyOf(List.of(1))))
        .doesNotHaveDuplicates();
  }
}
