package org.cairnsearch.testing;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.Side;

/** A right model of Nim with two heaps, for tests to plant bugs in. Who takes the last one wins. */
class Heaps implements Game<Heaps.Table, Heaps.Take> {
  record Table(int left, int right, Side turn) {
    Table withSidesSwapped() {
      return new Table(left, right, turn.opponent());
    }
  }

  record Take(int left, int right) implements Move<Table> {
    @Override
    public Table apply(Table table) {
      return new Table(table.left - left, table.right - right, table.turn.opponent());
    }

    @Override
    public void undo(Table table) {}
  }

  double value(Table table) {
    return isOver(table) ? table.turn.signed(-1) : 0;
  }

  @Override
  public Table start() {
    return new Table(4, 5, Side.MAX);
  }

  @Override
  public Side sideToMove(Table table) {
    return table.turn;
  }

  @Override
  public boolean isOver(Table table) {
    return table.left + table.right == 0;
  }

  @Override
  public List<Take> moves(Table table) {
    List<Take> takes = new ArrayList<>();
    for (int count = 1; count <= table.left; count++) {
      takes.add(new Take(count, 0));
    }
    for (int count = 1; count <= table.right; count++) {
      takes.add(new Take(0, count));
    }
    return takes;
  }

  /** Of two equal heaps, it is enough to look at one. */
  @Override
  public List<Take> candidateMoves(Table table) {
    return moves(table).stream()
        .filter(take -> table.left != table.right || take.right == 0)
        .toList();
  }

  @Override
  public Evaluator<Table, Take> evaluator() {
    return this::value;
  }

  @Override
  public long key(Table table) {
    return 1 + 8 * table.left + table.right;
  }

  @Override
  public double upperBound(Table table) {
    return table.turn == Side.MAX && table.left == table.right ? -1 : 1;
  }
}
