package org.cairnsearch.problems.adjacency;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.Side;

/**
 * The adjacency game. On an 8×8 board, X starts with the 2×2 block at the bottom left, and O with
 * the one at the top right. A move marks any empty cell, and turns the enemy marks directly above,
 * below, left and right of it. After the last round, more marks wins.
 *
 * <pre>{@code
 * var result = GameEngine.create().solve(AdjacencyGame.of(8, Side.MAX));
 * Mark move = result.move().orElseThrow();
 * }</pre>
 *
 * <p>X is {@link Side#MAX}, and the result is X's marks less O's. Instances are immutable.
 */
public final class AdjacencyGame implements Game<Position, Mark> {
  private static final int MAX_ROUNDS = 28;
  private static final long X_BLOCK = 0x0303000000000000L;
  private static final long O_BLOCK = 0x000000000000c0c0L;
  private static final Outlook OUTLOOK = new Outlook();

  private final Position start;

  private AdjacencyGame(Position start) {
    this.start = start;
  }

  /** Returns the game of 2 to 28 rounds, in each of which both sides move. */
  public static AdjacencyGame of(int rounds, Side first) {
    checkArgument(
        rounds >= 2 && rounds <= MAX_ROUNDS, "rounds is %s; give 2 to %s", rounds, MAX_ROUNDS);
    boolean xFirst = requireNonNull(first, "first") == Side.MAX;
    return new AdjacencyGame(new Position(X_BLOCK, ~(X_BLOCK | O_BLOCK), xFirst, 2 * rounds));
  }

  /** Returns the game that goes on from a position. */
  public static AdjacencyGame from(Position position) {
    return new AdjacencyGame(position.copy());
  }

  @Override
  public Position start() {
    return start.copy();
  }

  @Override
  public Side sideToMove(Position position) {
    return position.sideToMove();
  }

  @Override
  public boolean isOver(Position position) {
    return position.movesLeft == 0;
  }

  /** Returns the empty cells, in reading order. */
  @Override
  public List<Mark> moves(Position position) {
    return position.moves();
  }

  /** Returns X's lead in marks, each counted by its chance of lasting to the end of the game. */
  @Override
  public Evaluator<Position, Mark> evaluator() {
    return OUTLOOK;
  }

  @Override
  public boolean lengthMatters() {
    return false;
  }

  /** If the board will fill, every mark within reach will be played over, so none matters. */
  @Override
  public long key(Position position) {
    if (position.willFill()) {
      return position.empty;
    }
    long exposed = position.x & Cells.around(position.empty);
    long shape = HashCommon.murmurHash3(position.empty) + position.movesLeft;
    return HashCommon.murmurHash3(HashCommon.murmurHash3(shape) + exposed);
  }

  /** Returns X's lead in the marks that have no empty neighbour, and so can never be turned. */
  @Override
  public double bankedScore(Position position) {
    return Outlook.lead(position.x, ~Cells.around(position.empty));
  }

  @Override
  public List<Mark> candidateMoves(Position position) {
    if (position.willFill()) {
      return position.candidates(position.contest().worthPlaying());
    }
    return position.movesLeft == 1 ? position.candidates(greediest(position)) : position.moves();
  }

  private static long greediest(Position position) {
    long enemy = position.enemy();
    long best = Long.lowestOneBit(position.empty);
    int most = 0;
    for (long rest = position.empty & Cells.around(enemy); rest != 0; rest &= rest - 1) {
      int turned = Long.bitCount(Mark.first(rest).reach & enemy);
      if (turned > most) {
        most = turned;
        best = Long.lowestOneBit(rest);
      }
    }
    return best;
  }

  @Override
  public double priority(Position position, Mark mark) {
    return position.willFill()
        ? position.contest().promise(mark)
        : 8 * Long.bitCount(mark.reach & position.enemy()) + position.contest().promise(mark);
  }

  @Override
  public String toString() {
    return "AdjacencyGame[" + start + "]";
  }
}
