package org.cairnsearch.problems.magiccube;

/**
 * Keeps the first parent's cells that lie on a magic line, and fills the others with the remaining
 * numbers in the second parent's order. In the paired form a cell brings its mate with it.
 */
final class LineCrossover {
  private final int[] child;
  private final boolean[] used;
  private final boolean paired;

  private LineCrossover(int size, boolean paired) {
    this.child = new int[size];
    this.used = new boolean[size + 1];
    this.paired = paired;
  }

  static Cube cross(Cube first, Cube second, boolean paired) {
    LineCrossover crossover = new LineCrossover(first.cells.length, paired);
    crossover.keepMagicLines(first);
    crossover.fill(second);
    return new Cube(first.lines, crossover.child);
  }

  private void keepMagicLines(Cube parent) {
    // Pairing alone makes some lines through the centre magic, so the centre is always kept.
    for (int line = 0; line < parent.errors.length; line++) {
      if (parent.errors[line] == 0) {
        for (int cell : parent.lines.cells[line]) {
          put(cell, parent.cells[cell]);
        }
      }
    }
  }

  private void fill(Cube parent) {
    int cell = 0;
    for (int value : parent.cells) {
      while (cell < child.length - 1 && child[cell] != 0) {
        cell++;
      }
      put(cell, value);
    }
  }

  private void put(int cell, int value) {
    if (child[cell] == 0 && !used[value]) {
      child[cell] = value;
      used[value] = true;
      if (paired) {
        put(Pairing.mate(cell), child.length + 1 - value);
      }
    }
  }
}
