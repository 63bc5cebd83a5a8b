package org.cairnsearch.problems.rubik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cairnsearch.problems.rubik.RubikSolver.Tables;
import org.cairnsearch.problems.text.InputException;
import org.junit.jupiter.api.Test;

class FaceletParserTest {
  private static final String CUBE = "UULUUFUUFRRUBRRURRFFDFFUFFFDDRDDDDDDBLLLLLLLLBRRBBBBBB";

  @Test
  void readsEveryColorScheme() {
    assertThat(Stickers.rows("colours.tsv"))
        .hasSize(5)
        .allSatisfy(
            row -> assertThat(Cube.ofFacelets(row.get(0)).facelets()).isEqualTo(row.get(1)));
  }

  @Test
  void refusesEachImpossibleCubeWithItsOwnCause() {
    List<String> causes =
        List.of(
            "the corner at URF is twisted",
            "the edge at UF is flipped",
            "parity: the edges UR and UF are swapped",
            "parity: the corners URF and UFL are swapped",
            "too few facelets: a cube has 54 letters, but this has 53",
            "too many facelets: a cube has 54 letters, but this has 55",
            "there are 8 U and 10 R",
            "the corner at URF reads UFR, which is mirrored",
            "duplicate edge: UR is missing; UF is at UR and UF; DR is at DR and DF; DF is missing",
            "the centres of faces U and R are both U",
            "the centres of faces U and R are both U",
            "unknown character \"?\" at facelet 19",
            "the corner at URF reads DRF, which is mirrored");
    List<List<String>> rows = Stickers.rows("invalid.tsv");
    assertThat(rows).hasSameSizeAs(causes);
    for (int i = 0; i < rows.size(); i++) {
      assertRefused(rows.get(i).get(0), causes.get(i));
    }
  }

  @Test
  void ignoresCaseAndSeparators() {
    for (String separator : List.of(" ", "\r\n", ", ", ";", "\t", "\u00a0", "/", "|")) {
      String typed = "\ufeff" + CUBE.toLowerCase(Locale.ROOT).replaceAll("...", "$0" + separator);
      assertThat(Cube.ofFacelets(typed).facelets()).isEqualTo(CUBE);
    }
  }

  @Test
  void namesAStrayColorAndAPieceThatNoCubeHas() {
    assertRefused("X" + CUBE.substring(1), "facelet 1 is X, which is the colour of no centre");
    assertRefused(swap(Stickers.SOLVED, 10, 28), "the edge at UR reads UD, but no edge has");
    assertRefused("", "has 0");
    assertRefused("U".repeat(5_000_000), "has 5000000");
  }

  @Property(tries = 8)
  void swappingAnyTwoStickersGivesARefusalOrACubeThatGetsSolved(@ForAll long seed) {
    RubikSolver solver = RubikSolver.create().withTables(Tables.LARGE);
    String facelets = CubeProperties.random(seed).facelets();
    Set<String> swaps = new HashSet<>();
    for (int i = 0; i < 54; i++) {
      for (int j = 0; j < i; j++) {
        swaps.add(swap(facelets, i, j));
      }
    }
    for (String swapped : swaps) {
      if (catchThrowableOfType(InputException.class, () -> Cube.ofFacelets(swapped)) == null) {
        List<Turn> moves = solver.solve(Cube.ofFacelets(swapped)).moves();
        assertThat(Stickers.after(swapped, moves)).matches("((.)\\2{8}){6}");
      }
    }
  }

  private static String swap(String facelets, int i, int j) {
    char[] stickers = facelets.toCharArray();
    stickers[i] = facelets.charAt(j);
    stickers[j] = facelets.charAt(i);
    return new String(stickers);
  }

  private static void assertRefused(String facelets, String cause) {
    assertThatThrownBy(() -> Cube.ofFacelets(facelets))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
