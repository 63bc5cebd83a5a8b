package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;

import org.cairnsearch.Problem;
import org.cairnsearch.check.Rule;
import org.cairnsearch.table.TableCache;
import org.cairnsearch.testing.ModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RubikContractTest {
  private static final Cube NEAR = Cube.ofScramble("R U2");

  @Test
  void theCubeKeepsTheRules() {
    verify(new CubeProblem(NEAR, Cube.solved()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSearchedFormsKeepTheRules(boolean large) {
    PruningTables tables =
        large ? new LargeTables(TableCache.standard()) : SmallTables.from(TableCache.standard());
    verify(new WholeCube(NEAR, tables));
    verify(new PhaseOne(Cube.ofScramble("R F"), tables));
    verify(new PhaseTwo(Cube.ofScramble("R2 U F2"), tables));
  }

  private static void verify(Problem<?, ?> problem) {
    assertThat(ModelContract.of(problem).withWalks(1).verify()).containsKey(Rule.ADMISSIBLE);
  }
}
