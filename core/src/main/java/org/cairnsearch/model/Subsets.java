package org.cairnsearch.model;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.cairnsearch.StateCodec;
import org.cairnsearch.model.Subset.Edit;
import org.cairnsearch.model.Subset.Flip;
import org.cairnsearch.model.Subset.Swap;

/**
 * Every choice among up to a million items, which is to say every string of so many bits.
 *
 * <pre>{@code
 * var problem =
 *     Subsets.of(items)
 *         .maximize(chosen -> value(chosen))
 *         .subjectTo(chosen -> Math.max(0, weight(chosen) - capacity));
 * Collection<Item> best = SimulatedAnnealing.create().solve(problem).best();
 * }</pre>
 *
 * <p>By default the moves are flips and swaps in equal shares, and the crossover is {@link
 * #uniformCrossover}.
 *
 * @param <T> the type of item
 * @param <M> the type of move
 */
public final class Subsets<T, M extends Edit<T>> extends SearchSpace<Subset<T>, M> {
  private final ImmutableList<T> items;

  private Subsets(ImmutableList<T> items, List<MoveKind<Subset<T>, M>> kinds) {
    super(kinds);
    this.items = items;
  }

  /** Returns the choices among the items, which need not be distinct. */
  public static <T> Subsets<T, Edit<T>> of(Collection<? extends T> items) {
    return mixed(Genes.<T>listOf("items", items), 1, 1);
  }

  /** Returns the strings of so many bits. Read one with {@link Subset#has}. */
  public static Subsets<Integer, Edit<Integer>> ofBits(int size) {
    return of(Genes.numbers("size", size));
  }

  /** Returns these choices with the two kinds of move in these shares; zero leaves one out. */
  public Subsets<T, Edit<T>> withMoveWeights(double flip, double swap) {
    return mixed(items, flip, swap);
  }

  /** Returns these choices with flips alone, which gives an incremental evaluator that type. */
  public Subsets<T, Flip<T>> flipsOnly() {
    return new Subsets<T, Flip<T>>(items, List.of(flips(1, Flip<T>::new)));
  }

  /** Returns the state in which these items are chosen, to start from. */
  public Subset<T> stateOf(Collection<? extends T> chosen) {
    return stateOfIndexes(Genes.indexes("chosen", chosen, items));
  }

  /** Returns the state in which the items with these indexes are chosen. */
  public Subset<T> stateOfIndexes(int... chosen) {
    int[] bits = new int[items.size()];
    for (int index : Genes.checked("chosen", chosen, chosen.length, bits.length)) {
      bits[index] = 1;
    }
    return new Subset<>(items, bits);
  }

  /** Takes each bit from either parent with equal chance. */
  public static <T> Subset<T> uniformCrossover(
      Subset<T> first, Subset<T> second, RandomGenerator random) {
    return first.withBits(Genes.uniform(first.bits, second.bits, random));
  }

  /** Takes the bits before a random cut from the first parent, and the rest from the second. */
  public static <T> Subset<T> onePointCrossover(
      Subset<T> first, Subset<T> second, RandomGenerator random) {
    return first.withBits(Genes.onePoint(first.bits, second.bits, random));
  }

  /** A mutation that flips each of n bits with a chance of 1/n. */
  public static <T> Subset<T> flipEach(Subset<T> child, RandomGenerator random) {
    Genes.changeEach(child.bits, 2, random);
    return child;
  }

  private static <T> Subsets<T, Edit<T>> mixed(ImmutableList<T> items, double flip, double swap) {
    MoveKind<Subset<T>, Edit<T>> swaps =
        new MoveKind<>(
            "swap",
            swap,
            (state, random) -> Genes.<Edit<T>>unlikePair(state.bits, random, Swap<T>::new),
            state -> Numbered.unlikePairs(state.bits, Swap<T>::new));
    return new Subsets<T, Edit<T>>(items, List.of(flips(flip, Flip<T>::new), swaps));
  }

  private static <T, M extends Edit<T>> MoveKind<Subset<T>, M> flips(
      double weight, IntFunction<M> move) {
    return new MoveKind<>(
        "flip",
        weight,
        (state, random) ->
            state.bits.length == 0 ? null : move.apply(random.nextInt(state.bits.length)),
        state -> new Numbered<>(state.bits.length, number -> move.apply((int) number)));
  }

  @Override
  boolean contains(Subset<T> state) {
    return items.equals(state.items);
  }

  @Override
  Subset<T> randomState(RandomGenerator random) {
    // Good answers may choose few items or most, so every size is as likely as any other.
    double density = random.nextDouble();
    int[] bits = new int[items.size()];
    Arrays.setAll(bits, i -> random.nextDouble() < density ? 1 : 0);
    return new Subset<>(items, bits);
  }

  @Override
  Subset<T> cross(Subset<T> first, Subset<T> second, RandomGenerator random) {
    return uniformCrossover(first, second, random);
  }

  @Override
  long tabuKey(M move) {
    return move instanceof Swap<?> swap
        ? Genes.pairKey(swap.first(), swap.second())
        : ((Flip<?>) move).index();
  }

  @Override
  StateCodec<Subset<T>> codec() {
    return Genes.codec(
        items.size(),
        state -> state.bits,
        bits -> new Subset<>(items, Genes.checked("bits", bits, items.size(), 2)));
  }
}
