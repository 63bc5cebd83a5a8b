package org.cairnsearch.examples.cli;

import com.google.common.base.Joiner;
import com.google.common.base.Strings;
import java.util.List;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.Slide;
import org.cairnsearch.problems.tiles.Solvability;
import org.jspecify.annotations.Nullable;

/**
 * What {@code cairn tiles} shows a person: the board, its table of counts and each board on the
 * path.
 *
 * @param brief whether to leave out the boards and the table, as in a batch
 */
record TilesText(Terminal terminal, boolean brief) {
  private static final int COUNTS_PER_LINE = 16;

  /** A path with more cells than this in all its boards is given as moves alone. */
  private static final long MOST_CELLS_SHOWN = 200_000;

  String render(Board start, Solvability solvability, @Nullable List<Slide> moves) {
    var text = new StringBuilder();
    if (!brief) {
      text.append(start).append("\n\n");
      appendCounts(text, solvability.counts());
    }
    text.append("inversion sum ").append(solvability.inversionSum());
    text.append(
        solvability.isSolvable()
            ? ": solvable\n"
            : ": unsolvable, since the goal's is "
                + (solvability.inversionSum() % 2 == 0 ? "odd" : "even"));
    if (moves == null) {
      return text.toString();
    }
    if (!brief && (long) moves.size() * start.rows() * start.columns() <= MOST_CELLS_SHOWN) {
      Board board = start.copy();
      for (int i = 0; i < moves.size(); i++) {
        text.append('\n').append(terminal.paint(Terminal.BOLD, (i + 1) + ". " + moves.get(i)));
        text.append('\n').append(moves.get(i).apply(board)).append('\n');
      }
      text.append('\n');
    }
    text.append(moves.size()).append(moves.size() == 1 ? " move" : " moves");
    return Joiner.on(' ').appendTo(text.append(moves.isEmpty() ? "" : ": "), moves).toString();
  }

  private static void appendCounts(StringBuilder text, List<Integer> counts) {
    int width = 1 + Integer.toString(counts.size()).length();
    for (int first = 0; first < counts.size(); first += COUNTS_PER_LINE) {
      var tiles = new StringBuilder("number          ");
      var smaller = new StringBuilder("smaller after it");
      for (int i = first; i < Math.min(first + COUNTS_PER_LINE, counts.size()); i++) {
        tiles.append(Strings.padStart(Integer.toString(i + 1), width, ' '));
        smaller.append(Strings.padStart(counts.get(i).toString(), width, ' '));
      }
      text.append(tiles).append('\n').append(smaller).append('\n');
    }
  }
}
