package org.cairnsearch.problems.magiccube;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.StateCodec;
import org.cairnsearch.local.Breakout;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.problems.magic.Arrangements;
import org.jspecify.annotations.Nullable;

/**
 * The diagonal magic cube as a problem for every local search, breakout and the genetic algorithm.
 * It is immutable.
 *
 * <pre>{@code
 * Cube best = MagicCube.ofOrder(5).solve().best();
 * Cube annealed = SimulatedAnnealing.create().solve(MagicCube.ofOrder(5)).best();
 * }</pre>
 *
 * <p>Every arrangement is a solution, and only a magic one is optimal. Orders 2 to 4 have none that
 * is magic.
 */
public final class MagicCube implements GeneticProblem<Cube, Swap>, ConstraintProblem<Cube, Swap> {
  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(3));

  /** Many quick choices among the repairs of a few lines beat few choices among all of them. */
  private static final int LINES_TO_REPAIR = 5;

  /** Above this, a line's error is so large that mending it exactly does too much harm. */
  private static final int LARGEST_FOR_BREAKOUT = 6;

  private final Lines lines;
  private final int size;
  private final @Nullable Objective objective;
  private final boolean paired;
  private final CubeEvaluator evaluator;
  private final CubeEvaluator violations;
  private final List<Swap> swaps;

  private MagicCube(Lines lines, @Nullable Objective objective, boolean paired) {
    this.lines = lines;
    this.size = lines.through.length;
    this.objective = objective;
    this.paired = paired;
    this.evaluator =
        new CubeEvaluator(lines.order, paired, requireNonNullElse(objective, Objective.ABS));
    this.violations =
        new CubeEvaluator(
            lines.order,
            paired,
            lines.order <= LARGEST_FOR_BREAKOUT ? Objective.ABS : Objective.SQRT);
    List<Swap> all = Arrangements.pairs(size, this::swap);
    this.swaps =
        paired ? all.stream().filter(s -> canSwap(s.first(), s.second())).distinct().toList() : all;
  }

  /** Returns the cube of an order from 1 to 100, judged by {@link Objective#ABS}. */
  public static MagicCube ofOrder(int order) {
    Cube.ARRANGEMENTS.checkOrder(order);
    return new MagicCube(new Lines(order), null, false);
  }

  /** Returns this problem with another objective. */
  public MagicCube withObjective(Objective objective) {
    return new MagicCube(lines, requireNonNull(objective, "objective"), paired);
  }

  /**
   * Returns the paired form of order 5, in which local search gets further: 63 stays in the centre,
   * and every other cell has a mate with which it sums to 126. The form includes magic cubes. A
   * start that does not have it is refused.
   */
  public MagicCube paired() {
    checkArgument(order() == Pairing.ORDER, "order is %s; only order 5 has a paired form", order());
    return new MagicCube(lines, objective, true);
  }

  /** Returns the length of a side. */
  public int order() {
    return lines.order;
  }

  /** Runs the {@link #search} for three seconds, or until the cube is magic. */
  public Result<Cube> solve() {
    return search().run();
  }

  /**
   * Returns our best search, to be given a seed or a budget: the {@link CubeTree} for order 5,
   * breakout for the other orders up to 6, and annealing above. Unless an objective was set, the
   * first two judge cubes by {@link Objective#LINES}. The tree takes nothing from a start, though
   * it keeps one that it cannot beat.
   */
  public Search<Cube, Result<Cube>> search() {
    if (order() > LARGEST_FOR_BREAKOUT) {
      return SimulatedAnnealing.create().on(this).budget(DEFAULT_BUDGET);
    }
    MagicCube problem = withObjective(requireNonNullElse(objective, Objective.LINES));
    return order() == Pairing.ORDER
        ? Search.of(problem, DEFAULT_BUDGET, run -> new TreeRounds(run, problem.evaluator).solve())
        : Breakout.create().on(problem).budget(DEFAULT_BUDGET);
  }

  @Override
  public Cube start(RandomGenerator random) {
    return paired
        ? Pairing.randomCube(random)
        : new Cube(lines, Arrangements.shuffled(size, random));
  }

  @Override
  public Evaluator<Cube, Swap> evaluator() {
    return evaluator;
  }

  /** Returns nothing: any arrangement is a solution, however few of its lines are magic. */
  @Override
  public Optional<Evaluator<Cube, Swap>> hardRules() {
    return Optional.empty();
  }

  @Override
  public double bestPossibleCost() {
    return 0;
  }

  /** Returns every swap; above order 40, as many as a list holds. */
  @Override
  public List<Swap> moves(Cube cube) {
    return swaps;
  }

  /**
   * Returns any swap, but most often one that has a chance in a good cube. Of eight tries, four are
   * to mend a line exactly, three to swap close numbers, and one is blind.
   */
  @Override
  public @Nullable Swap randomMove(Cube cube, RandomGenerator random) {
    if (size == 1) {
      return null;
    }
    int first;
    int second;
    do {
      first = random.nextInt(size);
      int[] through = lines.through[first];
      int kind = random.nextInt(8);
      int loss;
      if (kind < 4) {
        loss = cube.errors[through[random.nextInt(through.length)]];
      } else if (kind < 7) {
        int reach = 1 << random.nextInt(4);
        loss = random.nextInt(2 * reach + 1) - reach;
      } else {
        loss = cube.cells[first] - 1 - random.nextInt(size);
      }
      second = lighter(cube, first, loss);
    } while (!canSwap(first, second));
    return swap(first, second);
  }

  /** Returns the swaps that would mend one of a few wrong lines exactly, and one random move. */
  @Override
  public List<Swap> repairMoves(Cube cube, RandomGenerator random) {
    List<Swap> repairs = new ArrayList<>();
    int count = cube.errors.length;
    int line = random.nextInt(count);
    for (int seen = 0, wrong = 0; seen < count && wrong < LINES_TO_REPAIR; seen++) {
      line = line + 1 == count ? 0 : line + 1;
      if (cube.errors[line] != 0) {
        wrong++;
        for (int first : lines.cells[line]) {
          int second = lighter(cube, first, cube.errors[line]);
          if (canSwap(first, second)) {
            repairs.add(swap(first, second));
          }
        }
      }
    }
    Swap any = randomMove(cube, random);
    if (any != null) {
      repairs.add(any);
    }
    return repairs;
  }

  /** Returns the cell whose number is less by {@code loss}, or the same cell if there is none. */
  private int lighter(Cube cube, int cell, int loss) {
    int value = cube.cells[cell] - loss;
    return value >= 1 && value <= size ? cube.cellOf[value] : cell;
  }

  private boolean canSwap(int first, int second) {
    return first != second && !(paired && (first == Pairing.CENTER || second == Pairing.CENTER));
  }

  /** Each move has one form, with the lowest cell first, so that tabu search knows it again. */
  private Swap swap(int first, int second) {
    boolean mates =
        paired && Math.min(Pairing.mate(first), Pairing.mate(second)) < Math.min(first, second);
    int a = mates ? Pairing.mate(first) : first;
    int b = mates ? Pairing.mate(second) : second;
    return new Swap(Math.min(a, b), Math.max(a, b), paired);
  }

  /** Returns the number of lines. */
  @Override
  public int constraintCount() {
    return lines.cells.length;
  }

  /** Returns the line's distance from the magic sum, or above order 6 its root. */
  @Override
  public double violation(Cube cube, int line) {
    return violations.penalty(cube.errors[line]);
  }

  @Override
  public double weightedChange(Cube cube, Swap swap, double[] weights) {
    return violations.change(cube, swap, weights);
  }

  /**
   * Keeps the first parent's cells that lie on a magic line, and fills the others with the
   * remaining numbers in the second parent's order.
   */
  @Override
  public Cube crossover(Cube first, Cube second, RandomGenerator random) {
    return LineCrossover.cross(first, second, paired);
  }

  @Override
  public Optional<StateCodec<Cube>> codec() {
    return Optional.of(Cube.ARRANGEMENTS.codec(order(), cube -> cube.cells, Cube::of));
  }
}
