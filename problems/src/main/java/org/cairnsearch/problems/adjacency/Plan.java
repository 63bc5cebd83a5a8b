package org.cairnsearch.problems.adjacency;

import java.util.Arrays;
import org.cairnsearch.Move;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/** Distinct cells, to be marked by the two sides in turn. */
final class Plan implements State<Plan> {
  final byte[] cells;

  Plan(byte[] cells) {
    this.cells = cells;
  }

  /** Puts each of two cells where the other was. One of them need not be in the plan. */
  record Exchange(byte one, byte other) implements Move<Plan> {
    @Override
    public Plan apply(Plan plan) {
      for (int i = 0; i < plan.cells.length; i++) {
        byte cell = plan.cells[i];
        plan.cells[i] = cell == one ? other : cell == other ? one : cell;
      }
      return plan;
    }

    @Override
    public void undo(Plan plan) {
      apply(plan);
    }
  }

  Mark firstMove() {
    return Mark.of(cells[0]);
  }

  @Override
  public Plan copy() {
    return new Plan(cells.clone());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan that && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }

  @Override
  public String toString() {
    return Arrays.toString(cells);
  }
}
