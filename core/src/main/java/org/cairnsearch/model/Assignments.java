package org.cairnsearch.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cairnsearch.StateCodec;
import org.cairnsearch.model.Assignment.Change;
import org.cairnsearch.model.Assignment.Edit;
import org.cairnsearch.model.Assignment.Swap;

/**
 * Every way to give each key one of the values, for rosters, colourings and packings. There may be
 * up to a million of each.
 *
 * <pre>{@code
 * var problem =
 *     Assignments.of(shifts, nurses)
 *         .minimize(roster -> unfairness(roster))
 *         .subjectTo(roster -> doubleShifts(roster));
 * Map<Shift, Nurse> best = SimulatedAnnealing.create().solve(problem).best();
 * }</pre>
 *
 * <p>By default the moves are changes and swaps in equal shares, and the crossover is {@link
 * #uniformCrossover}.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 * @param <M> the type of move
 */
public final class Assignments<K, V, M extends Edit<K, V>>
    extends SearchSpace<Assignment<K, V>, M> {
  /** Holds the keys and the values that all states share. */
  private final Assignment<K, V> blank;

  private Assignments(Assignment<K, V> blank, List<MoveKind<Assignment<K, V>, M>> kinds) {
    super(kinds);
    this.blank = blank;
  }

  /** Returns the assignments of the values to the keys, which must be distinct. */
  public static <K, V> Assignments<K, V, Edit<K, V>> of(
      Collection<? extends K> keys, Collection<? extends V> values) {
    checkArgument(keys.isEmpty() || !values.isEmpty(), "values is empty; give at least one");
    Map<K, Integer> indexes = new LinkedHashMap<>();
    for (K key : Genes.<K>listOf("keys", keys)) {
      checkArgument(
          indexes.put(key, indexes.size()) == null, "keys has %s twice; give each once", key);
    }
    return mixed(
        new Assignment<>(
            ImmutableMap.copyOf(indexes), Genes.<V>listOf("values", values), new int[keys.size()]),
        1,
        1);
  }

  /** Returns the assignments in which keys and values are numbers from 0 up to these counts. */
  public static Assignments<Integer, Integer, Edit<Integer, Integer>> of(int keys, int values) {
    return of(Genes.numbers("keys", keys), Genes.numbers("values", values));
  }

  /** Returns these assignments with the two kinds of move in these shares; zero leaves one out. */
  public Assignments<K, V, Edit<K, V>> withMoveWeights(double change, double swap) {
    return mixed(blank, change, swap);
  }

  /**
   * Returns these assignments with changes alone, which gives an incremental evaluator that type.
   */
  public Assignments<K, V, Change<K, V>> changesOnly() {
    return new Assignments<K, V, Change<K, V>>(blank, List.of(changes(1, change -> change)));
  }

  /** Returns the state in which each key has its value in the map, to start from. */
  public Assignment<K, V> stateOf(Map<? extends K, ? extends V> values) {
    Map<V, Integer> options = new HashMap<>();
    for (int i = 0; i < blank.options.size(); i++) {
      options.putIfAbsent(blank.options.get(i), i);
    }
    int[] choices = new int[blank.choices.length];
    blank.indexes.forEach(
        (key, index) -> {
          Integer choice = options.get(values.get(key));
          if (choice == null) {
            throw new IllegalArgumentException(
                "values has " + values.get(key) + " for " + key + "; give one of the values");
          }
          choices[index] = choice;
        });
    return blank.withChoices(choices);
  }

  /** Returns the state in which the keys have the values with these indexes. */
  public Assignment<K, V> stateOfIndexes(int... choices) {
    return blank.withChoices(
        Genes.checked("choices", choices, blank.choices.length, blank.options.size()));
  }

  /** Takes each key's value from either parent with equal chance. */
  public static <K, V> Assignment<K, V> uniformCrossover(
      Assignment<K, V> first, Assignment<K, V> second, RandomGenerator random) {
    return first.withChoices(Genes.uniform(first.choices, second.choices, random));
  }

  /** Takes the values before a random cut from the first parent, and the rest from the second. */
  public static <K, V> Assignment<K, V> onePointCrossover(
      Assignment<K, V> first, Assignment<K, V> second, RandomGenerator random) {
    return first.withChoices(Genes.onePoint(first.choices, second.choices, random));
  }

  /** A mutation that gives each of n keys another value with a chance of 1/n. */
  public static <K, V> Assignment<K, V> changeEach(Assignment<K, V> child, RandomGenerator random) {
    Genes.changeEach(child.choices, child.options.size(), random);
    return child;
  }

  private static <K, V> Assignments<K, V, Edit<K, V>> mixed(
      Assignment<K, V> blank, double change, double swap) {
    MoveKind<Assignment<K, V>, Edit<K, V>> changes = changes(change, move -> move);
    MoveKind<Assignment<K, V>, Edit<K, V>> swaps =
        new MoveKind<>(
            "swap",
            swap,
            (state, random) -> Genes.<Edit<K, V>>unlikePair(state.choices, random, Swap<K, V>::new),
            state -> Numbered.unlikePairs(state.choices, Swap<K, V>::new));
    return new Assignments<>(blank, List.of(changes, swaps));
  }

  private static <K, V, M extends Edit<K, V>> MoveKind<Assignment<K, V>, M> changes(
      double weight, Function<Change<K, V>, M> widen) {
    return new MoveKind<>(
        "change",
        weight,
        (state, random) ->
            changeCount(state) == 0
                ? null
                : widen.apply(
                    change(
                        state,
                        random.nextInt(state.choices.length),
                        random.nextInt(state.options.size() - 1))),
        state ->
            new Numbered<>(
                changeCount(state),
                number -> {
                  int keys = state.choices.length;
                  return widen.apply(change(state, (int) (number % keys), (int) (number / keys)));
                }));
  }

  private static long changeCount(Assignment<?, ?> state) {
    return state.choices.length * (state.options.size() - 1L);
  }

  /** Returns the change of the key to one of the values that it does not have, by number. */
  private static <K, V> Change<K, V> change(Assignment<K, V> state, int key, int other) {
    int from = state.choices[key];
    return new Change<>(key, from, other < from ? other : other + 1);
  }

  @Override
  boolean contains(Assignment<K, V> state) {
    return blank.indexes.equals(state.indexes) && blank.options.equals(state.options);
  }

  @Override
  Assignment<K, V> randomState(RandomGenerator random) {
    int[] choices = new int[blank.choices.length];
    Arrays.setAll(choices, i -> random.nextInt(blank.options.size()));
    return blank.withChoices(choices);
  }

  @Override
  Assignment<K, V> cross(Assignment<K, V> first, Assignment<K, V> second, RandomGenerator random) {
    return uniformCrossover(first, second, random);
  }

  @Override
  long tabuKey(M move) {
    return move instanceof Swap<?, ?> swap
        ? Genes.pairKey(swap.first(), swap.second())
        : ((Change<?, ?>) move).key();
  }

  @Override
  StateCodec<Assignment<K, V>> codec() {
    return Genes.codec(blank.choices.length, state -> state.choices, this::stateOfIndexes);
  }
}
