package org.cairnsearch.problems.rubik;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A coordinate's values, sorted into classes of those that are images of each other.
 *
 * @param entries for each value, 16 times its class, plus a symmetry that takes it to the first
 * @param firsts each class's lowest value
 * @param stabilizers for each class, the set of symmetries that leave its first value as it is
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record SymmetryClasses(int[] entries, int[] firsts, int[] stabilizers) {
  /** The symmetries must be a group of at most 16, the identity first. */
  static SymmetryClasses of(Coordinate coordinate, List<Symmetry> symmetries) {
    int[] inverses = inverses(symmetries);
    int[] entries = new int[coordinate.size];
    Arrays.fill(entries, -1);
    var firsts = new IntArrayList();
    var stabilizers = new IntArrayList();
    for (int value = 0; value < entries.length; value++) {
      if (entries[value] < 0) {
        Cube cube = coordinate.example(value);
        int stabilizer = 0;
        for (int s = 0; s < inverses.length; s++) {
          int image = coordinate.of(symmetries.get(s).apply(cube));
          entries[image] = firsts.size() * 16 + inverses[s];
          stabilizer |= image == value ? 1 << s : 0;
        }
        firsts.add(value);
        stabilizers.add(stabilizer);
      }
    }
    return new SymmetryClasses(entries, firsts.toIntArray(), stabilizers.toIntArray());
  }

  int count() {
    return firsts.length;
  }

  private static int[] inverses(List<Symmetry> symmetries) {
    // No symmetry but the identity leaves this cube as it is.
    Cube probe = Cube.solved().after(List.of(Turn.R, Turn.U2, Turn.F));
    int[] inverses = new int[symmetries.size()];
    for (int s = 0; s < inverses.length; s++) {
      Cube image = symmetries.get(s).apply(probe);
      while (!symmetries.get(inverses[s]).apply(image).equals(probe)) {
        inverses[s]++;
      }
    }
    return inverses;
  }
}
