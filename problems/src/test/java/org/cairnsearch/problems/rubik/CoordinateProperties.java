package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CoordinateProperties {
  static Cube inGroup(long seed, int length) {
    var random = new SplittableRandom(seed);
    return Cube.solved().after(random.ints(length, 0, 10).mapToObj(Turn.PHASE_TWO::get).toList());
  }

  @Test
  void everyValueSurvivesARoundTripAndSolvedIsZero() {
    Map.of(
            Coordinate.TWIST,
            2187,
            Coordinate.FLIP,
            2048,
            Coordinate.SLICE,
            495,
            Coordinate.CORNER_ORDER,
            40320,
            Coordinate.EDGE_ORDER,
            40320,
            Coordinate.SLICE_ORDER,
            24,
            Coordinate.CORNER_LAYERS.times(Coordinate.SLICE_ORDER),
            1680,
            Coordinate.EDGE_LAYERS.times(Coordinate.SLICE_ORDER),
            1680)
        .forEach(
            (coordinate, size) -> {
              assertThat(coordinate.size).isEqualTo(size);
              assertThat(coordinate.of(Cube.solved())).isZero();
              assertThat(IntStream.range(0, size))
                  .allMatch(value -> coordinate.of(coordinate.example(value)) == value);
            });
  }

  @Property(tries = 500)
  void phaseOneTablesAgreeWithRealTurns(@ForAll long seed, @ForAll Turn turn) {
    Cube cube = CubeProperties.random(seed);
    PhaseOneState state = new PhaseOneState().set(cube);
    PhaseOne.Step step = PhaseOne.Step.of(turn);
    assertThat(step.apply(state)).isEqualTo(new PhaseOneState().set(turned(cube, turn)));
    step.undo(state);
    assertThat(state).isEqualTo(new PhaseOneState().set(cube));
  }

  @Property(tries = 500)
  void phaseTwoTablesAgreeWithRealTurns(@ForAll long seed, @ForAll @IntRange(max = 9) int place) {
    Cube cube = inGroup(seed, 40);
    PhaseTwoState state = new PhaseTwoState().set(cube);
    PhaseTwo.Step step = PhaseTwo.Step.of(Turn.PHASE_TWO.get(place));
    assertThat(step.apply(state)).isEqualTo(new PhaseTwoState().set(turned(cube, step.turn())));
    step.undo(state);
    assertThat(state).isEqualTo(new PhaseTwoState().set(cube));
  }

  @Property(tries = 500)
  void phaseOneEndsWhenEveryStickerOfUAndDAndTheMiddleFacesItsWay(
      @ForAll @Size(max = 3) List<Turn> turns, @ForAll long seed) {
    Cube cube = inGroup(seed, 20).after(turns);
    boolean inGroup = cube.facelets().matches("[UD]{9}.{12}[FB]{3}.{3}[UD]{9}.{12}[FB]{3}.{3}");
    assertThat(new PhaseOneState().set(cube).isGoal()).isEqualTo(inGroup);
  }

  @Property(tries = 300)
  void theValuesOfTheInverseNeedNoInverse(@ForAll long seed) {
    Cube cube = CubeProperties.random(seed);
    Cube inverse = cube.inverse();
    assertThat(Coordinate.TWIST.ofInverse(cube.corners)).isEqualTo(Coordinate.TWIST.of(inverse));
    assertThat(Coordinate.FLIP.ofInverse(cube.edges)).isEqualTo(Coordinate.FLIP.of(inverse));
    assertThat(Coordinate.SLICE.ofInverse(cube.edges)).isEqualTo(Coordinate.SLICE.of(inverse));
  }

  @Test
  void theClassesHaveTheirKnownNumbers() {
    assertThat(SymmetryClasses.of(Coordinate.TWIST, Symmetry.UPRIGHT).count()).isEqualTo(168);
    assertThat(SymmetryClasses.of(Coordinate.CORNER_ORDER, Symmetry.UPRIGHT).count())
        .isEqualTo(2768);
  }

  private static Cube turned(Cube cube, Turn turn) {
    return Cube.ofFacelets(Stickers.after(cube.facelets(), List.of(turn)));
  }
}
