package org.cairnsearch.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.SeededRandom;

class ChildrenProperties {
  @Property(tries = 200)
  void aRangeOfAnyLengthIsSortedByRankThenEstimateWithTiesInPlace(
      @ForAll long seed, @ForAll @IntRange(max = 90) int count, @ForAll boolean nearlySorted) {
    var random = new SeededRandom(seed);
    int from = random.nextInt(4);
    int to = from + count;
    int misplaced = random.nextBoolean() ? to - 1 : from;
    int[] ranks =
        IntStream.range(0, to + 2)
            .map(i -> nearlySorted && i != misplaced ? i / 3 : random.nextInt(9))
            .toArray();
    int[] estimates = random.ints(to + 2, 0, nearlySorted ? 1 : 3).toArray();
    var children = new Children();
    List<Integer> expected = new ArrayList<>();
    for (int i = 0; i < to + 2; i++) {
      children.set(i, i, -i, estimates[i], ranks[i]);
      expected.add(i);
    }
    children.sort(from, to);
    expected
        .subList(from, to)
        .sort(Comparator.<Integer>comparingInt(i -> ranks[i]).thenComparingInt(i -> estimates[i]));
    assertThat(IntStream.range(0, to + 2).mapToObj(children::index).toList()).isEqualTo(expected);
    assertThat(IntStream.range(0, to + 2).allMatch(i -> children.cost(i) == -children.index(i)))
        .isTrue();
  }
}
