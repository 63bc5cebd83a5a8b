package org.cairnsearch.examples.knapsack;

import static java.util.stream.Collectors.toSet;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state: the greedy load with some items changed. It may be too heavy until it is closed. It is
 * immutable, and shares its list of changes with the loads that it came from.
 */
public final class Load {
  /** The value of {@link #decided} once nothing more is to change. */
  static final int CLOSED = Integer.MAX_VALUE;

  /** How many of the possible changes have been made or passed over. */
  final int decided;

  final int count;
  private final long value;
  private final long weight;
  private final @Nullable Made last;

  private static final class Made {
    final Change change;
    final @Nullable Made before;

    Made(Change change, @Nullable Made before) {
      this.change = change;
      this.before = before;
    }
  }

  Load(int count, long value, long weight) {
    this(0, count, value, weight, null);
  }

  private Load(int decided, int count, long value, long weight, @Nullable Made last) {
    this.decided = decided;
    this.count = count;
    this.value = value;
    this.weight = weight;
    this.last = last;
  }

  /** Returns the total value. */
  public long value() {
    return value;
  }

  /** Returns the total weight. */
  public long weight() {
    return weight;
  }

  Load with(Change change) {
    return new Load(
        change.turn() + 1,
        count + change.sign(),
        value + change.sign() * change.item().value(),
        weight + change.sign() * change.item().weight(),
        new Made(change, last));
  }

  Load skipTo(int turn) {
    return new Load(turn, count, value, weight, last);
  }

  /** Returns the changes that were made, the latest first. */
  Stream<Change> changes() {
    return Stream.iterate(last, made -> made != null, made -> made.before).map(made -> made.change);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Load that
        && decided == that.decided
        && value == that.value
        && weight == that.weight
        && changes().collect(toSet()).equals(that.changes().collect(toSet()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(decided, value, weight);
  }

  @Override
  public String toString() {
    return count + " items of value " + value + " and weight " + weight;
  }
}
