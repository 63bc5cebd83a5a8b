package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.cairnsearch.Budget;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.PathResult;
import org.cairnsearch.Search;
import org.cairnsearch.StopReason;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.table.TableCache;
import org.junit.jupiter.api.Test;

class PruningProperties {
  private static final PruningTables SMALL = SmallTables.from(TableCache.standard());
  private static final PruningTables LARGE = new LargeTables(TableCache.standard());

  @Property(tries = 300)
  void noEstimateExceedsTheTurnsThatMadeTheCube(
      @ForAll @Size(max = 12) List<Turn> turns, @ForAll long seed) {
    for (PruningTables tables : List.of(SMALL, LARGE)) {
      Cube nearGroup = CoordinateProperties.inGroup(seed, 20).after(turns);
      assertSound(new PhaseOne(nearGroup, tables), turns.size());
      assertSound(
          new PhaseTwo(CoordinateProperties.inGroup(seed, turns.size()), tables), turns.size());
      assertSound(new WholeCube(Cube.solved().after(turns), tables), turns.size());
    }
  }

  @Property(tries = 30)
  void noEstimateExceedsTheDistanceByBreadthFirstSearch(@ForAll @Size(max = 7) List<Turn> turns) {
    Cube cube = Cube.solved().after(turns);
    int distance = Stickers.distance(cube.facelets());
    assertSound(new WholeCube(cube, SMALL), distance);
    assertSound(new WholeCube(cube, LARGE), distance);
  }

  /** An estimate that is one more than the least of its neighbours' everywhere is exact. */
  @Property(tries = 300)
  void theLargeTableOfPhaseOneIsExactAndTheSmallOnesStayBelowIt(@ForAll long seed) {
    PhaseOneState state = new PhaseOneState().set(CubeProperties.random(seed));
    while (!state.isGoal()) {
      int distance = state.estimate(LARGE);
      assertThat(state.estimate(SMALL)).isBetween(1, distance);
      List<Integer> after =
          Turn.ALL.stream()
              .map(turn -> state.estimateAfter(turn.index(), distance, LARGE))
              .toList();
      assertThat(Collections.min(after)).isEqualTo(distance - 1);
      state.turn(after.indexOf(distance - 1));
    }
    assertThat(state.estimate(LARGE)).isZero();
  }

  @Property(tries = 2000)
  void nearTheGoalTheMaskHoldsExactlyTheTurnsThatLeadCloser(
      @ForAll @Size(min = 1, max = 8) List<Turn> turns) {
    Cube cube = Cube.solved().after(turns);
    PhaseOneState state = new PhaseOneState().set(cube);
    int distance = state.estimate(LARGE);
    int closer = 0;
    for (Turn turn : Turn.ALL) {
      int after = new PhaseOneState().set(turn.apply(cube)).estimate(LARGE);
      closer |= after < distance ? 1 << turn.index() : 0;
    }
    assertThat(state.within((1 << Turn.COUNT) - 1, distance - 1, LARGE)).isEqualTo(closer);
  }

  @Property(tries = 2000)
  void theSmallTableOfPhaseOneIsExactWithinSevenTurns(@ForAll @Size(max = 9) List<Turn> turns) {
    PhaseOneState state = new PhaseOneState().set(Cube.solved().after(turns));
    int distance = state.estimate(LARGE);
    assertThat(state.estimate(SMALL)).isBetween(Math.min(distance, 7), distance);
  }

  @Test
  void theFilterTakesFewFarPositionsForNear() {
    long passed =
        LongStream.range(0, 10_000)
            .mapToObj(seed -> new PhaseOneState().set(CubeProperties.random(seed)))
            .filter(state -> state.estimate(SMALL) < Math.min(8, state.estimate(LARGE)))
            .count();
    assertThat(passed).isLessThan(100);
  }

  @Property(tries = 30)
  void preMovesAreVisitedUnlessTheEstimateRulesThemOut(
      @ForAll long seed, @ForAll @IntRange(min = 7, max = 9) int longest) {
    View view = View.of(CubeProperties.random(seed)).get(0);
    for (PruningTables tables : List.of(SMALL, LARGE)) {
      List<Cube> all = afterThreePreMoves(view, tables, Byte.MAX_VALUE);
      // Of the 3,240 sequences of three turns, those with R, F, L or B next to phase 2.
      assertThat(all).hasSize(720).doesNotHaveDuplicates();
      assertThat(afterThreePreMoves(view, tables, longest))
          .isEqualTo(
              all.stream()
                  .filter(cube -> new PhaseOneState().set(cube).estimate(tables) <= longest)
                  .toList());
    }
  }

  private static List<Cube> afterThreePreMoves(View view, PruningTables tables, int longest) {
    List<Cube> cubes = new ArrayList<>();
    PreMoves.Visitor visitor =
        (seen, turns, cube, symmetries) -> {
          assertThat(cube).isEqualTo(Cube.solved().after(List.copyOf(turns)).then(view.cube()));
          cubes.add(cube);
        };
    var problem = new CubeProblem(view.cube(), Cube.solved());
    Search.of(
            problem,
            Budget.unlimited(),
            run -> {
              new PreMoves(tables, run, visitor).choose(view, 3, longest);
              run.stop(StopReason.SOLUTION_FOUND);
              return PathResult.of(run, problem, null);
            })
        .run();
    return cubes;
  }

  @Property(tries = 20)
  void eachPhaseIsAProblemThatIdaStarSolves(@ForAll long seed) {
    Cube cube = CubeProperties.random(seed);
    var one = IdaStar.create().solve(new PhaseOne(cube, LARGE));
    Cube between = cube.after(one.moves().stream().map(PhaseOne.Step::turn).toList());
    var two = IdaStar.create().solve(new PhaseTwo(between, LARGE));
    List<Turn> rest = two.moves().stream().map(PhaseTwo.Step::turn).toList();
    assertThat(Stickers.after(between.facelets(), rest)).isEqualTo(Stickers.SOLVED);
    assertThat(one.cost()).isLessThanOrEqualTo(12);
    assertThat(two.cost()).isLessThanOrEqualTo(18);
  }

  /** Checks the estimate against a known path, then each move's estimate and mask against it. */
  private static <S, M extends Move<S>> void assertSound(PathProblem<S, M> problem, int length) {
    S state = problem.start();
    double estimate = problem.evaluator().evaluate(state);
    assertThat(estimate).isLessThanOrEqualTo(length);
    assertThat(estimate == 0).isEqualTo(problem.isGoal(state));
    List<M> all = problem.moves(state);
    for (List<M> moves :
        all.isEmpty()
            ? List.of(all)
            : List.of(all, problem.movesAfter(state, all.get(length % all.size())))) {
      for (int i = 0; i < moves.size(); i++) {
        double after = problem.evaluator().evaluate(moves.get(i).apply(problem.copy(state)));
        assertThat(problem.evaluator().evaluateAfter(state, moves.get(i), estimate))
            .isEqualTo(after);
        for (double ceiling : new double[] {after + 1.5, after + 2, Double.POSITIVE_INFINITY}) {
          assertThat(problem.prunableMoves(state, moves, estimate, ceiling) >> i & 1).isZero();
        }
      }
    }
  }
}
