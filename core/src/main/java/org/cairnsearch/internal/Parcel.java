package org.cairnsearch.internal;

import java.util.ArrayList;
import java.util.List;
import org.cairnsearch.Archive;

/**
 * What a piece of a divided search is given, or gives back: plain data that can go to another JVM.
 * Its solver knows the layout, and neither side changes the contents.
 *
 * @param <S> the type of state
 */
public final class Parcel<S> {
  public final int[] ints;
  public final double[] numbers;
  public final List<S> states;

  /** Creates a parcel that takes over the arguments. */
  public Parcel(int[] ints, double[] numbers, List<S> states) {
    this.ints = ints;
    this.numbers = numbers;
    this.states = states;
  }

  /** Returns a parcel of whole numbers alone. */
  public static <S> Parcel<S> of(int... ints) {
    return new Parcel<>(ints, new double[0], List.of());
  }

  /** Saves this parcel, or loads another; returns the one that the archive holds. */
  public Parcel<S> sync(Archive<S> archive) {
    int[] syncedInts = archive.sync(ints);
    double[] syncedNumbers = archive.sync(numbers);
    List<S> syncedStates = new ArrayList<>();
    for (int i = 0, size = archive.sync(states.size()); i < size; i++) {
      syncedStates.add(archive.syncState(archive.isLoading() ? null : states.get(i)));
    }
    return new Parcel<>(syncedInts, syncedNumbers, syncedStates);
  }
}
