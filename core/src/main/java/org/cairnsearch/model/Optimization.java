package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Move;
import org.cairnsearch.Neighborhood;
import org.cairnsearch.NeighborhoodProblem;
import org.cairnsearch.State;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TabuProblem;
import org.jspecify.annotations.Nullable;

/**
 * A ready-made {@link SearchSpace} with an objective: a problem for every local solver and for the
 * genetic algorithm, with a codec for checkpoints. Instances are immutable.
 *
 * <pre>{@code
 * var problem =
 *     Subsets.of(items)
 *         .maximize(chosen -> value(chosen))
 *         .subjectTo(chosen -> Math.max(0, weight(chosen) - capacity));
 * }</pre>
 *
 * @param <S> the type of state
 * @param <M> the type of move
 */
public final class Optimization<S extends State<S>, M extends Move<S>>
    implements GeneticProblem<S, M>, NeighborhoodProblem<S, M>, TabuProblem<S, M> {
  private static final int MAX_CANDIDATES = 1 << 20;

  private final SearchSpace<S, M> space;
  private final Objective<S, M> objective;
  private final Crossover<S> crossover;
  private final @Nullable BiFunction<S, RandomGenerator, S> mutation;

  Optimization(
      SearchSpace<S, M> space,
      Objective<S, M> objective,
      Crossover<S> crossover,
      @Nullable BiFunction<S, RandomGenerator, S> mutation) {
    this.space = space;
    this.objective = objective;
    this.crossover = crossover;
    this.mutation = mutation;
  }

  /**
   * Returns this problem with a hard rule, given as how far a state breaks it: zero if it does not,
   * and else more. Several rules are added up, and are then always evaluated in full.
   */
  public Optimization<S, M> subjectTo(Evaluator<S, M> violation) {
    return new Optimization<>(space, objective.subjectTo(violation), crossover, mutation);
  }

  /** Returns this problem with a cost that nothing beats. A search that reaches it is optimal. */
  public Optimization<S, M> withBestPossibleCost(double cost) {
    return new Optimization<>(space, objective.withBestPossibleCost(cost), crossover, mutation);
  }

  /** Returns this problem with a crossover, such as {@code Subsets::onePointCrossover}. */
  public Optimization<S, M> withCrossover(Crossover<S> crossover) {
    return new Optimization<>(space, objective, requireNonNull(crossover, "crossover"), mutation);
  }

  /**
   * Returns this problem with a mutation, such as {@code Permutations::scramble}, that changes a
   * child and returns it. By default a mutation is one random move.
   */
  public Optimization<S, M> withMutation(BiFunction<S, RandomGenerator, S> mutation) {
    return new Optimization<>(space, objective, crossover, requireNonNull(mutation, "mutation"));
  }

  @Override
  public S start(RandomGenerator random) {
    return space.randomState(random);
  }

  @Override
  public S copy(S state) {
    checkArgument(
        space.contains(state),
        "The state %s was made from other items than this problem; use its space's stateOf",
        state);
    return state.copy();
  }

  @Override
  public List<M> moves(S state) {
    return space.allMoves(state).asList();
  }

  /** Returns all the moves, or a sample of about a million if there are more. */
  @Override
  public List<M> candidateMoves(S state, RandomGenerator random) {
    Numbered<M> all = space.allMoves(state);
    if (all.size() <= MAX_CANDIDATES) {
      return all.asList();
    }
    return Numbered.sample(
            MAX_CANDIDATES, random.nextLong(), draw -> all.get().apply(draw.nextLong(all.size())))
        .asList();
  }

  @Override
  public @Nullable M randomMove(S state, RandomGenerator random) {
    return space.randomMove(state, random);
  }

  @Override
  public List<Neighborhood<S, M>> neighborhoods() {
    return space.kinds.stream()
        .map(kind -> Neighborhood.of(kind.name(), kind.weight(), kind.draw()))
        .toList();
  }

  @Override
  public long tabuKey(S state, M move) {
    return space.tabuKey(move);
  }

  @Override
  public S crossover(S first, S second, RandomGenerator random) {
    return crossover.cross(first, second, random);
  }

  @Override
  public S mutate(S child, RandomGenerator random) {
    return mutation == null
        ? GeneticProblem.super.mutate(child, random)
        : mutation.apply(child, random);
  }

  @Override
  public Evaluator<S, M> evaluator() {
    return objective.evaluator();
  }

  @Override
  public Direction direction() {
    return objective.direction();
  }

  @Override
  public Optional<Evaluator<S, M>> hardRules() {
    return objective.hardRules();
  }

  @Override
  public double bestPossibleCost() {
    return objective.bestPossibleCost();
  }

  @Override
  public Optional<StateCodec<S>> codec() {
    return Optional.of(space.codec());
  }
}
