package org.cairnsearch.problems.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Text;
import org.junit.jupiter.api.Test;

class BoardReaderTest {
  private static void assertReads(Board expected, String... texts) {
    for (String text : texts) {
      assertThat(Board.parse(text)).as(text).isEqualTo(expected);
    }
  }

  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> Board.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void everySignOfTheBlankIsRead() {
    for (String blank : List.of("0", "9", "_", "-", ".", "x", "X", "__", "0.0", "00")) {
      assertReads(
          Board.of(3, 3, 1, 2, 3, 4, 0, 5, 6, 7, 8),
          "1 2 3 4 " + blank + " 5 6 7 8",
          "1,2,3\n4," + blank + ",5\n6,7,8");
    }
  }

  @Property(tries = 400)
  void anEmptyCellIsTheBlankWhereverItStands(
      @ForAll @IntRange(min = 2, max = 4) int rows,
      @ForAll @IntRange(min = 2, max = 4) int columns,
      @ForAll @IntRange(max = 3) int kind,
      @ForAll boolean trailing,
      @ForAll long seed) {
    char separator = ",;\t|".charAt(kind);
    Board board =
        RandomBoards.uniform(Goal.BLANK_LAST.board(rows, columns), new SeededRandom(seed));
    String grid =
        board.toString().replaceAll("(?m)^ ", "").replaceAll(" +", "" + separator).replace("_", "");
    String start = trailing && separator == '|' ? "|" : "";
    String end = trailing ? "" + separator : "";
    assertReads(board, board.toString(), start + grid.replace("\n", end + "\n" + start) + end);
    String line = start + grid.replace('\n', separator) + end;
    if (trailing || separator != '|') { // A bar at the start of a line is a frame.
      assertThat(BoardReader.ofSize(rows, columns).read(Text.of(line, "")))
          .as(line)
          .isEqualTo(board);
      if (rows == columns) {
        assertReads(board, line);
      }
    }
  }

  @Test
  void rowsAreFoundAsPeopleMarkThem() {
    assertReads(
        Board.of(2, 3, 1, 2, 3, 4, 0, 5),
        "1 2 3 / 4 0 5",
        "123/405",
        "1 2 3; 4 0 5",
        "1,2,3;4,,5",
        "1 2 3 | 4 _ 5",
        "1 2 3, 4 0 5",
        "[[1, 2, 3], [4, 0, 5]]",
        "{{1,2,3},{4,0,5}}",
        "(1, 2, 3), (4, 0, 5)",
        "[\n  [1, 2, 3],\n  [4, 0, 5]\n]",
        "My puzzle\r\n# easy\r\n\r\n1\u00a02 3\r\n4 x 5.0\r\n",
        "2 3\n1 2 3\n4 0 5",
        "2x3\n1 2 3\n4 0 5",
        "123\n405",
        "+---+---+---+\n| 1 | 2 | 3 |\n+---+---+---+\n| 4 |   | 5 |\n+---+---+---+",
        "┌─┬─┬─┐\n│1│2│3│\n│4│ │5│\n└─┴─┴─┘");
    assertReads(
        Board.of(3, 3, 0, 1, 2, 3, 4, 5, 6, 7, 8),
        "012345678",
        "3\n0 1 2\n3 4 5\n6 7 8",
        "0\n1\n2\n3\n4\n5\n6\n7\n8",
        "\"0\",\"1\",\"2\",\"3\",\"4\",\"5\",\"6\",\"7\",\"8\",",
        "0, 1, 2, 3, 4, 5, 6, 7, 8");
  }

  @Test
  void aFaultyNumberIsNamed() {
    assertRefused("1 2 3 4 5 6 8 0", "has 9 cells, but this has 8", "7 is missing");
    assertRefused("1 2 3 4 5 6 7 8", "the blank (0) is missing");
    assertRefused("1 2 3 4 5 5 7 8 0", "5 is repeated", "6 is missing");
    assertRefused("1 2 3 4 5 5 6 7 8 0", "this has 10", "5 is repeated");
    assertRefused("1 2 3 4 5 17 7 8 0", "17 is not among the tiles 1 to 8", "6 is missing");
    assertRefused("1 2 3 4 5 9 7 8 0", "9 is not among", "6 is missing");
    assertRefused("1 2 3 4 5 -6 7 8 0", "-6 is not among");
    assertRefused("1 2 3 4 _ _ 7 8 5", "the blank (0) is repeated", "6 is missing");
    assertRefused("1 2 3 4 5 six 7 8 0", "\"six\"");
    assertRefused("1 2 3 4 5 6.5 7 8 0", "\"6.5\"");
    assertRefused("1 2 3 4 5 99999999999 7 8 0", "99999999999");
    assertRefused("1 2 3\n4 6\n7 8 0", "line 2", "row 2 has 2 cells, not 3", "5 is missing");
  }

  @Test
  void aFaultyShapeIsNamed() {
    assertRefused("", "no board");
    assertRefused("1 2 3 4 5 0", "give its size");
    assertRefused("1 2\n".repeat(65), "65x2");
    assertRefused("1 2 3\n".repeat(100_000), "at most 4096 cells");
    assertRefused("1 ".repeat(1_000_000), "too long");
    assertThatThrownBy(() -> BoardReader.ofSize(3, 2).read(Text.of("1 2 3\n4 5 0", "b.txt")))
        .hasMessage("b.txt: the board is 2x3, not 3x2");
  }

  @Property(tries = 3000)
  void anyTextIsABoardOrAnInputError(
      @ForAll
          @StringLength(max = 16)
          @Chars({
            '0', '1', '2', '3', ' ', ',', ';', '|', '/', '\n', '\t', '[', ']', '(', '"', '-', 'x'
          })
          String text) {
    try {
      Board board = Board.parse(text);
      assertReads(board, board.toString());
    } catch (InputException e) {
      assertThat(e.getMessage()).isNotBlank().doesNotContain("\n").doesNotEndWith(": ");
    }
  }
}
