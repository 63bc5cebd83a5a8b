package org.cairnsearch;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One named kind of move of a {@link NeighborhoodProblem}.
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public final class Neighborhood<S, M extends Move<S>> {
  private final String name;
  private final double weight;
  private final BiFunction<S, RandomGenerator, @Nullable M> draw;

  private Neighborhood(
      String name, double weight, BiFunction<S, RandomGenerator, @Nullable M> draw) {
    this.name = name;
    this.weight = weight;
    this.draw = draw;
  }

  /**
   * Returns a neighbourhood.
   *
   * @param name what the result's counts call it
   * @param weight its share of the draws, relative to the others
   * @param draw gives a random move of this kind, or null if it finds none this time
   */
  public static <S, M extends Move<S>> Neighborhood<S, M> of(
      String name, double weight, BiFunction<S, RandomGenerator, @Nullable M> draw) {
    checkArgument(
        weight > 0 && Double.isFinite(weight),
        "weight is %s; give a finite number above 0",
        weight);
    return new Neighborhood<>(requireNonNull(name, "name"), weight, requireNonNull(draw, "draw"));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the share of the draws, relative to the other neighbourhoods. */
  public double weight() {
    return weight;
  }

  /** Returns a random move of this kind, or null if none was found this time. */
  public @Nullable M randomMove(S state, RandomGenerator random) {
    return draw.apply(state, random);
  }

  @Override
  public String toString() {
    return name;
  }
}
