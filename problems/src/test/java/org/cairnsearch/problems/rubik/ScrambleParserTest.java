package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.cairnsearch.problems.text.InputException;
import org.junit.jupiter.api.Test;

class ScrambleParserTest {
  @Test
  void readsEveryReferenceScramble() {
    assertThat(Stickers.rows("scrambles.tsv"))
        .hasSize(31)
        .allSatisfy(
            row -> assertThat(Cube.ofScramble(row.get(0)).facelets()).isEqualTo(row.get(1)));
  }

  @Property(tries = 200)
  void everyKindOfMoveTurnsItsLayers(
      @ForAll @Size(max = 20) List<@IntRange(max = 53) Integer> moves) {
    String stickers = Stickers.SOLVED;
    var scramble = new StringBuilder();
    for (int move : moves) {
      int letter = move / 3;
      scramble
          .append("URFDLBurfdlbMESxyz".charAt(letter))
          .append(List.of(" ", "2", "'").get(move % 3));
      int low = letter < 6 ? 1 : letter < 15 ? 0 : -1;
      int high = letter >= 12 && letter < 15 ? 0 : 1;
      for (int i = 0; i <= move % 3; i++) {
        stickers = Stickers.afterLayers(stickers, "URFDLBURFDLBLDFRUF".charAt(letter), low, high);
      }
    }
    assertThat(Cube.ofScramble(scramble.toString())).isEqualTo(Cube.ofFacelets(stickers));
  }

  @Test
  void readsBracketsAndOtherSpellings() {
    Map.of(
            "[R U, F]", "R U F U' R' F'",
            "[F: [R, U]]2", "F R U R' U' R U R' U' F'",
            "(r U2 x)'", "x' U2 r'",
            "((R U)2 F)*2", "R U R U F R U R U F",
            "(R U)2' [F D]", "U' R' U' R' F D",
            "\"R'2;\u00a0U²\"", "R2 U2",
            "(R U) x2 F", "R U x x F",
            "RW m' Y", "r M' y",
            "(R U)500000", "(R U)95",
            "(()1000000)1000000", "")
        .forEach(
            (typed, plain) ->
                assertThat(Cube.ofScramble(typed)).as(typed).isEqualTo(Cube.ofScramble(plain)));
  }

  @Test
  void refusesWhatItCannotBeSureOf() {
    assertRefused("R U Q", "character 5 of the scramble: \"Q\" is not a move");
    assertRefused("R (U F", "character 3 of the scramble: this bracket is never closed");
    assertRefused("R U)", "no opening bracket");
    assertRefused("(R U]", "no opening bracket");
    assertRefused("R22", "may be followed by 1, 2 or 3");
    assertRefused("3Rw", "\"3\" is not a move");
    assertRefused("R''", "\"'\" is not a move");
    assertRefused("R\" U", "is not a move");
    assertRefused("(R U)x3", "a repeat or a rotation");
    assertRefused("(R U)*", "a repeat count must follow");
    assertRefused("(R U)0", "at least 1");
    assertRefused("[R, U, F]", "one comma or colon");
    assertRefused("[r]", "a wide move or a rotation");
  }

  @Test
  void refusesScramblesPastItsLimits() {
    assertThat(Cube.ofScramble("(".repeat(32) + "R" + ")".repeat(32)))
        .isEqualTo(Cube.ofScramble("R"));
    assertRefused("(".repeat(100_000), "nest more than 32 deep");
    assertRefused("(R)99999999999999999999", "at most 1000000");
    assertRefused("(R U)500001", "more than 1000000 moves");
    assertRefused("((((R)999999)999999)999999)999999", "more than 1000000 moves");
    assertRefused("[".repeat(30) + "R" + ",U]".repeat(30), "more than 1000000 moves");
    assertRefused("R".repeat(1_000_001), "more than 1000000 moves");
  }

  @Property(tries = 2000)
  void anyTextGivesALegalCubeOrAnInputError(
      @ForAll
          @StringLength(max = 10)
          @Chars({
            'R', 'u', 'M', 'x', 'w', '2', '0', '\'', '(', ')', '[', ']', ',', ':', '*', ' ', '"',
            '\ud83d'
          })
          String text) {
    if (catchThrowableOfType(InputException.class, () -> Cube.ofScramble(text)) == null) {
      Cube cube = Cube.ofScramble(text);
      assertThat(Cube.ofFacelets(cube.facelets())).isEqualTo(cube);
    }
  }

  private static void assertRefused(String scramble, String cause) {
    assertThatThrownBy(() -> Cube.ofScramble(scramble))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
