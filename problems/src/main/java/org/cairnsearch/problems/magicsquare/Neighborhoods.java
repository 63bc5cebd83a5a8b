package org.cairnsearch.problems.magicsquare;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cairnsearch.Neighborhood;
import org.jspecify.annotations.Nullable;

/** The five kinds of move. Each gives null when this draw finds nothing to swap. */
record Neighborhoods(Grid grid) {
  List<Neighborhood<Square, Swaps>> all() {
    return List.of(
        Neighborhood.of("random swap", 45, this::randomSwap),
        Neighborhood.of("targeted swap", 35, this::targetedSwap),
        Neighborhood.of("loose swap", 3, this::looseSwap),
        Neighborhood.of("line repair", 10, this::lineRepair),
        Neighborhood.of("line mix", 7, this::lineMix));
  }

  /** Swaps any two cells. */
  @Nullable Swaps randomSwap(Square square, RandomGenerator random) {
    int free = grid.freeCells();
    if (free < 2) {
      return null;
    }
    int first = random.nextInt(free);
    int second = random.nextInt(free - 1);
    return swap(grid.freeCell(first), grid.freeCell(second < first ? second : second + 1));
  }

  /** Swaps a cell of a wrong line with one that brings the line closer. */
  private @Nullable Swaps targetedSwap(Square square, RandomGenerator random) {
    int line = wrongLine(square, random);
    int cell = square.cell(line, random.nextInt(square.order));
    return swap(cell, partner(square, line, cell, random));
  }

  /** Makes targeted swaps on one line until it is right, or stops improving. */
  private @Nullable Swaps lineRepair(Square square, RandomGenerator random) {
    int line = wrongLine(square, random);
    IntArrayList cells = new IntArrayList();
    long distance = Long.MAX_VALUE;
    while (square.errors[line] != 0 && Math.abs(square.errors[line]) < distance) {
      distance = Math.abs(square.errors[line]);
      int cell = square.cell(line, random.nextInt(square.order));
      int other = partner(square, line, cell, random);
      if (add(cells, cell, other)) {
        square.swap(cell, other);
      }
    }
    Swaps move = swaps(cells);
    if (move != null) {
      move.undo(square);
    }
    return move;
  }

  /** Swaps each pair of corresponding cells of the heaviest and the lightest line, or not. */
  private @Nullable Swaps lineMix(Square square, RandomGenerator random) {
    int heaviest = 0;
    int lightest = 0;
    for (int line = 1; line < square.errors.length; line++) {
      heaviest = square.errors[line] > square.errors[heaviest] ? line : heaviest;
      lightest = square.errors[line] < square.errors[lightest] ? line : lightest;
    }
    IntArrayList cells = new IntArrayList();
    for (int place = 0; place < square.order; place++) {
      if (random.nextBoolean()) {
        add(cells, square.cell(heaviest, place), square.cell(lightest, place));
      }
    }
    return swaps(cells);
  }

  /** Swaps two cells that lie on no correct line. */
  private @Nullable Swaps looseSwap(Square square, RandomGenerator random) {
    return swap(looseCell(square, random), looseCell(square, random));
  }

  private static int looseCell(Square square, RandomGenerator random) {
    int n = square.order;
    int row = wrongLine(square, 0, n, random);
    int column = wrongLine(square, n, n, random) - n;
    return square.isLoose(row, column) ? row * n + column : -1;
  }

  /**
   * Returns a cell that is lighter if the line is too heavy, and heavier if it is too light: the
   * one that mends the line exactly, or a part of the way. It is -1 if there is none.
   */
  private static int partner(Square square, int line, int cell, RandomGenerator random) {
    long error = square.errors[line];
    int value = square.cells[cell];
    long room = Math.min(Math.abs(error), error > 0 ? value - 1 : square.cells.length - value);
    long amount = room == 0 || random.nextBoolean() ? room : 1 + random.nextLong(room);
    return square.find(value - Long.signum(error) * amount);
  }

  private static int wrongLine(Square square, RandomGenerator random) {
    return wrongLine(square, 0, square.errors.length, random);
  }

  /** Returns the first wrong line from a random one in a range, or any if all are right. */
  private static int wrongLine(Square square, int from, int count, RandomGenerator random) {
    int line = random.nextInt(count);
    for (int tried = 0; tried < count && square.errors[from + line] == 0; tried++) {
      line = line + 1 == count ? 0 : line + 1;
    }
    return from + line;
  }

  private boolean canSwap(int first, int second) {
    return first != second && grid.isFree(first) && grid.isFree(second);
  }

  @Nullable Swaps swap(int first, int second) {
    return canSwap(first, second)
        ? new Swaps(Math.min(first, second), Math.max(first, second))
        : null;
  }

  private boolean add(IntArrayList cells, int first, int second) {
    return canSwap(first, second) && cells.add(first) && cells.add(second);
  }

  private static @Nullable Swaps swaps(IntArrayList cells) {
    return cells.isEmpty() ? null : new Swaps(cells.toIntArray());
  }
}
