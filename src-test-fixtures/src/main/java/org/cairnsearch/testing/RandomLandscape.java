package org.cairnsearch.testing;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.model.Subset;
import org.cairnsearch.model.Subsets;

/**
 * A random cost for every string of a few bits, with its optimum by enumeration, to hold a local
 * search against. Landscapes are rugged, and some are flat, negative, of mixed sign, partly
 * infinite, scaled by 10<sup>±9</sup>, maximised or under a hard rule.
 *
 * <pre>{@code
 * RandomLandscape landscape = RandomLandscape.of(seed, 8);
 * var result = solver.solve(landscape.problem(), Budget.ofSteps(1000));
 * assert result.status() != Status.OPTIMAL || result.cost() == landscape.optimum();
 * }</pre>
 */
public final class RandomLandscape {
  private static final int MAX_BITS = 20;

  /** The kinds of cost on which searches tend to trip. */
  enum Costs {
    WHOLE,
    FLAT,
    NEGATIVE,
    MIXED,
    PARTLY_INFINITE,
    TINY,
    HUGE
  }

  final int bits;
  final Direction direction;
  final boolean hasHardRule;
  private final long seed;
  private final Costs costs;
  private final int[] prices;

  RandomLandscape(int bits, long seed, Costs costs, Direction direction, boolean hasHardRule) {
    this.bits = bits;
    this.seed = seed;
    this.costs = costs;
    this.direction = direction;
    this.hasHardRule = hasHardRule;
    this.prices = new int[bits];
    RandomGenerator random = new SeededRandom(seed);
    Arrays.setAll(prices, bit -> 1 + random.nextInt(20));
  }

  /** Returns the landscape that the seed picks, over 0 to 20 bits. */
  public static RandomLandscape of(long seed, int bits) {
    checkArgument(bits >= 0 && bits <= MAX_BITS, "bits is %s; give 0 to %s", bits, MAX_BITS);
    RandomGenerator random = new SeededRandom(seed);
    return new RandomLandscape(
        bits,
        seed,
        Costs.values()[random.nextInt(Costs.values().length)],
        random.nextBoolean() ? Direction.MINIMIZE : Direction.MAXIMIZE,
        random.nextInt(3) == 0);
  }

  /** Returns a generator of landscapes with up to so many bits, which shrinks towards fewer. */
  public static Arbitrary<RandomLandscape> upTo(int bits) {
    return Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(0, bits))
        .as(RandomLandscape::of);
  }

  /** Returns the problem of finding the best string, by flipping one bit at a time. */
  public GeneticProblem<Subset<Integer>, Subset.Flip<Integer>> problem() {
    var space = Subsets.ofBits(bits).flipsOnly();
    Evaluator<Subset<Integer>, Subset.Flip<Integer>> cost = set -> cost(stringOf(set));
    var problem = direction == Direction.MINIMIZE ? space.minimize(cost) : space.maximize(cost);
    return hasHardRule ? problem.subjectTo(set -> violation(stringOf(set))) : problem;
  }

  /** Returns the best cost of a string that meets the hard rule. There is always such a string. */
  public double optimum() {
    double loss = Double.POSITIVE_INFINITY;
    for (long string = 0; string < 1L << bits; string++) {
      if (violation(string) == 0) {
        loss = Math.min(loss, direction.sign() * cost(string));
      }
    }
    return direction.sign() * loss;
  }

  /** Each bit has a price, which gives the land a slope, and each string some noise of its own. */
  double cost(long string) {
    RandomGenerator noise = new SeededRandom(seed + 1 + string);
    double whole = noise.nextInt(12);
    for (int bit = 0; bit < bits; bit++) {
      int price = prices[bit];
      whole += (string >> bit & 1) == (price & 1) ? 0 : price;
    }
    return switch (costs) {
      case WHOLE -> whole;
      case FLAT -> 7;
      case NEGATIVE -> -1 - whole;
      case MIXED -> (whole - 5 * bits) / 3;
      case PARTLY_INFINITE ->
          noise.nextInt(3) == 0 ? direction.sign() * Double.POSITIVE_INFINITY : whole;
      case TINY -> whole * 1e-9;
      case HUGE -> whole * 1e9;
    };
  }

  /** The hard rule, where there is one, allows a third of the bits to be set. */
  double violation(long string) {
    return hasHardRule ? Math.max(0, Long.bitCount(string) - bits / 3) : 0;
  }

  private static long stringOf(Subset<Integer> set) {
    return set.stream().mapToLong(bit -> 1L << bit).sum();
  }

  @Override
  public String toString() {
    return (direction + " " + costs + " costs over " + bits + " bits, seed " + seed)
        + (hasHardRule ? ", with a hard rule" : "");
  }
}
