package org.cairnsearch.problems.rubik;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Some of a problem's moves, both as a list and as a set of turns. In a set of turns, each has the
 * bit of its place among all the problem's turns, which is its column in the move tables.
 */
final class MoveList<M> extends AbstractList<M> implements RandomAccess {
  private final Object[] moves;
  private final int turns;

  private MoveList(List<Turn> all, Predicate<Turn> kept, Function<Turn, M> toMove) {
    moves = all.stream().filter(kept).map(toMove).toArray();
    turns = all.stream().filter(kept).mapToInt(turn -> 1 << all.indexOf(turn)).sum();
  }

  static <M> List<M> of(List<Turn> all, Function<Turn, M> toMove) {
    return new MoveList<>(all, turn -> true, toMove);
  }

  /** Returns, by the {@link Turn#index} of the previous turn, the moves that may follow it. */
  static <M> List<List<M>> following(List<Turn> all, Function<Turn, M> toMove) {
    return Turn.ALL.stream()
        .<List<M>>map(previous -> new MoveList<>(all, turn -> turn.mayFollow(previous), toMove))
        .toList();
  }

  /** Returns the highest estimate after a move that keeps the move's total under the ceiling. */
  static int highestEstimate(double ceiling) {
    return ceiling > Byte.MAX_VALUE ? Byte.MAX_VALUE : (int) Math.ceil(Math.max(0, ceiling)) - 2;
  }

  /** Returns the set of these moves' turns. */
  int turns() {
    return turns;
  }

  /** Returns the mask, by place in this list, of the moves whose turns are not in the set. */
  long placesOutside(int keptTurns) {
    int places = (1 << moves.length) - 1;
    for (int rest = keptTurns; rest != 0; rest &= rest - 1) {
      places ^= 1 << Integer.bitCount(turns & (Integer.lowestOneBit(rest) - 1));
    }
    return places;
  }

  @Override
  @SuppressWarnings("unchecked") // The constructor stores nothing else.
  public M get(int index) {
    return (M) moves[index];
  }

  @Override
  public int size() {
    return moves.length;
  }
}
