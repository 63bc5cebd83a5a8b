package org.cairnsearch.problems.tiles;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Says in words why some numbers are not the tiles of a board. */
final class TileFaults {
  private static final int MOST_NAMED = 6;

  private TileFaults() {}

  /** Names the foreign, repeated and missing numbers; empty if there are none. */
  static String describe(List<Integer> numbers, int cells) {
    int[] times = new int[cells + 1];
    Set<Integer> foreign = new TreeSet<>();
    for (int number : numbers) {
      if (number < 0 || number > cells) {
        foreign.add(number);
      } else {
        times[number]++;
      }
    }
    if (times[0] > 0 && times[cells] > 0) {
      foreign.add(cells); // It stands for the blank only where nothing else does.
    }
    List<Object> repeated = new ArrayList<>();
    List<Object> missing = new ArrayList<>();
    for (int tile = 1; tile <= cells; tile++) {
      int count = tile == cells && times[0] > 0 ? times[0] : times[tile];
      if (count != 1) {
        String blank = count > 1 && times[0] == 0 ? "the blank (" + cells + ")" : "the blank (0)";
        (count == 0 ? missing : repeated).add(tile == cells ? blank : tile);
      }
    }
    List<String> faults = new ArrayList<>();
    if (!foreign.isEmpty()) {
      faults.add(subject(foreign) + " not among the tiles 1 to " + (cells - 1));
    }
    if (!repeated.isEmpty()) {
      faults.add(subject(repeated) + " repeated");
    }
    if (!missing.isEmpty()) {
      faults.add(subject(missing) + " missing");
    }
    return String.join("; ", faults);
  }

  private static String subject(Collection<?> items) {
    List<Object> named = new ArrayList<>(items.stream().limit(MOST_NAMED).toList());
    if (items.size() == 1) {
      return named.get(0) + " is";
    }
    Object last =
        items.size() > MOST_NAMED
            ? (items.size() - MOST_NAMED) + " more"
            : named.remove(named.size() - 1);
    return Joiner.on(", ").join(named) + " and " + last + " are";
  }
}
