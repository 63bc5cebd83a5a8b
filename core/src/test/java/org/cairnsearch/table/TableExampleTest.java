package org.cairnsearch.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

class TableExampleTest {
  @Test
  void aKnightCrossesTheBoardInSixMoves() {
    // region abstraction
    // Where a knight stands on a chessboard, with every other piece forgotten.
    record Knight(long goal) implements Abstraction {
      @Override
      public long size() {
        return 64;
      }

      @Override
      public long[] goals() {
        return new long[] {goal};
      }

      @Override
      public void neighbors(long from, LongConsumer out) {
        for (int to = 0; to < 64; to++) {
          if (Math.abs((from / 8 - to / 8) * (from % 8 - to % 8)) == 2) {
            out.accept(to);
          }
        }
      }
    }

    DistanceTable table = TableCache.standard().get("knight-v1", new Knight(0));
    int moves = table.distance(63);
    // endregion
    assertThat(moves).isEqualTo(6);
  }
}
