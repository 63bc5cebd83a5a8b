package org.cairnsearch.problems.magiccube;

import org.cairnsearch.Move;

/**
 * The move: two cells exchange their numbers. Cells count from 0, by layer, row and column.
 *
 * @param first one cell
 * @param second the other
 * @param paired whether their mates do so too, in the {@linkplain MagicCube#paired paired form}
 */
public record Swap(int first, int second, boolean paired) implements Move<Cube> {
  @Override
  public Cube apply(Cube cube) {
    cube.swap(first, second);
    if (movesMates()) {
      cube.swap(Pairing.mate(first), Pairing.mate(second));
    }
    return cube;
  }

  @Override
  public void undo(Cube cube) {
    apply(cube);
  }

  /** Two cells that are each other's mates are swapped only once. */
  boolean movesMates() {
    return paired && Pairing.mate(first) != second;
  }
}
