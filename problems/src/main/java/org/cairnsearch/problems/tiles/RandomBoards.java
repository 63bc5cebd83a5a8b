package org.cairnsearch.problems.tiles;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.shorts.ShortArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Random boards that can reach a given goal, such as {@code Goal.BLANK_LAST.board(4, 4)}. With a
 * {@link org.cairnsearch.SeededRandom}, a seed gives the same board on every JDK.
 */
public final class RandomBoards {
  private static final int SWEEPS = 100;

  private RandomBoards() {}

  /** Returns any of the solvable boards, each with the same chance. */
  public static Board uniform(Board goal, RandomGenerator random) {
    short[] tiles = goal.tiles.clone();
    while (true) {
      for (int cell = tiles.length - 1; cell > 0; cell--) {
        int other = random.nextInt(cell + 1);
        short tile = tiles[cell];
        tiles[cell] = tiles[other];
        tiles[other] = tile;
      }
      var board = new Board(goal.grid, tiles);
      if (board.parity == goal.parity) {
        return board;
      }
    }
  }

  /** Returns the goal after {@code moves} random slides, none of which undoes the one before. */
  public static Board scrambled(Board goal, int moves, RandomGenerator random) {
    checkArgument(moves >= 0, "moves is %s; give zero or more", moves);
    Board board = goal.copy();
    List<Slide> choices = board.grid.moves(board.blank);
    for (int i = 0; i < moves; i++) {
      Slide slide = choices.get(random.nextInt(choices.size()));
      slide.apply(board);
      choices = slide.next;
    }
    return board;
  }

  /**
   * Returns a solvable board whose {@link Solvability#inversionSum} is at most {@code cap}, which
   * is 2 or more. The choice among them is close to uniform.
   */
  public static Board withInversionSumAtMost(Board goal, int cap, RandomGenerator random) {
    checkArgument(cap >= 2, "the cap on the inversion sum is %s; give 2 or more", cap);
    // A board is fixed by its counts, and number i + 1 can have any count from 0 to i. Redrawing
    // one count at a time within the cap is a Gibbs sampler of the boards under the cap.
    int[] counts = new int[goal.tiles.length];
    int sum = 0;
    for (int sweep = 1; ; sweep++) {
      for (int draw = 0; draw < counts.length; draw++) {
        int i = random.nextInt(counts.length);
        sum -= counts[i];
        counts[i] = random.nextInt(Math.min(i, cap - sum) + 1);
        sum += counts[i];
      }
      if (sweep % SWEEPS == 0) {
        Board board = withCounts(goal.grid, counts);
        if (board.parity == goal.parity
            && sum + Solvability.blankTerm(board.grid, board.blank) <= cap) {
          return board;
        }
      }
    }
  }

  private static Board withCounts(Grid grid, int[] counts) {
    var tiles = new ShortArrayList();
    for (int i = 0; i < counts.length; i++) {
      tiles.add(i - counts[i], (short) ((i + 1) % counts.length));
    }
    return new Board(grid, tiles.toShortArray());
  }
}
