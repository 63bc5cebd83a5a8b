package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.StateCodec;
import org.cairnsearch.model.Permutation.Edit;
import org.cairnsearch.model.Permutation.Insertion;
import org.cairnsearch.model.Permutation.Reversal;
import org.cairnsearch.model.Permutation.Swap;
import org.jspecify.annotations.Nullable;

/**
 * Every order of up to a million items, for tours, sequences and one-to-one placements.
 *
 * <pre>{@code
 * var problem = Permutations.of(cities).minimize(tour -> length(tour));
 * List<City> best = SimulatedAnnealing.create().solve(problem).best();
 * }</pre>
 *
 * <p>By default the moves are swaps, insertions and reversals in equal shares, and the crossover is
 * {@link #orderCrossover}. Keeping one kind of move gives an incremental evaluator that exact type.
 *
 * @param <T> the type of item
 * @param <M> the type of move
 */
public final class Permutations<T, M extends Edit<T>> extends SearchSpace<Permutation<T>, M> {
  private static final int MAX_SCRAMBLE = 8;

  private final ImmutableList<T> items;

  private Permutations(ImmutableList<T> items, List<MoveKind<Permutation<T>, M>> kinds) {
    super(kinds);
    this.items = items;
  }

  /** Returns the orders of the items, which need not be distinct. */
  public static <T> Permutations<T, Edit<T>> of(Collection<? extends T> items) {
    return mixed(Genes.<T>listOf("items", items), 1, 1, 1);
  }

  /** Returns the orders of the numbers from 0 up to the size. */
  public static Permutations<Integer, Edit<Integer>> of(int size) {
    return of(Genes.numbers("size", size));
  }

  /** Returns these orders with the three kinds of move in these shares; zero leaves one out. */
  public Permutations<T, Edit<T>> withMoveWeights(double swap, double insertion, double reversal) {
    return mixed(items, swap, insertion, reversal);
  }

  /** Returns these orders with swaps alone, which suit placements. */
  public Permutations<T, Swap<T>> swapsOnly() {
    return new Permutations<T, Swap<T>>(items, List.of(pairs("swap", 1, Swap<T>::new)));
  }

  /** Returns these orders with insertions alone, which suit sequences of jobs. */
  public Permutations<T, Insertion<T>> insertionsOnly() {
    return new Permutations<T, Insertion<T>>(items, List.of(insertions(1, Insertion<T>::new)));
  }

  /** Returns these orders with reversals alone, which suit tours. */
  public Permutations<T, Reversal<T>> reversalsOnly() {
    return new Permutations<T, Reversal<T>>(items, List.of(pairs("reversal", 1, Reversal<T>::new)));
  }

  /** Returns the state that has the items in this order, to start from. */
  public Permutation<T> stateOf(List<? extends T> order) {
    checkArgument(
        order.size() == items.size(), "order has %s items; give %s", order.size(), items.size());
    return stateOfIndexes(Genes.indexes("order", order, items));
  }

  /** Returns the state that has the items with these indexes in this order. */
  public Permutation<T> stateOfIndexes(int... order) {
    int[] checked = Genes.checked("order", order, items.size(), items.size());
    boolean[] seen = new boolean[checked.length];
    for (int index : checked) {
      checkArgument(!seen[index], "order has %s twice; give each index once", index);
      seen[index] = true;
    }
    return new Permutation<>(items, checked);
  }

  /**
   * Davis's order crossover: keeps a random run of the first parent in place, and goes on from its
   * end with the other items in the second parent's order.
   */
  public static <T> Permutation<T> orderCrossover(
      Permutation<T> first, Permutation<T> second, RandomGenerator random) {
    int size = first.size();
    if (size < 2) {
      return first.copy();
    }
    int[] child = first.order.clone();
    int from = random.nextInt(size);
    int to = random.nextInt(from, size) + 1;
    boolean[] kept = new boolean[size];
    for (int i = from; i < to; i++) {
      kept[child[i]] = true;
    }
    for (int read = to, write = to; read < to + size; read++) {
      int index = second.order[read < size ? read : read - size];
      if (!kept[index]) {
        child[write < size ? write : write - size] = index;
        write++;
      }
    }
    return first.withOrder(child);
  }

