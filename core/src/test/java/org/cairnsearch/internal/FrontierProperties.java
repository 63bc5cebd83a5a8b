package org.cairnsearch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.SeededRandom;

class FrontierProperties {
  private static final double[] ODD = {
    0, Double.MIN_VALUE, Math.nextUp(1.0), Double.MAX_VALUE, Double.POSITIVE_INFINITY
  };

  private record Entry(double priority, double tie) {}

  @Property(tries = 40)
  void nodesLeaveInOrderOfPriorityAndThenTie(@ForAll long seed) {
    RandomGenerator random = new SeededRandom(seed);
    int distinct = new int[] {2, 40, 1_000_000}[random.nextInt(3)];
    int pushes = new int[] {20, 700, 15_000}[random.nextInt(3)];
    Frontier frontier = new Frontier();
    List<Entry> entries = new ArrayList<>();
    BitSet popped = new BitSet();
    var oracle =
        new PriorityQueue<>(
            Comparator.comparingDouble(Entry::priority).thenComparingDouble(Entry::tie));
    while (entries.size() < pushes || !oracle.isEmpty()) {
      if (oracle.isEmpty() || (entries.size() < pushes && random.nextInt(4) > 0)) {
        Entry entry = new Entry(number(random, distinct), number(random, distinct));
        frontier.push(entry.priority(), entry.tie(), entries.size());
        entries.add(entry);
        oracle.add(entry);
      } else {
        assertThat(frontier.isEmpty()).isFalse();
        if (random.nextInt(pushes) < 20) {
          assertThat(frontier.min((priority, tie) -> tie))
              .isEqualTo(oracle.stream().mapToDouble(Entry::tie).min().orElseThrow());
        }
        Entry first = new Entry(frontier.priority(), frontier.tie());
        int node = frontier.pop();
        popped.set(node);
        assertThat(first).isEqualTo(oracle.remove()).isEqualTo(entries.get(node));
      }
    }
    assertThat(popped.cardinality()).isEqualTo(pushes);
    assertThat(frontier.isEmpty()).isTrue();
  }

  private static double number(RandomGenerator random, int distinct) {
    return random.nextInt(20) == 0 ? ODD[random.nextInt(ODD.length)] : random.nextInt(distinct);
  }
}
