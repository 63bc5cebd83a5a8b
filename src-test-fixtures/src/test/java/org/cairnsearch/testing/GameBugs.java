package org.cairnsearch.testing;

import java.util.List;
import org.cairnsearch.Direction;
import org.cairnsearch.check.Rule;

/** The gallery's bugs in games. */
final class GameBugs {
  private GameBugs() {}

  static void addTo(Gallery gallery) {
    gallery.add(
        "a game that both sides minimise",
        Rule.ZERO_SUM,
        () ->
            new Heaps() {
              @Override
              public Direction direction() {
                return Direction.MINIMIZE;
              }
            });
    gallery.add(
        "a game that forgets a pass",
        Rule.GAME_HAS_MOVE,
        () ->
            new Heaps() {
              @Override
              public List<Take> moves(Table table) {
                return table.left() == 0 && table.right() == 2 ? List.of() : super.moves(table);
              }
            });
    gallery.add(
        "a key that adds up the heaps",
        Rule.TABLE_KEY,
        () ->
            new Heaps() {
              @Override
              public long key(Table table) {
                return table.left() + table.right();
              }
            });
    gallery.add(
        "a game's bound for the side to move",
        Rule.BOUND,
        () ->
            new Heaps() {
              @Override
              public double upperBound(Table table) {
                return table.left() == table.right() ? -1 : 1;
              }
            });
    gallery.add(
        "candidates that drop the winning move",
        Rule.CANDIDATE_MOVES,
        () ->
            new Heaps() {
              @Override
              public List<Take> candidateMoves(Table table) {
                return moves(table).stream()
                    .filter(take -> take.left() + take.right() < 3)
                    .toList();
              }
            });
    gallery.add(
        "no candidate when every move loses",
        Rule.CANDIDATE_MOVES,
        () ->
            new Heaps() {
              @Override
              public List<Take> candidateMoves(Table table) {
                return table.left() == table.right() ? List.of() : moves(table);
              }
            });
    gallery.add(
        "a forcing move that is not legal",
        Rule.CANDIDATE_MOVES,
        () ->
            new Heaps() {
              @Override
              public List<Take> forcingMoves(Table table) {
                return List.of(new Take(table.left(), table.right()));
              }
            });
  }
}
