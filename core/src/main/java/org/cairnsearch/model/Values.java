package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Function;
import org.cairnsearch.internal.Costs;

/** Tests on a start that catch the usual ways in which a user's value is no immutable value. */
final class Values {
  private static final String REMEDY =
      "Use a String, a List, or a record that holds such values and no array.";

  private Values() {}

  static <S> S notAnArray(S start) {
    checkArgument(
        !requireNonNull(start, "start").getClass().isArray(),
        "start is an array, and arrays are not equal by value. %s",
        REMEDY);
    return start;
  }

  /** Returns the first of the values that follow from one, which must be left as it was. */
  static <S, T> List<T> successors(
      S value, String lambda, Function<? super S, ? extends Iterable<? extends T>> next) {
    int before = value.hashCode();
    List<T> first = ImmutableList.copyOf(Iterables.limit(next.apply(value), 1));
    if (value.hashCode() != before) {
      throw new IllegalStateException(
          ("The lambda for " + lambda + " changed its argument, to " + Costs.describe(value))
              + ". Make a copy, and change and return that.");
    }
    return first;
  }

  /** Refuses values that a search could not recognise, which would make its proofs false. */
  static <S> void checkEqualByValue(
      S value, Function<? super S, ? extends Iterable<? extends S>> neighbors) {
    for (S neighbor : Values.<S, S>successors(value, "neighbors", neighbors)) {
      for (S again : neighbors.apply(value)) {
        if (again.equals(neighbor) && again.hashCode() == neighbor.hashCode()) {
          return;
        }
      }
      throw new IllegalStateException(
          ("The neighbour " + Costs.describe(neighbor) + " is not equal to itself made again, so")
              + (" it could not be recognised. Its class needs equals and hashCode. " + REMEDY));
    }
  }
}
