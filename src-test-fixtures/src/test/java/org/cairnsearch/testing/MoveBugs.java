package org.cairnsearch.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.cairnsearch.testing.Shelf.Row;
import org.cairnsearch.testing.Shelf.Swap;

/** The gallery's bugs in moves and their lists. */
final class MoveBugs {
  private MoveBugs() {}

  static void addTo(Gallery gallery) {
    gallery.addSwaps(
        "an undo that skips one case",
        Rule.UNDO,
        (i, j) ->
            new Swap(i, j) {
              @Override
              public void undo(Row row) {
                if (j - i != 4) {
                  super.undo(row);
                }
              }
            });
    int[] last = new int[2];
    gallery.addSwaps(
        "an undo that remembers only the last move",
        Rule.UNDO,
        (i, j) ->
            new Swap(i, j) {
              @Override
              public Row apply(Row row) {
                last[0] = i;
                last[1] = j;
                return super.apply(row);
              }

              @Override
              public void undo(Row row) {
                row.swap(last[0], last[1]);
              }
            });
    gallery.addSwaps(
        "a move that returns the state as it was",
        Rule.APPLY,
        (i, j) ->
            new Swap(i, j) {
              @Override
              public Row apply(Row row) {
                Row stale = row.copy();
                super.apply(row);
                return stale;
              }
            });
    Row scratch = new Row(new int[Shelf.SIZE]);
    gallery.addSwaps(
        "moves that all return one scratch state",
        Rule.APPLY,
        (i, j) ->
            new Swap(i, j) {
              @Override
              public Row apply(Row row) {
                System.arraycopy(row.items, 0, scratch.items, 0, Shelf.SIZE);
                return super.apply(scratch);
              }

              @Override
              public void undo(Row row) {}
            });
    gallery.addSwaps(
        "moves equal only to themselves",
        Rule.MOVE_EQUALITY,
        (i, j) ->
            new Swap(i, j) {
              @Override
              @SuppressWarnings("EqualsHashCode") // The planted bug.
              public boolean equals(Object other) {
                return this == other;
              }
            });
    gallery.add(
        "one move object, refilled for each draw",
        Rule.MOVE_EQUALITY,
        () ->
            new Shelf() {
              private final Swap reused = new Swap(0, 1);

              @Override
              public Swap randomMove(Row row, RandomGenerator random) {
                reused.j = 1 + random.nextInt(SIZE - 1);
                return reused;
              }
            });
    gallery.add(
        "one list, refilled for each state",
        Rule.MOVE_LIST,
        () ->
            new Plain(3) {
              private final List<Way> reused = new ArrayList<>();

              @Override
              public List<Way> moves(Spot spot) {
                reused.clear();
                reused.addAll(super.moves(spot));
                return reused;
              }
            });
    gallery.add(
        "chance from a generator of its own",
        Rule.REPEATABLE,
        () ->
            new Shelf() {
              private final RandomGenerator own = new SeededRandom(1);

              @Override
              public Swap randomMove(Row row, RandomGenerator random) {
                return super.randomMove(row, own);
              }
            });
    gallery.add(
        "a draw that gives up",
        Rule.RANDOM_MOVE,
        () ->
            new Shelf() {
              @Override
              public Swap randomMove(Row row, RandomGenerator random) {
                int i = random.nextInt(SIZE);
                int j = random.nextInt(SIZE);
                return i == j ? null : new Swap(i, j);
              }
            });
    gallery.addSwaps("a move off the end", Rule.NO_EXCEPTION, (i, j) -> new Swap(i, j + 1));
  }
}
