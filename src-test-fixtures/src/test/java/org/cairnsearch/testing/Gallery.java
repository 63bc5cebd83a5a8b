package org.cairnsearch.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cairnsearch.Problem;
import org.cairnsearch.check.Rule;
import org.cairnsearch.testing.Shelf.Row;
import org.cairnsearch.testing.Shelf.Swap;

/** Models with one planted bug each. */
final class Gallery {
  /** A model, what is wrong with it, and the rule that this breaks. */
  record Exhibit(String bug, Rule rule, Supplier<Problem<?, ?>> model) {}

  private final List<Exhibit> exhibits = new ArrayList<>();

  private Gallery() {}

  static List<Exhibit> exhibits() {
    Gallery gallery = new Gallery();
    StateBugs.addTo(gallery);
    MoveBugs.addTo(gallery);
    LocalBugs.addTo(gallery);
    ExactBugs.addTo(gallery);
    GameBugs.addTo(gallery);
    return gallery.exhibits;
  }

  void add(String bug, Rule rule, Supplier<Problem<?, ?>> model) {
    exhibits.add(new Exhibit(bug, rule, model));
  }

  /** Adds a shelf whose states are of another class. */
  void addRows(String bug, Rule rule, Function<int[], Row> rows) {
    add(
        bug,
        rule,
        () ->
            new Shelf() {
              @Override
              Row row(int[] items) {
                return rows.apply(items);
              }
            });
  }

  /** Adds a shelf whose moves are of another class. */
  void addSwaps(String bug, Rule rule, BiFunction<Integer, Integer, Swap> swaps) {
    add(
        bug,
        rule,
        () ->
            new Shelf() {
              @Override
              Swap swap(int i, int j) {
                return swaps.apply(i, j);
              }
            });
  }
}
