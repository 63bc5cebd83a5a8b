package org.cairnsearch.problems.adjacency;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.util.Set;
import org.cairnsearch.Side;
import org.cairnsearch.check.Rule;
import org.cairnsearch.testing.ModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjacencyContractTest {
  @ParameterizedTest
  @CsvSource({"3, MIN", "28, MAX"})
  void theGameKeepsTheRules(int rounds, Side first) {
    var contract =
        ModelContract.of(AdjacencyGame.of(rounds, first))
            .withSidesSwapped(
                at -> new Position(~(at.x | at.empty), at.empty, !at.xToMove, at.movesLeft));
    assertThat(contract.withWalks(2).verify()).containsKeys(Rule.ZERO_SUM, Rule.TABLE_KEY);
  }

  @Test
  void plansKeepTheRules() {
    Position start = AdjacencyGame.of(4, Side.MAX).start();
    ModelContract.of(new Planning(start, start.empty, 8))
        .withInvariant(plan -> Set.copyOf(Bytes.asList(plan.cells)).size() == 8)
        .withWalks(3)
        .verify();
  }
}
