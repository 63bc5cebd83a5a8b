package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Ticker;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.PathResult;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.problems.rubik.RubikSolver.Tables;
import org.cairnsearch.table.TableCache;
import org.junit.jupiter.api.Test;

class RubikSolverTest {
  private static final Cube CUBE = CubeProperties.random(1);

  @Test
  void theManualsExamplesWork() {
    // region solve
    Cube cube = Cube.ofScramble("R U R' U' F2");
    List<Turn> moves = RubikSolver.create().solve(cube).moves(); // [F2, U, R, U', R']
    // endregion
    assertThat(moves).hasToString("[F2, U, R, U', R']");
    // region more
    Cube random = Cube.random(new SplittableRandom());
    var scramble = RubikSolver.create().on(Cube.solved(), random).run().moves();
    var shortest = RubikSolver.optimal().solve(random, Budget.ofSteps(5_000_000));
    // endregion
    assertThat(Cube.solved().after(scramble)).isEqualTo(random);
    assertThat(random.after(shortest.moves()).isSolved()).isTrue();
  }

  @Test
  void aSolvedCubeGetsNoMovesEvenWithNoBudget() {
    PathResult<Cube, Turn> result = RubikSolver.create().solve(Cube.solved(), Budget.ofSteps(0));
    assertThat(result.moves()).isEmpty();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Property(tries = 40)
  void aBudgetOfStepsIsKeptAndNeverLeadsToAFalseClaim(@ForAll @IntRange(max = 30_000) int steps) {
    Cube cube = Cube.ofScramble("R U F D2 L' B U2 R' D F2 L");
    PathResult<Cube, Turn> result = RubikSolver.optimal().solve(cube, Budget.ofSteps(steps));
    assertThat(result.steps()).isLessThanOrEqualTo(steps);
    assertThat(result.bound()).isLessThanOrEqualTo(11);
    assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
    assertThat(result.status() == Status.OPTIMAL)
        .isEqualTo(result.stopReason() == StopReason.PROVED);
    assertThat(result.steps())
        .isEqualTo(RubikSolver.optimal().solve(cube, Budget.ofSteps(steps)).steps());
  }

  @Test
  void stopsAtItsDeadlineWithTheBestSoFar() {
    var now = new AtomicLong();
    Ticker ticker =
        new Ticker() {
          @Override
          public long read() {
            return now.addAndGet(10_000);
          }
        };
    PathResult<Cube, Turn> result =
        RubikSolver.optimal().on(CUBE).ticker(ticker).run(Budget.ofTime(Duration.ofMillis(20)));
    RubikSolverProperties.assertSolves(result, CUBE.facelets(), 23);
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.elapsed()).isLessThan(Duration.ofMillis(21));
  }

  @Test
  void stopsAtATargetLength() {
    PathResult<Cube, Turn> result =
        RubikSolver.optimal().solve(CUBE, Budget.unlimited().withTarget(21));
    RubikSolverProperties.assertSolves(result, CUBE.facelets(), 21);
    assertThat(result.stopReason()).isEqualTo(StopReason.TARGET_REACHED);
  }

  @Test
  void aCancelledTokenOrAnInterruptEndsItEvenBeforeItHasTables() {
    var token = new CancellationToken();
    token.cancel();
    assertThat(RubikSolver.create().on(CUBE).cancelOn(token).run().stopReason())
        .isEqualTo(StopReason.CANCELLED);
    Thread.currentThread().interrupt();
    PathResult<Cube, Turn> result =
        RubikSolver.create().withCache(TableCache.inMemory()).solve(CUBE);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void whatAListenerThrowsReachesTheCaller() {
    var thrown = new IllegalStateException();
    var search =
        RubikSolver.create()
            .on(CUBE)
            .onImprovement(
                now -> {
                  throw thrown;
                });
    assertThatThrownBy(search::run).isSameAs(thrown);
  }

  @Test
  void oneSolverServesManyThreads() {
    RubikSolver solver = RubikSolver.create().withTables(Tables.LARGE);
    List<Cube> cubes = IntStream.range(0, 100).mapToObj(CubeProperties::random).toList();
    assertThat(cubes.parallelStream().map(cube -> solver.solve(cube).moves()).toList())
        .isEqualTo(cubes.stream().map(cube -> solver.solve(cube).moves()).toList());
  }

  @Test
  void canBeSentToAnotherJvm() throws IOException, ClassNotFoundException {
    RubikSolver solver = RubikSolver.create().withMaxLength(22).withCache(TableCache.standard());
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(solver);
    }
    var copy =
        (RubikSolver)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy.solve(CUBE).moves()).isEqualTo(solver.solve(CUBE).moves());
    assertThat(copy).hasToString(solver.toString());
  }

  @Test
  void refusesANegativeLength() {
    assertThatThrownBy(() -> RubikSolver.create().withMaxLength(-1))
        .hasMessageContaining("maxLength is -1");
  }
}
