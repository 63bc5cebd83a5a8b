package org.cairnsearch.benchmarks.games;

import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.Side;

/** Take a coin from either end of a row. It is here to show the solver one more type of game. */
record CoinRow(int from, int to, int lead) implements Game<CoinRow, CoinRow.End> {
  private static final List<End> ENDS = List.of(End.values());

  enum End implements Move<CoinRow> {
    LEFT,
    RIGHT;

    @Override
    public CoinRow apply(CoinRow row) {
      int coin = (this == LEFT ? row.from : row.to - 1) * 7 % 11;
      int lead = row.lead + (row.sideToMove(row) == Side.MAX ? coin : -coin);
      return this == LEFT
          ? new CoinRow(row.from + 1, row.to, lead)
          : new CoinRow(row.from, row.to - 1, lead);
    }

    @Override
    public void undo(CoinRow row) {}
  }

  @Override
  public CoinRow start() {
    return this;
  }

  @Override
  public Side sideToMove(CoinRow row) {
    return (row.to - row.from) % 2 == 0 ? Side.MAX : Side.MIN;
  }

  @Override
  public boolean isOver(CoinRow row) {
    return row.from == row.to;
  }

  @Override
  public List<End> moves(CoinRow row) {
    return ENDS;
  }

  @Override
  public Evaluator<CoinRow, End> evaluator() {
    return CoinRow::lead;
  }
}
