package org.cairnsearch.benchmarks.games;

import aima.core.search.adversarial.AlphaBetaSearch;
import aima.core.search.adversarial.Game;
import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.problems.adjacency.Mark;

/** The adjacency game for AIMA, on bitboards. A player is the parity of the moves left. */
record AimaAdjacency(Bitboard start) implements Game<Bitboard, Integer, Integer> {
  Mark bestMove() {
    int cell = AlphaBetaSearch.createFor(this).makeDecision(start);
    return Mark.at(cell / 8 + 1, cell % 8 + 1);
  }

  @Override
  public Bitboard getInitialState() {
    return start;
  }

  @Override
  public Integer[] getPlayers() {
    return new Integer[] {0, 1};
  }

  @Override
  public Integer getPlayer(Bitboard board) {
    return board.movesLeft() % 2;
  }

  @Override
  public List<Integer> getActions(Bitboard board) {
    long empty = ~(board.mover() | board.other());
    List<Integer> cells = new ArrayList<>(Long.bitCount(empty));
    for (long rest = empty; rest != 0; rest &= rest - 1) {
      cells.add(Long.numberOfTrailingZeros(rest));
    }
    return cells;
  }

  @Override
  public Bitboard getResult(Bitboard board, Integer cell) {
    return board.after(cell);
  }

  @Override
  public boolean isTerminal(Bitboard board) {
    return board.movesLeft() == 0;
  }

  @Override
  public double getUtility(Bitboard board, Integer player) {
    int lead = Long.bitCount(board.mover()) - Long.bitCount(board.other());
    return player == board.movesLeft() % 2 ? lead : -lead;
  }
}
