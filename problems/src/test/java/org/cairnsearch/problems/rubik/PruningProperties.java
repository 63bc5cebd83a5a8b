package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.path.IdaStar;
import org.cairnsearch.table.TableCache;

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
