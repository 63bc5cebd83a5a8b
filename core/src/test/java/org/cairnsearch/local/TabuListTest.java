package org.cairnsearch.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TabuListTest {
  @Test
  void aKeyIsForbiddenForExactlyItsTenureHoweverManyOthersComeAndGo() {
    var tabu = new TabuList();
    for (long now = 0; now < 300; now++) {
      long next = now + 1;
      tabu.add(now, now, 5);
      assertThat(LongStream.range(0, 300).filter(key -> tabu.forbids(key, next)).toArray())
          .isEqualTo(LongStream.range(Math.max(0, next - 5), next).toArray());
    }
  }
}
