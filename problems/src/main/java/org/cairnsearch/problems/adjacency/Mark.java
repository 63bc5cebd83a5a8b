package org.cairnsearch.problems.adjacency;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.stream.IntStream;
import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/** The move that marks an empty cell for the side to move, and turns the enemy marks beside it. */
public final class Mark implements Move<Position> {
  private static final Mark[] ALL =
      IntStream.range(0, Cells.COUNT).mapToObj(Mark::new).toArray(Mark[]::new);

  final int cell;
  final long bit;

  /** The cell and its neighbours. */
  final long reach;

  private Mark(int cell) {
    this.cell = cell;
    this.bit = 1L << cell;
    this.reach = Cells.around(bit);
  }

  /** Returns the move at a row and a column, each from 1 to 8, counted from the top left. */
  public static Mark at(int row, int column) {
    checkArgument(row >= 1 && row <= Cells.SIZE, "row is %s; give 1 to 8", row);
    checkArgument(column >= 1 && column <= Cells.SIZE, "column is %s; give 1 to 8", column);
    return of((row - 1) * Cells.SIZE + column - 1);
  }

  static Mark of(int cell) {
    return ALL[cell & (Cells.COUNT - 1)];
  }

  /** Returns the move at the first of the cells. */
  static Mark first(long cells) {
    return of(Long.numberOfTrailingZeros(cells));
  }

  /** Returns the row, from 1 at the top. */
  public int row() {
    return cell / Cells.SIZE + 1;
  }

  /** Returns the column, from 1 at the left. */
  public int column() {
    return cell % Cells.SIZE + 1;
  }

  @Override
  public Position apply(Position position) {
    position.play(this);
    return position;
  }

  @Override
  public void undo(Position position) {
    position.takeBack(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mark that && cell == that.cell;
  }

  @Override
  public int hashCode() {
    return cell;
  }

  @Override
  public String toString() {
    return row() + "," + column();
  }
}
