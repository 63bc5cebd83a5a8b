package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.time.Duration;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.PathResult;
import org.cairnsearch.StopReason;
import org.cairnsearch.problems.rubik.RubikSolver.Tables;
import org.cairnsearch.table.TableCache;
import org.junit.jupiter.api.Test;

class TableSupplyTest {
  private static final Cube CUBE = CubeProperties.random(1);
  private static final Budget NONE = Budget.unlimited();

  @Test
  void changesToTheLargeTablesInMidRunAndGivesTheSameAnswer() {
    var supply = new TableSupply(TableCache.standard(), 1000, 1000);
    PathResult<Cube, Turn> small = RubikSolver.create().withTables(Tables.SMALL).solve(CUBE);
    PathResult<Cube, Turn> result = solver(supply).solve(CUBE);
    assertThat(supply.get(Tables.AUTO, NONE)).isInstanceOf(LargeTables.class);
    assertThat(result.moves()).isEqualTo(small.moves());
    assertThat(result.steps()).isLessThan(small.steps());
    assertThat(solver(supply).solve(CUBE, Budget.ofSteps(Long.MAX_VALUE - 1)).steps())
        .isEqualTo(small.steps());
  }

  @Test
  void loadsCachedTablesBetweenRunsOnceTheSmallHaveCostAsMuch() {
    new TableSupply(TableCache.standard()).prepare(Tables.LARGE);
    var supply = new TableSupply(TableCache.standard(), 1000, Long.MAX_VALUE);
    supply.prepare(Tables.AUTO);
    assertThat(supply.outgrowsSmall(1000, 0, NONE)).isFalse();
    assertThat(supply.get(Tables.AUTO, NONE)).isInstanceOf(SmallTables.class);
    supply.prepare(Tables.AUTO);
    assertThat(supply.get(Tables.AUTO, NONE)).isInstanceOf(LargeTables.class);
  }

  @Test
  void buildsOnlyWhenThatIsEarnedAndTheBudgetHasRoom() {
    var supply = new TableSupply(TableCache.inMemory(), 10, 1000);
    assertThat(supply.outgrowsSmall(500, 400, NONE)).isFalse();
    assertThat(supply.outgrowsSmall(500, 0, NONE)).isTrue();
    assertThat(supply.outgrowsSmall(0, 0, Budget.ofTime(Duration.ofHours(1)))).isTrue();
    assertThat(supply.outgrowsSmall(0, 0, Budget.ofTime(Duration.ofSeconds(5)))).isFalse();
    assertThat(supply.outgrowsSmall(0, 0, Budget.ofSteps(1L << 50))).isFalse();
  }

  @Test
  void cancellingARunStopsItsBuilding() {
    TableCache cache = TableCache.inMemory();
    var token = new CancellationToken();
    Ticker cancelling =
        new Ticker() {
          @Override
          public long read() {
            if (isBuilding()) {
              token.cancel();
            }
            return 0;
          }
        };
    var result =
        solver(new TableSupply(cache, 0, 0)).on(CUBE).ticker(cancelling).cancelOn(token).run();
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(LargeTables.areIn(cache)).isFalse();
  }

  private static boolean isBuilding() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("largeDuring")));
  }

  private static RubikSolver solver(TableSupply supply) {
    return new RubikSolver(20, false, Tables.AUTO, supply);
  }
}
