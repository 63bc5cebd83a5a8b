package org.cairnsearch.problems.magiccube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The 3n² + 6n + 4 lines of a cube of order n. Cells are numbered by layer, row and column. */
final class Lines {
  final int order;
  final int magicSum;

  /** The cells of each line. */
  final int[][] cells;

  /** The lines through each cell: from 3 to 13. */
  final int[][] through;

  Lines(int order) {
    this.order = order;
    int size = order * order * order;
    magicSum = order * (size + 1) / 2;
    List<int[]> lines = new ArrayList<>();
    // The digits of a direction in base 3 are its three steps plus one. Those above 13, which is
    // standing still, have each direction once.
    for (int direction = 14; direction < 27; direction++) {
      int down = direction / 9 - 1;
      int across = direction / 3 % 3 - 1;
      int along = direction % 3 - 1;
      int stride = (down * order + across) * order + along;
      for (int cell = 0; cell < size; cell++) {
        if (starts(cell / order / order, down)
            && starts(cell / order % order, across)
            && starts(cell % order, along)) {
          int first = cell;
          int[] line = new int[order];
          Arrays.setAll(line, i -> first + i * stride);
          lines.add(line);
        }
      }
    }
    cells = lines.toArray(int[][]::new);
    through = new int[size][0];
    for (int line = 0; line < cells.length; line++) {
      for (int cell : cells[line]) {
        through[cell] = Arrays.copyOf(through[cell], through[cell].length + 1);
        through[cell][through[cell].length - 1] = line;
      }
    }
  }

  private boolean starts(int coordinate, int step) {
    return step == 0 || coordinate == (step > 0 ? 0 : order - 1);
  }
}
