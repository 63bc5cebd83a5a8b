package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.cairnsearch.Budget;
import org.cairnsearch.PathResult;
import org.cairnsearch.Status;
import org.cairnsearch.StopReason;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.problems.rubik.RubikSolver.Tables;
import org.junit.jupiter.api.Test;

class RubikSolverProperties {
  private static final RubikSolver SMALL = RubikSolver.create().withTables(Tables.SMALL);
  private static final RubikSolver LARGE = RubikSolver.create().withTables(Tables.LARGE);

  static void assertSolves(PathResult<Cube, Turn> result, String facelets, int maxLength) {
    assertThat(Stickers.after(facelets, result.moves())).isEqualTo(Stickers.SOLVED);
    assertThat(result.moves()).hasSizeLessThanOrEqualTo(maxLength).hasSize((int) result.cost());
    assertThat(result.bound()).isLessThanOrEqualTo(result.cost());
  }

  @Test
  void solvesEveryReferenceCubeInTwentyMoves() {
    List<String> cubes = Stickers.rows("random-1000.txt").stream().map(row -> row.get(0)).toList();
    assertThat(cubes).hasSize(1000);
    cubes.forEach(cube -> assertSolves(LARGE.solve(Cube.ofFacelets(cube)), cube, 20));
  }

  @Property(tries = 1000)
  void solvesFreshCubesInTwentyMovesAndClaimsNoProof(@ForAll long seed) {
    Cube cube = CubeProperties.random(seed);
    PathResult<Cube, Turn> result = LARGE.solve(cube);
    assertSolves(result, cube.facelets(), 20);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stopReason()).isEqualTo(StopReason.SOLUTION_FOUND);
  }

  @Test
  void solvesTheHardestPositionsInTwentyMoves() {
    assertThat(Stickers.rows("hard.tsv"))
        .hasSize(14)
        .allSatisfy(
            row ->
                assertSolves(
                    LARGE.solve(Cube.ofFacelets(row.get(1)), Budget.ofSteps(300_000_000)),
                    row.get(1),
                    20));
  }

  @Test
  void aViewKnowsTheTurnsThatCommuteWithItsCube() {
    View view = View.reduced(View.of(Cube.ofScramble("((M' U)4 x y')3"))).get(0);
    assertThat(Turn.ALL).allMatch(view::commutes);
    View turned = View.reduced(View.of(Cube.ofScramble("R"))).get(0);
    assertThat(Turn.ALL.stream().filter(turned::commutes)).hasToString("[R, R2, R', L, L2, L']");
  }

  @Test
  void solvesPatternsAndNearlySolvedCubesWithinFewSteps() {
    for (String scramble :
        List.of(
            "M2 E2 S2",
            "F L F U' R U F2 L2 U' L' B D' B' L2 U",
            "R U R' U' R' F R2 U' R' U' R U R' F'",
            "(M' U)2 M' U2 (M U)2 M U2",
            "((R' D' R D)2 U (R' D' R D)4 U')",
            "R2 U2 F2 D2 L2 B2 U2 R2 F2 L2 D2 B2 R2 U2 F2 R2 D2",
            "U R2 D' F2 U2 L2 D B2 U' R2 F2 D L2 U B2 D2 R2 U' F2 D")) {
      Cube cube = Cube.ofScramble(scramble);
      assertSolves(SMALL.solve(cube, Budget.ofSteps(50_000_000)), cube.facelets(), 20);
    }
  }

  @Property(tries = 15)
  void theAnswerDoesNotDependOnTheTables(@ForAll long seed) {
    Cube cube = CubeProperties.random(seed);
    assertThat(SMALL.solve(cube).moves()).isEqualTo(LARGE.solve(cube).moves());
  }

  @Property(tries = 200)
  void aScrambleOfUpToEightMovesNeverGetsALongerAnswer(@ForAll @Size(max = 8) List<Turn> turns) {
    Cube cube = Cube.solved().after(turns);
    PathResult<Cube, Turn> result = SMALL.solve(cube);
    assertSolves(result, cube.facelets(), turns.size());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Property(tries = 60)
  void proofsAgreeWithBreadthFirstSearch(@ForAll @Size(min = 1, max = 7) List<Turn> turns) {
    Cube cube = Cube.solved().after(turns);
    int distance = Stickers.distance(cube.facelets());
    PathResult<Cube, Turn> result = RubikSolver.optimal().solve(cube);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.moves()).hasSize(distance);
    if (distance > 0) {
      assertThat(LARGE.withMaxLength(distance - 1).solve(cube).status())
          .isEqualTo(Status.INFEASIBLE);
    }
  }

  @Property(tries = 10)
  void provesThirteenMovesAndTellsOfEachGain(@ForAll long seed) {
    List<Turn> turns =
        Turn.merged(new SplittableRandom(seed).ints(60, 0, 18).mapToObj(Turn.ALL::get).toList());
    Cube cube = Cube.solved().after(turns.subList(0, 13));
    List<Double> gains = new ArrayList<>();
    PathResult<Cube, Turn> result =
        RubikSolver.optimal()
            .withTables(Tables.LARGE)
            .on(cube)
            .onImprovement(now -> gains.add(now.cost()))
            .run(Budget.ofSteps(50_000_000));
    assertSolves(result, cube.facelets(), 13);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(gains)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Collections.reverseOrder())
        .endsWith(result.cost());
    assertThat(
            IdaStar.create()
                .solve(
                    new WholeCube(cube, TableSupply.STANDARD.get(Tables.LARGE, Budget.unlimited())))
                .cost())
        .isEqualTo(result.cost());
    assertThat(LARGE.withMaxLength(result.moves().size() - 1).solve(cube).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Property(tries = 30)
  void leadsFromAnyCubeToAnyPattern(@ForAll long seed) {
    Cube cube = CubeProperties.random(seed);
    Cube pattern = CubeProperties.random(~seed);
    List<Turn> moves = LARGE.on(Cube.solved(), pattern).from(cube).run().moves();
    assertThat(Stickers.after(cube.facelets(), moves)).isEqualTo(pattern.facelets());
  }
}
