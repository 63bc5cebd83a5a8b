package org.cairnsearch.examples.quick;

import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.model.Games;

/** Solves tic-tac-toe, on a board that is a string of nine cells. */
public final class TicTacToe {
  private TicTacToe() {}

  /**
   * Prints the value of the game and a line of best play, from the given board or the empty one.
   */
  public static void main(String[] args) {
    String start = args.length > 0 ? args[0] : ".........";
    // region tic-tac-toe
    var lines = List.of("012", "345", "678", "036", "147", "258", "048", "246");
    var game =
        Games.from(start)
            .players('X', 'O', board -> turn(board))
            .moves(
                board -> IntStream.range(0, 9).filter(i -> board.charAt(i) == '.').boxed().toList(),
                (board, i) -> board.substring(0, i) + turn(board) + board.substring(i + 1))
            .wonWhen(
                (board, who) ->
                    lines.stream()
                        .anyMatch(
                            line -> line.chars().allMatch(i -> board.charAt(i - '0') == who)));
    var result = GameEngine.exact().solve(game);
    System.out.println(result.value() + " " + result.line());
    // endregion
  }

  private static char turn(String board) {
    return board.replace(".", "").length() % 2 == 0 ? 'X' : 'O';
  }
}
