package org.cairnsearch.examples.cli;

import java.util.List;
import org.cairnsearch.Side;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;

/** How the adjacency commands write sides, moves and boards. */
final class AdjacencyText {
  private AdjacencyText() {}

  static Side side(String flag, String letter) {
    return Values.choose(flag, letter, List.of("X", "O")).equals("X") ? Side.MAX : Side.MIN;
  }

  static String letter(Side side) {
    return side == Side.MAX ? "X" : "O";
  }

  static List<Integer> cell(Mark mark) {
    return List.of(mark.row(), mark.column());
  }

  static String score(Position position) {
    return "X " + position.marks(Side.MAX) + ", O " + position.marks(Side.MIN);
  }

  static String draw(Position position, Terminal terminal) {
    StringBuilder text = new StringBuilder(terminal.paint(Terminal.DIM, "  1 2 3 4 5 6 7 8"));
    for (int row = 1; row <= 8; row++) {
      text.append('\n').append(terminal.paint(Terminal.DIM, Integer.toString(row)));
      for (int column = 1; column <= 8; column++) {
        text.append(' ')
            .append(position.owner(row, column).map(s -> paint(s, terminal)).orElse("."));
      }
    }
    int left = position.movesLeft();
    return (text + "\n" + score(position))
        + (left == 0 ? "" : "; " + letter(position.sideToMove()) + " to move, " + left + " left");
  }

  private static String paint(Side side, Terminal terminal) {
    return terminal.paint(side == Side.MAX ? Terminal.RED : Terminal.BLUE, letter(side));
  }
}
