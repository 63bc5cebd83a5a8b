package org.cairnsearch.problems.magic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magicsquare.Square;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Text;
import org.junit.jupiter.api.Test;

class ArrangementsTest {
  @Test
  void aSquareReadsAlikeInEveryLayout() {
    for (String layout :
        new String[] {
          "2 7 6 9 5 1 4 3 8",
          "\uFEFFLo Shu\r\n2;7;6;\r\n\r\n9;5;1;\r\n4;3;8;",
          "# order 3\n2.0\t7.0\t6.0\n9,5,1\n4 3 8e0\n",
          "[[2, 7, 6], [9, 5, 1], [4, 3, 8]]",
          "+---+---+---+\n| 2 | 7 | 6 |\n+---+---+---+\n| 9 | 5 | 1 |\n| 4 | 3 | 8 |\n",
          "3\n2 7 6\n9 5 1\n4 3 8\n"
        }) {
      assertThat(Square.read(Text.of(layout, "f")).cells())
          .as(layout)
          .containsExactly(2, 7, 6, 9, 5, 1, 4, 3, 8);
    }
  }

  @Test
  void theLayersOfACubeMayHaveHeadings() {
    Cube cube = Cube.read(Text.of("Layer 1:\n8 2\n3 4\n\n-- layer 2 --\n5 6\n7 1", "f"));
    assertThat(cube).isEqualTo(Cube.of(8, 2, 3, 4, 5, 6, 7, 1));
    assertThat(cube.get(1, 0, 1)).isEqualTo(6);
  }

  @Test
  void aFileThatIsNoPermutationIsRefusedWithTheCause() {
    assertRefused("1 2\n3 3", "line 2", "3 appears twice");
    assertRefused("1 2\n3 5", "line 2", "5");
    assertRefused("0 1\n2 3", "line 1", "0");
    assertRefused("1 2\n3 4.5", "line 2", "4.5");
    assertRefused("1 2\n3 four", "line 2", "four");
    assertRefused("1 2 3\n4 5 6\n7 8", "8 numbers", "order 3 has 9");
    assertRefused("4\n2 7 6\n9 5 1\n4 3 8", "10 numbers");
    assertRefused("", "0 numbers");
    assertRefused(("1 ".repeat(1_000_000) + "\n").repeat(14), "13000000 numbers or more");
  }

  @Test
  void cellsThatAreNoPermutationAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Square.of(1, 2, 2, 4))
        .withMessageContaining("Cell 2 holds 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cube.of(1, 2, 3, 4))
        .withMessageContaining("4 numbers");
  }

  private static void assertRefused(String content, String... words) {
    assertThatThrownBy(() -> Square.read(Text.of(content, "f")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }
}
