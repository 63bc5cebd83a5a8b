package org.cairnsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Countdown.Counter;
import org.cairnsearch.internal.Team;
import org.junit.jupiter.api.Test;

class CrewTest {
  /** If handing out the tasks outlasted a round, a tree search would shrink its pieces for ever. */
  @Test
  void aLargeClusterHasLongerRounds() {
    assertThat(roundOn(2)).hasSeconds(2);
    assertThat(roundOn(1000)).hasSeconds(50);
  }

  private static Duration roundOn(int workers) {
    var problem = new Countdown(1, -1);
    List<Duration> rounds = new ArrayList<>();
    Search<Counter, Result<Counter>> search =
        Search.of(
            problem,
            Budget.ofSteps(1),
            run -> {
              rounds.add(Duration.ofNanos(Team.of(run).roundNanos()));
              return run.result();
            });
    var codec = problem.codec().orElseThrow();
    Team.divisible(search, (run, input) -> input)
        .cluster(new Loopback<>(workers, search, codec), codec)
        .run();
    return rounds.get(0);
  }
}
