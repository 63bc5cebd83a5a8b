package org.cairnsearch.examples.connect4;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Side;

/**
 * Connect Four. The first player is {@link Side#MAX}. A win is worth 22 less the stones that the
 * winner has played, so a quicker one is worth more.
 */
public final class ConnectFour implements Game<Rack, Drop> {
  private static final int[] CENTER_FIRST = {4, 3, 5, 2, 6, 1, 7};

  /** The list of moves for each set of columns. */
  private static final List<List<Drop>> DROPS = new ArrayList<>();

  static {
    for (int columns = 0; columns < 1 << Rack.COLUMNS; columns++) {
      List<Drop> drops = new ArrayList<>();
      for (int column : CENTER_FIRST) {
        if ((columns >> (column - 1) & 1) != 0) {
          drops.add(new Drop(column));
        }
      }
      DROPS.add(ImmutableList.copyOf(drops));
    }
  }

  private final Rack start;

  /** Creates the game that goes on from a rack. */
  public ConnectFour(Rack start) {
    this.start = start.copy();
  }

  @Override
  public Rack start() {
    return start.copy();
  }

  @Override
  public Side sideToMove(Rack rack) {
    return rack.stones() % 2 == 0 ? Side.MAX : Side.MIN;
  }

  @Override
  public boolean isOver(Rack rack) {
    return rack.isWon() || rack.stones() == Rack.CELLS;
  }

  @Override
  public List<Drop> moves(Rack rack) {
    return dropsInto(rack.playable());
  }

  @Override
  public Evaluator<Rack, Drop> evaluator() {
    return rack -> rack.isWon() ? sideToMove(rack).signed(-winWith(rack.stones())) : 0;
  }

  @Override
  public boolean lengthMatters() {
    return false;
  }

  @Override
  public long key(Rack rack) {
    return rack.key();
  }

  @Override
  public double lowerBound(Rack rack) {
    return sideToMove(rack) == Side.MAX ? worst(rack) : -best(rack);
  }

  @Override
  public double upperBound(Rack rack) {
    return sideToMove(rack) == Side.MAX ? best(rack) : -worst(rack);
  }

  @Override
  public List<Drop> candidateMoves(Rack rack) {
    long cells = rack.winning() != 0 ? rack.winning() : rack.safe();
    return dropsInto(cells != 0 ? cells : rack.playable());
  }

  @Override
  public double priority(Rack rack, Drop drop) {
    return Rack.COLUMNS * rack.threatsAfter(drop.column()) - Math.abs(drop.column() - 4);
  }

  /** Returns the most that the side to move can get. */
  private static int best(Rack rack) {
    if (rack.winning() != 0) {
      return winWith(rack.stones() + 1);
    }
    return rack.safe() == 0 ? -winWith(rack.stones() + 2) : winWith(rack.stones() + 3);
  }

  /** Returns the least that the side to move can get. */
  private static int worst(Rack rack) {
    return rack.winning() != 0 || rack.safe() == 0 ? best(rack) : -winWith(rack.stones() + 4);
  }

  /** Returns the worth of a win with the game's nth stone; zero if there is no room for that. */
  private static int winWith(int stone) {
    return Math.max(0, (Rack.CELLS + 2 - stone) / 2);
  }

  private static List<Drop> dropsInto(long cells) {
    int columns = 0;
    for (long rest = cells; rest != 0; rest &= rest - 1) {
      columns |= 1 << (Long.numberOfTrailingZeros(rest) / Rack.STRIDE);
    }
    return DROPS.get(columns);
  }
}
