package org.cairnsearch.testing;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.State;
import org.cairnsearch.StateCodec;
import org.cairnsearch.TreeProblem;
import org.jspecify.annotations.Nullable;

/**
 * A random tree problem that knows its own answer, for testing a solver: take or leave each item.
 *
 * <p>The seed picks the direction, the scale and signs of the values, whether the bag must be
 * filled exactly (which brings dead ends, and instances with no solution), and whether there is a
 * bound, a guide or a dominance key. The answer comes from trying every subset.
 */
public final class RandomKnapsack
    implements TreeProblem<RandomKnapsack.Bag, RandomKnapsack.Choice> {
  private static final int MAX_ITEMS = 24;

  private final long seed;
  private final int[] weights;
  private final double[] values;
  private final int capacity;
  private final Direction direction;
  private final boolean exactFit;
  private final boolean bounded;
  private final boolean guided;
  private final boolean keyed;

  private RandomKnapsack(long seed, int items) {
    this.seed = seed;
    RandomGenerator random = new SeededRandom(seed);
    direction = random.nextBoolean() ? Direction.MINIMIZE : Direction.MAXIMIZE;
    double scale = new double[] {1, 1, 1e-9, 1e9}[random.nextInt(4)];
    int lowest = new int[] {0, -10, -20}[random.nextInt(3)];
    weights = new int[items];
    values = new double[items];
    for (int item = 0; item < items; item++) {
      weights[item] = random.nextInt(12);
      values[item] = scale * (lowest + random.nextInt(21));
    }
    capacity = random.nextInt(Arrays.stream(weights).sum() + 2);
    exactFit = random.nextInt(3) == 0;
    bounded = random.nextInt(4) > 0;
    guided = random.nextBoolean();
    keyed = random.nextBoolean();
  }

  /** Returns the knapsack that the seed gives, with 0 to 24 items. */
  public static RandomKnapsack of(long seed, int items) {
    checkArgument(items >= 0 && items <= MAX_ITEMS, "items is %s; give 0 to %s", items, MAX_ITEMS);
    return new RandomKnapsack(seed, items);
  }

  /** Returns a generator of knapsacks with up to so many items, which shrinks towards fewer. */
  public static Arbitrary<RandomKnapsack> upTo(int items) {
    return Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(0, items))
        .as(RandomKnapsack::of);
  }

  /** Returns the value of the best solution, or the worst infinity if there is none. */
  public double optimum() {
    double least = Double.POSITIVE_INFINITY;
    for (int taken = 0; taken < 1 << weights.length; taken++) {
      if (exactFit ? weight(taken) == capacity : weight(taken) <= capacity) {
        least = Math.min(least, direction.sign() * value(taken));
      }
    }
    return direction.sign() * least;
  }

  private int weight(int taken) {
    int sum = 0;
    for (int rest = taken; rest != 0; rest &= rest - 1) {
      sum += weights[Integer.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  private double value(int taken) {
    double sum = 0;
    for (int rest = taken; rest != 0; rest &= rest - 1) {
      sum += values[Integer.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  @Override
  public Bag start() {
    return new Bag(0, 0);
  }

  @Override
  public List<Choice> moves(Bag bag) {
    if (bag.decided == weights.length) {
      return List.of();
    }
    Choice leave = new Choice(bag.decided, false);
    boolean fits = weight(bag.taken) + weights[bag.decided] <= capacity;
    return fits ? List.of(leave, new Choice(bag.decided, true)) : List.of(leave);
  }

  @Override
  public boolean isComplete(Bag bag) {
    return bag.decided == weights.length && (!exactFit || weight(bag.taken) == capacity);
  }

  @Override
  public Direction direction() {
    return direction;
  }

  @Override
  public Evaluator<Bag, Choice> evaluator() {
    return bag -> value(bag.taken);
  }

  @Override
  public Evaluator<Bag, Choice> bound() {
    return bounded ? this::withEveryGainThatFits : TreeProblem.super.bound();
  }

  private double withEveryGainThatFits(Bag bag) {
    int room = capacity - weight(bag.taken);
    int gains = 0;
    for (int item = bag.decided; item < weights.length; item++) {
      gains |= direction.sign() * values[item] < 0 && weights[item] <= room ? 1 << item : 0;
    }
    return value(bag.taken | gains);
  }

  @Override
  public Optional<Evaluator<Bag, Choice>> guide() {
    return guided ? Optional.of(bag -> weight(bag.taken) % 3) : Optional.empty();
  }

  @Override
  public @Nullable Object dominanceKey(Bag bag) {
    return keyed ? List.of(bag.decided, weight(bag.taken)) : null;
  }

  @Override
  public Optional<StateCodec<Bag>> codec() {
    return Optional.of(
        new StateCodec<>() {
          @Override
          public void write(Bag bag, DataOutput out) throws IOException {
            out.writeInt(bag.decided);
            out.writeInt(bag.taken);
          }

          @Override
          public Bag read(DataInput in) throws IOException {
            return new Bag(in.readInt(), in.readInt());
          }
        });
  }

  @Override
  public String toString() {
    return "RandomKnapsack.of(" + seed + "L, " + weights.length + ")";
  }

  /** The decisions on the first so many items, which moves change in place. */
  public static final class Bag implements State<Bag> {
    private int decided;
    private int taken;

    private Bag(int decided, int taken) {
      this.decided = decided;
      this.taken = taken;
    }

    @Override
    public Bag copy() {
      return new Bag(decided, taken);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bag that && decided == that.decided && taken == that.taken;
    }

    @Override
    public int hashCode() {
      return 31 * taken + decided;
    }

    @Override
    public String toString() {
      return Integer.toBinaryString(taken) + " of " + decided + " items";
    }
  }

  /**
   * The decision on one item. It throws if it is made or taken back out of turn.
   *
   * @param item the item, from 0
   * @param take whether it goes into the bag
   */
  public record Choice(int item, boolean take) implements Move<Bag> {
    @Override
    public Bag apply(Bag bag) {
      checkArgument(bag.decided++ == item, "%s was applied out of turn", this);
      bag.taken |= take ? 1 << item : 0;
      return bag;
    }

    @Override
    public void undo(Bag bag) {
      checkArgument(--bag.decided == item, "%s was undone out of turn", this);
      bag.taken &= ~(1 << item);
    }
  }
}
