package org.cairnsearch.testing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.GeneticSolver;
import org.cairnsearch.LocalSolver;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Solver;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.testing.RandomLandscape.Costs;
import org.jspecify.annotations.Nullable;

/** A landscape, for local search, breakout and genetic algorithms. */
final class LocalToy extends Toy
    implements GeneticProblem<Toy.Cell, Toy.Jump>, ConstraintProblem<Toy.Cell, Toy.Jump> {
  private static final int ENDLESS_BITS = 60;

  static final Family FAMILY =
      new Family() {
        @Override
        public Toy small(long seed) {
          return new LocalToy(RandomLandscape.of(seed, Math.floorMod(seed, 9)), seed);
        }

        @Override
        public Toy endless(long seed) {
          return large(seed, Costs.WHOLE);
        }

        @Override
        public Search<Cell, Result<Cell>> search(Solver solver, Toy toy) {
          LocalToy local = (LocalToy) toy;
          if (solver instanceof Breakout breakout) {
            return breakout.on(local);
          }
          return solver instanceof LocalSolver walker
              ? walker.on(local)
              : ((GeneticSolver) solver).on(local);
        }
      };

  final RandomLandscape landscape;

  /** What {@code evaluateAfter} is wrong by. */
  double error;

  private final List<Jump> flips;
  private final boolean bounded;
  private final Set<Long> evaluated = ConcurrentHashMap.newKeySet();
  private final Set<Long> visited = ConcurrentHashMap.newKeySet();

  private LocalToy(RandomLandscape landscape, long seed) {
    super(new SeededRandom(seed).nextLong(1L << landscape.bits));
    this.landscape = landscape;
    this.bounded = landscape.bits < ENDLESS_BITS && seed % 2 == 0;
    this.flips = IntStream.range(0, landscape.bits).mapToObj(i -> new Jump(1L << i, 0)).toList();
  }

  static LocalToy large(long seed, Costs costs) {
    return new LocalToy(
        new RandomLandscape(ENDLESS_BITS, seed, costs, Direction.MINIMIZE, false), seed);
  }

  /** Half of the starts are the problem's own object, and the others make a population. */
  @Override
  public Cell start(RandomGenerator random) {
    return random.nextBoolean() ? start : new Cell(random.nextLong(1L << landscape.bits));
  }

  @Override
  public List<Jump> moves(Cell cell) {
    if (evaluated.contains(cell.number)) {
      visited.add(cell.number);
    }
    return flips;
  }

  @Override
  public Evaluator<Cell, Jump> evaluator() {
    return new Evaluator<>() {
      @Override
      public double evaluate(Cell cell) {
        return cost(cell.number);
      }

      @Override
      public double evaluateAfter(Cell cell, Jump flip, double current) {
        return cost(cell.number ^ flip.bits()) + error;
      }
    };
  }

  private double cost(long string) {
    evaluated.add(string);
    return watched(landscape.cost(string));
  }

  @Override
  public Direction direction() {
    return landscape.direction;
  }

  @Override
  public Optional<Evaluator<Cell, Jump>> hardRules() {
    return landscape.hasHardRule
        ? Optional.of(cell -> landscape.violation(cell.number))
        : Optional.empty();
  }

  /** Half of the small landscapes let a solver prove a solution optimal. */
  @Override
  public double bestPossibleCost() {
    return bounded ? optimum() : direction().sign() * Double.NEGATIVE_INFINITY;
  }

  @Override
  public Cell crossover(Cell first, Cell second, RandomGenerator random) {
    long mask = random.nextLong();
    return new Cell((first.number & mask) | (second.number & ~mask));
  }

  @Override
  public Cell mutate(Cell child, RandomGenerator random) {
    return flips.isEmpty() ? child : flips.get(random.nextInt(flips.size())).apply(child);
  }

  @Override
  public int constraintCount() {
    return landscape.bits;
  }

  @Override
  public double violation(Cell cell, int bit) {
    return cell.number >> bit & 1;
  }

  @Override
  public double weightedChange(Cell cell, Jump flip, double[] weights) {
    int bit = Long.numberOfTrailingZeros(flip.bits());
    return watched(weights[bit] * (1 - 2 * violation(cell, bit)));
  }

  @Override
  double optimum() {
    return landscape.optimum();
  }

  @Override
  double trueCost(Result<Cell> result) {
    long string = result.best().number;
    return landscape.violation(string) > 0 ? Double.NaN : landscape.cost(string);
  }

  @Override
  boolean startsSolved() {
    return landscape.violation(start.number) == 0;
  }

  @Override
  @Nullable String fault(Result<Cell> result) {
    double violation = landscape.violation(result.best().number);
    if (result.violation() != violation || result.hasSolution() != (violation == 0)) {
      return "its state breaks the hard rule by " + violation;
    }
    double sign = direction().sign();
    for (long string : visited) {
      double other = landscape.violation(string);
      if (other == violation
          ? sign * landscape.cost(string) < sign * result.cost()
          : other < violation) {
        return "it stood on the better cell " + string + ", at " + landscape.cost(string);
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return landscape.toString();
  }
}
