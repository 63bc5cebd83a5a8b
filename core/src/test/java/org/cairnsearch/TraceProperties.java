package org.cairnsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.parallel.Portfolio;

class TraceProperties {
  private final Countdown down = new Countdown(1000, -1);

  @Property(tries = 60)
  void noMoreStatesAreKeptThanAsked(
      @ForAll @IntRange(max = 12) int most, @ForAll @IntRange(max = 900) int steps) {
    var result = down.walk().traced(most).run(Budget.ofSteps(steps));
    var values = result.trace().states().stream().map(point -> point.value().value).toList();
    assertThat(values).hasSizeBetween(Math.min(most, 2), most);
    assertThat(result.trace().series("best")).isNotEmpty();
    if (most >= 1) {
      assertThat(values).endsWith(result.best().value);
    }
    if (most >= 2) {
      assertThat(values).startsWith(1000L);
    }
  }

  @Example
  void aValueThatHeldForLongIsNotThinnedAway() {
    var timeline = new Timeline<Integer>(16);
    for (int step = 0; step <= 1000; step++) {
      timeline.add(new Trace.Point<>(step, Duration.ZERO, step));
    }
    timeline.add(new Trace.Point<>(1_000_000_000, Duration.ZERO, -1));
    assertThat(timeline.toList().stream().map(Trace.Point::value)).endsWith(1000, -1);
  }

  @Property(tries = 100)
  void anyRhythmOfPointsStaysWithinTheCapacity(
      @ForAll @IntRange(min = 2, max = 9) int capacity,
      @ForAll List<@IntRange(max = 12) Integer> pauses) {
    var timeline = new Timeline<Integer>(capacity);
    long step = 0;
    for (int pause : pauses) {
      step += (1L << pause) - 1;
      timeline.add(new Trace.Point<>(step, Duration.ZERO, pause));
      var points = timeline.toList();
      assertThat(points).hasSizeLessThanOrEqualTo(capacity);
      assertThat(points.get(points.size() - 1).step()).isEqualTo(step);
    }
  }

  @Example
  void aPortfolioShowsItsFirstMemberFromItsStart() {
    var trace = Portfolio.multiStart(down.walk(), 3).traced().run(Budget.ofSteps(300)).trace();
    var first = trace.series("first.value");
    assertThat(first.get(first.size() - 1).step()).isEqualTo(100);
    assertThat(trace.states().get(0).value().value).isEqualTo(1000);
  }
}
