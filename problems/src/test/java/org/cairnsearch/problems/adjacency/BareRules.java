package org.cairnsearch.problems.adjacency;

import java.util.stream.IntStream;

/** The rules on a string, with no bitboards and no pruning, as an oracle. */
record BareRules(String board, char mover, int movesLeft) {
  static BareRules of(Position position) {
    String[] fields = position.toString().split(" ");
    return new BareRules(fields[0], fields[1].charAt(0), Integer.parseInt(fields[2]));
  }

  /** Each row takes nine characters, so the slash keeps a row from touching the next. */
  BareRules after(int index) {
    char enemy = mover == 'X' ? 'O' : 'X';
    char[] cells = board.toCharArray();
    cells[index] = mover;
    for (int beside : new int[] {index - 9, index + 9, index - 1, index + 1}) {
      if (beside >= 0 && beside < cells.length && cells[beside] == enemy) {
        cells[beside] = mover;
      }
    }
    return new BareRules(new String(cells), enemy, movesLeft - 1);
  }

  BareRules after(Mark mark) {
    return after(9 * (mark.row() - 1) + mark.column() - 1);
  }

  IntStream emptyCells() {
    return IntStream.range(0, board.length()).filter(i -> board.charAt(i) == '.');
  }

  int lead() {
    int lead = 0;
    for (char cell : board.toCharArray()) {
      lead += cell == mover ? 1 : cell == 'X' || cell == 'O' ? -1 : 0;
    }
    return lead;
  }

  int value() {
    return movesLeft == 0 ? lead() : emptyCells().map(i -> -after(i).value()).max().orElseThrow();
  }
}
