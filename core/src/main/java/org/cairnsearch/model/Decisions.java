package org.cairnsearch.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.TreeProblem;
import org.jspecify.annotations.Nullable;

/**
 * A tree problem over your own immutable values, made from lambdas. Each value is a partial
 * solution, and its choices are the values with one more decision made.
 *
 * <pre>{@code
 * var problem =
 *     Decisions.from("").choices(s -> List.of(s + "0", s + "1")).until(s -> s.length() == 8)
 *         .minimize(s -> Math.abs(Integer.parseInt(s, 2) - 100));
 * String bits = BranchAndBound.depthFirst().solve(problem).best();
 * }</pre>
 *
 * <p>Without {@link #withBound} or {@link #withDominanceKey}, an exact search has to try every
 * solution. Instances are immutable.
 *
 * @param <S> the type of value
 */
public final class Decisions<S> implements TreeProblem<S, Step<S>> {
  private final Shape<S> shape;
  private final Direction direction;
  private final ToDoubleFunction<? super S> objective;
  private final @Nullable ToDoubleFunction<? super S> bound;
  private final @Nullable ToDoubleFunction<? super S> guide;
  private final @Nullable Function<? super S, ?> key;

  private Decisions(
      Shape<S> shape,
      Direction direction,
      ToDoubleFunction<? super S> objective,
      @Nullable ToDoubleFunction<? super S> bound,
      @Nullable ToDoubleFunction<? super S> guide,
      @Nullable Function<? super S, ?> key) {
    this.shape = shape;
    this.direction = direction;
    this.objective = requireNonNull(objective, "objective");
    this.bound = bound;
    this.guide = guide;
    this.key = key;
  }

  /** Begins a problem with the value in which nothing is decided. */
  public static <S> Start<S> from(S start) {
    return new Start<>(requireNonNull(start, "start"));
  }

  /**
   * Returns this problem with an optimistic bound: a cost or score that no solution reached from a
   * value can beat.
   */
  public Decisions<S> withBound(ToDoubleFunction<? super S> bound) {
    return new Decisions<>(shape, direction, objective, requireNonNull(bound, "bound"), guide, key);
  }

  /** Returns this problem with a guess at a value's worth, which decides what is tried first. */
  public Decisions<S> withGuide(ToDoubleFunction<? super S> guide) {
    return new Decisions<>(shape, direction, objective, bound, requireNonNull(guide, "guide"), key);
  }

  /**
   * Returns this problem with a key that sums up all that matters for the decisions still to come.
   * Of the values with equal keys, only the one with the best cost or score so far is searched.
   */
  public Decisions<S> withDominanceKey(Function<? super S, ?> key) {
    return new Decisions<>(shape, direction, objective, bound, guide, requireNonNull(key, "key"));
  }

  @Override
  public S start() {
    if (!isComplete(shape.start)) {
      Values.successors(shape.start, "choices", shape.choices);
    }
    return shape.start;
  }

  @Override
  public List<Step<S>> moves(S state) {
    List<Step<S>> steps = new ArrayList<>();
    shape.choices.apply(state).forEach(next -> steps.add(new Step<>(state, next)));
    return steps;
  }

  @Override
  public boolean isComplete(S state) {
    return shape.complete.test(state);
  }

  @Override
  public Direction direction() {
    return direction;
  }

  @Override
  public Evaluator<S, Step<S>> evaluator() {
    return objective::applyAsDouble;
  }

  @Override
  public Evaluator<S, Step<S>> bound() {
    return bound == null ? TreeProblem.super.bound() : bound::applyAsDouble;
  }

  @Override
  public Optional<Evaluator<S, Step<S>>> guide() {
    return guide == null ? Optional.empty() : Optional.of(guide::applyAsDouble);
  }

  @Override
  public @Nullable Object dominanceKey(S state) {
    return key == null ? null : key.apply(state);
  }

  @Override
  public S copy(S state) {
    return state;
  }

  /**
   * A problem that has its start, and needs its choices.
   *
   * @param <S> the type of value
   */
  public static final class Start<S> {
    private final S start;

    private Start(S start) {
      this.start = start;
    }

    /** Gives the values that the next decision can lead to; none at a dead end. */
    public Choices<S> choices(Function<? super S, ? extends Iterable<? extends S>> choices) {
      return new Choices<>(start, requireNonNull(choices, "choices"));
    }
  }

  /**
   * A problem that has its start and its choices, and needs to know when a value is complete.
   *
   * @param <S> the type of value
   */
  public static final class Choices<S> {
    private final S start;
    private final Function<? super S, ? extends Iterable<? extends S>> choices;

    private Choices(S start, Function<? super S, ? extends Iterable<? extends S>> choices) {
      this.start = start;
      this.choices = choices;
    }

    /** Gives the test for a whole solution. */
    public Shape<S> until(Predicate<? super S> complete) {
      return new Shape<>(start, choices, requireNonNull(complete, "complete"));
    }
  }

  /**
   * A problem that has its whole tree, and needs to know which solution is best.
   *
   * @param <S> the type of value
   */
  public static final class Shape<S> {
    private final S start;
    private final Function<? super S, ? extends Iterable<? extends S>> choices;
    private final Predicate<? super S> complete;

    private Shape(
        S start,
        Function<? super S, ? extends Iterable<? extends S>> choices,
        Predicate<? super S> complete) {
      this.start = start;
      this.choices = choices;
      this.complete = complete;
    }

    /** Returns the problem of finding the solution with the lowest cost. */
    public Decisions<S> minimize(ToDoubleFunction<? super S> cost) {
      return new Decisions<>(this, Direction.MINIMIZE, cost, null, null, null);
    }

    /** Returns the problem of finding the solution with the highest score. */
    public Decisions<S> maximize(ToDoubleFunction<? super S> score) {
      return new Decisions<>(this, Direction.MAXIMIZE, score, null, null, null);
    }

    /** Returns the problem of finding any solution. Each costs zero. */
    public Decisions<S> any() {
      return minimize(value -> 0).withBound(value -> 0);
    }
  }
}
