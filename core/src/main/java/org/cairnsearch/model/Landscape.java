package org.cairnsearch.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.TabuProblem;
import org.jspecify.annotations.Nullable;

/**
 * A local-search problem over your own immutable values, made from lambdas. Instances are
 * immutable.
 *
 * <pre>{@code
 * var problem =
 *     Landscape.from(0.0)
 *         .tweak((x, random) -> x + random.nextGaussian())
 *         .minimize(x -> Math.pow(x - 3, 2));
 * double best = SimulatedAnnealing.create().solve(problem).best();
 * }</pre>
 *
 * <p>The values need {@code equals} and {@code hashCode}.
 *
 * @param <S> the type of value
 */
public final class Landscape<S> implements TabuProblem<S, Step<S>> {
  /** How many tweaks stand for all of a value's neighbours. */
  private static final int SAMPLE = 100;

  private final Space<S> space;
  private final Objective<S, Step<S>> objective;

  private Landscape(Space<S> space, Objective<S, Step<S>> objective) {
    this.space = space;
    this.objective = objective;
  }

  /** Begins a problem with the value that its searches start from. */
  public static <S> Start<S> from(S start) {
    Values.notAnArray(start);
    return new Start<>(random -> start);
  }

  /** Begins a problem whose searches start from a random value, as restarts need. */
  public static <S> Start<S> fromRandom(Function<RandomGenerator, S> start) {
    return new Start<>(requireNonNull(start, "start"));
  }

  /** Returns this problem with a hard rule, as for {@link Optimization#subjectTo}. */
  public Landscape<S> subjectTo(Evaluator<S, Step<S>> violation) {
    return new Landscape<>(space, objective.subjectTo(violation));
  }

  /** Returns this problem with a cost that nothing beats. A search that reaches it is optimal. */
  public Landscape<S> withBestPossibleCost(double cost) {
    return new Landscape<>(space, objective.withBestPossibleCost(cost));
  }

  @Override
  public S start(RandomGenerator random) {
    S start = Values.notAnArray(space.start.apply(random));
    Values.successors(start, "neighbors or tweak", this::moves);
    return start;
  }

  /** Returns the steps to the neighbours, or to a fixed sample of a hundred tweaks. */
  @Override
  public List<Step<S>> moves(S state) {
    return candidateMoves(state, new SeededRandom(0));
  }

  @Override
  public List<Step<S>> candidateMoves(S state, RandomGenerator random) {
    return space.steps.apply(state, random);
  }

  @Override
  public @Nullable Step<S> randomMove(S state, RandomGenerator random) {
    List<Step<S>> steps = candidateMoves(state, random);
    return steps.isEmpty() ? null : steps.get(random.nextInt(steps.size()));
  }

  /** Returns a key that is the same for a step and its reverse. */
  @Override
  public long tabuKey(S state, Step<S> move) {
    int from = move.from().hashCode();
    int to = move.to().hashCode();
    return (long) Math.max(from, to) << Integer.SIZE | Integer.toUnsignedLong(Math.min(from, to));
  }

  @Override
  public Evaluator<S, Step<S>> evaluator() {
    return objective.evaluator();
  }

  @Override
  public Direction direction() {
    return objective.direction();
  }

  @Override
  public Optional<Evaluator<S, Step<S>>> hardRules() {
    return objective.hardRules();
  }

  @Override
  public double bestPossibleCost() {
    return objective.bestPossibleCost();
  }

  @Override
  public S copy(S state) {
    return state;
  }

  /**
   * A problem that has its start, and needs its steps.
   *
   * @param <S> the type of value
   */
  public static final class Start<S> {
    private final Function<RandomGenerator, S> start;

    private Start(Function<RandomGenerator, S> start) {
      this.start = start;
    }

    /** Gives each value's neighbours, always in the same order. */
    public Space<S> neighbors(Function<? super S, ? extends Iterable<? extends S>> neighbors) {
      requireNonNull(neighbors, "neighbors");
      return new Space<>(
          start,
          (state, random) ->
              Lists.transform(
                  ImmutableList.<S>copyOf(neighbors.apply(state)), to -> new Step<>(state, to)));
    }

    /**
     * Gives a value like the one passed in, taking all chance from the generator. Solvers that
     * compare many moves look at a hundred tweaks at a time.
     */
    public Space<S> tweak(BiFunction<? super S, RandomGenerator, ? extends S> tweak) {
      requireNonNull(tweak, "tweak");
      return new Space<>(
          start,
          (state, random) ->
              Numbered.sample(
                      SAMPLE,
                      random.nextLong(),
                      draw -> new Step<S>(state, tweak.apply(state, draw)))
                  .asList());
    }
  }

  /**
   * A problem that has its start and its steps, and needs its objective.
   *
   * @param <S> the type of value
   */
  public static final class Space<S> {
    private final Function<RandomGenerator, S> start;
    private final BiFunction<S, RandomGenerator, List<Step<S>>> steps;

    private Space(
        Function<RandomGenerator, S> start, BiFunction<S, RandomGenerator, List<Step<S>>> steps) {
      this.start = start;
      this.steps = steps;
    }

    /** Returns the problem of finding the value with the lowest cost. */
    public Landscape<S> minimize(Evaluator<S, Step<S>> cost) {
      return new Landscape<>(this, Objective.of(Direction.MINIMIZE, cost));
    }

    /** Returns the problem of finding the value with the highest score. */
    public Landscape<S> maximize(Evaluator<S, Step<S>> score) {
      return new Landscape<>(this, Objective.of(Direction.MAXIMIZE, score));
    }
  }
}
