package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CubeProperties {
  static Cube random(long seed) {
    return Cube.random(new SplittableRandom(seed));
  }

  @Property(tries = 200)
  void turnsMoveTheStickersAsARealCubeDoes(
      @ForAll long seed, @ForAll @Size(max = 30) List<Turn> turns) {
    Cube cube = random(seed);
    assertThat(cube.after(turns).facelets()).isEqualTo(Stickers.after(cube.facelets(), turns));
  }

  @Property(tries = 200)
  void faceletsReadBackAsTheSameCube(@ForAll long seed) {
    Cube cube = random(seed);
    assertThat(Cube.ofFacelets(cube.facelets())).isEqualTo(cube).hasSameHashCodeAs(cube);
  }

  @Property(tries = 100)
  void productAndInverseAgreeWithTurning(
      @ForAll long seed, @ForAll @Size(max = 30) List<Turn> turns) {
    Cube turned = Cube.solved().after(turns);
    assertThat(random(seed).then(turned)).isEqualTo(random(seed).after(turns));
    assertThat(turned.inverse()).isEqualTo(Cube.solved().after(Turn.undoing(turns)));
  }

  @Property(tries = 200)
  void mergingKeepsTheEffectAndLeavesNothingToMerge(@ForAll @Size(max = 30) List<Turn> turns) {
    List<Turn> merged = Turn.merged(turns);
    assertThat(Cube.solved().after(merged)).isEqualTo(Cube.solved().after(turns));
    assertThat(merged.toString()).doesNotContainPattern("([URFDLB])[2']?, \\1");
    assertThat(Turn.merged(merged)).hasSameSizeAs(merged);
  }

  @Property(tries = 50)
  void theImageOfAScrambleMakesTheImageOfItsCube(@ForAll @Size(max = 30) List<Turn> turns) {
    for (Symmetry symmetry :
        Stream.concat(Symmetry.UPRIGHT.stream(), Symmetry.DIAGONAL.stream()).toList()) {
      List<Turn> images = turns.stream().map(symmetry::apply).toList();
      assertThat(symmetry.apply(Cube.solved().after(turns))).isEqualTo(Cube.solved().after(images));
      assertThat(images.stream().map(symmetry::preimage).toList()).isEqualTo(turns);
    }
  }

  @Test
  void aSymmetricCubeHasFewerViews() {
    Cube superflip = Cube.ofScramble("((M' U)4 x y')3");
    assertThat(View.reduced(View.of(superflip)))
        .extracting(View::symmetries)
        .containsExactly(0xFFFE);
    assertThat(View.reduced(View.of(random(1))))
        .hasSize(6)
        .allMatch(view -> view.symmetries() == 0);
  }

  @Test
  void randomCubesShowEachColorOnEachStickerEquallyOften() {
    var random = new SplittableRandom(5);
    int[][] counts = new int[54][6];
    int odd = 0;
    for (int i = 0; i < 12_000; i++) {
      Cube cube = Cube.random(random);
      String facelets = cube.facelets();
      for (int sticker = 0; sticker < 54; sticker++) {
        counts[sticker]["URFDLB".indexOf(facelets.charAt(sticker))]++;
      }
      odd += Pieces.CORNERS.isOddPermutation(cube.corners) ? 1 : 0;
    }
    // Both ranges are about five standard deviations to each side.
    assertThat(odd).isBetween(5725, 6275);
    for (int sticker = 0; sticker < 54; sticker++) {
      if (sticker % 9 != 4) {
        assertThat(Arrays.stream(counts[sticker])).allMatch(count -> Math.abs(count - 2000) < 200);
      }
    }
  }
}