  /**
   * Goldberg and Lingle's partially mapped crossover: swaps a random run of the first parent into
   * the second, so that most items keep a position that they had in a parent.
   */
  public static <T> Permutation<T> partiallyMappedCrossover(
      Permutation<T> first, Permutation<T> second, RandomGenerator random) {
    int size = first.size();
    if (size < 2) {
      return first.copy();
    }
    int[] child = second.order.clone();
    int[] positions = new int[size];
    for (int i = 0; i < size; i++) {
      positions[child[i]] = i;
    }
    int from = random.nextInt(size);
    int to = random.nextInt(from, size) + 1;
    for (int i = from; i < to; i++) {
      int source = positions[first.order[i]];
      child[source] = child[i];
      positions[child[source]] = source;
      child[i] = first.order[i];
    }
    return first.withOrder(child);
  }

  /** A mutation that shuffles a random run of up to eight items. */
  public static <T> Permutation<T> scramble(Permutation<T> child, RandomGenerator random) {
    if (child.size() > 1) {
      int length = random.nextInt(2, Math.min(MAX_SCRAMBLE, child.size()) + 1);
      shuffle(child.order, random.nextInt(child.size() - length + 1), length, random);
    }
    return child;
  }

  private static void shuffle(int[] order, int from, int length, RandomGenerator random) {
    for (int i = 1; i < length; i++) {
      int other = from + random.nextInt(i + 1);
      int held = order[other];
      order[other] = order[from + i];
      order[from + i] = held;
    }
  }

  private static <T> Permutations<T, Edit<T>> mixed(
      ImmutableList<T> items, double swap, double insertion, double reversal) {
    List<MoveKind<Permutation<T>, Edit<T>>> kinds =
        List.of(
            pairs("swap", swap, Swap<T>::new),
            insertions(insertion, Insertion<T>::new),
            pairs("reversal", reversal, Reversal<T>::new));
    return new Permutations<>(items, kinds);
  }

  private static <T, M extends Edit<T>> MoveKind<Permutation<T>, M> pairs(
      String name, double weight, Numbered.FromPair<M> move) {
    Numbered.FromPair<M> sorted = (a, b) -> move.of(Math.min(a, b), Math.max(a, b));
    return new MoveKind<>(
        name,
        weight,
        (state, random) -> draw(state.size(), random, sorted),
        state -> Numbered.pairs(state.size(), move));
  }

  private static <T, M extends Edit<T>> MoveKind<Permutation<T>, M> insertions(
      double weight, Numbered.FromPair<M> move) {
    return new MoveKind<>(
        "insertion",
        weight,
        (state, random) -> draw(state.size(), random, move),
        state ->
            Numbered.concat(
                List.of(
                    Numbered.pairs(state.size(), move),
                    Numbered.pairs(state.size(), (low, high) -> move.of(high, low)))));
  }

  private static <M> @Nullable M draw(int size, RandomGenerator random, Numbered.FromPair<M> move) {
    if (size < 2) {
      return null;
    }
    int one = random.nextInt(size);
    return move.of(one, Genes.other(one, size, random));
  }

  @Override
  boolean contains(Permutation<T> state) {
    return items.equals(state.items);
  }

  @Override
  Permutation<T> randomState(RandomGenerator random) {
    int[] order = IntStream.range(0, items.size()).toArray();
    shuffle(order, 0, order.length, random);
    return new Permutation<>(items, order);
  }

  @Override
  Permutation<T> cross(Permutation<T> first, Permutation<T> second, RandomGenerator random) {
    return orderCrossover(first, second, random);
  }

  @Override
  long tabuKey(M move) {
    if (move instanceof Swap<?> swap) {
      return Genes.pairKey(swap.first(), swap.second());
    }
    if (move instanceof Insertion<?> insertion) {
      return Genes.pairKey(insertion.from(), insertion.to());
    }
    Reversal<?> reversal = (Reversal<?>) move;
    return Genes.pairKey(reversal.first(), reversal.last());
  }

  @Override
  StateCodec<Permutation<T>> codec() {
    return Genes.codec(items.size(), state -> state.order, this::stateOfIndexes);
  }
}
