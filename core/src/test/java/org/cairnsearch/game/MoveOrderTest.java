package org.cairnsearch.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MoveOrderTest {
  private final MoveOrder order = new MoveOrder();

  private static Frame<?, ?> frame(boolean max, int depth) {
    var frame = new Frame<>();
    frame.max = max;
    frame.depth = depth;
    return frame;
  }

  private void reward(Frame<?, ?> frame, Object move) {
    order.reward(frame, move, move.hashCode());
  }

  private int learnt(Frame<?, ?> frame, Object move) {
    return order.learnt(frame, move, move.hashCode());
  }

  @Test
  void priorityComesFirstThenWhatWasLearntThenTheGamesOwnOrder() {
    long[] bestFirst = {
      MoveOrder.rank(2.5, 0, 9),
      MoveOrder.rank(1, 255, 8),
      MoveOrder.rank(-0.0, 3, 7),
      MoveOrder.rank(0, 2, 5),
      MoveOrder.rank(0, 2, 6),
      MoveOrder.rank(-1, 0, 4),
      MoveOrder.rank(-1.5, 255, 3)
    };
    var frame = frame(true, 4);
    frame.ranks = IntStream.of(3, 0, 6, 1, 5, 2, 4).mapToLong(i -> bestFirst[i]).toArray();
    frame.ranked = bestFirst.length;
    List<Integer> taken = new ArrayList<>();
    for (frame.taken = 1; frame.ranked > 0; frame.taken++) {
      taken.add(MoveOrder.takeNext(frame));
    }
    assertThat(taken).containsExactly(9, 8, 7, 5, 6, 4, 3);
  }

  @Test
  void theLastTwoRefutationsOfAPlyComeBeforeAllOthers() {
    var ply = frame(true, 3);
    List.of("a", "a", "a", "b", "c", "c").forEach(move -> reward(ply, move));
    assertThat(Stream.of("new", "a", "b", "c").map(move -> learnt(ply, move)).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void eachSideLearnsFromItsOwnRefutationsAndMostFromDeepOnes() {
    for (boolean max : new boolean[] {true, false}) {
      reward(frame(max, 2), "shallow" + max);
      reward(frame(max, 9), "deep" + max);
      assertThat(learnt(frame(max, 1), "shallow" + max))
          .isPositive()
          .isLessThan(learnt(frame(max, 1), "deep" + max));
      assertThat(learnt(frame(!max, 1), "deep" + max)).isZero();
    }
  }

  @Test
  void movesWithOneHashCodeAreToldApart() {
    for (int move = 0; move < 400; move += 2) {
      order.reward(frame(true, 2), List.of(move), move / 8);
    }
    for (int move = 0; move < 400; move++) {
      assertThat(order.learnt(frame(true, 1), List.of(move), move / 8) > 0)
          .isEqualTo(move % 2 == 0);
    }
  }
}
