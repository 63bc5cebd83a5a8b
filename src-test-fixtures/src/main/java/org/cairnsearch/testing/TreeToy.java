package org.cairnsearch.testing;

import java.util.List;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.TreeProblem;
import org.cairnsearch.TreeSolver;
import org.cairnsearch.testing.RandomLandscape.Costs;

/**
 * A landscape's bits decided one at a time, with dead ends where its hard rule breaks. A state is
 * the bits so far behind a leading 1.
 */
class TreeToy extends Toy implements TreeProblem<Toy.Cell, Toy.Jump> {
  private static final int ENDLESS_BITS = 40;

  static final Family FAMILY =
      new Family() {
        @Override
        public Toy small(long seed) {
          return new TreeToy(RandomLandscape.of(seed, Math.floorMod(seed, 9)));
        }

        @Override
        public Toy endless(long seed) {
          return new TreeToy(
              new RandomLandscape(ENDLESS_BITS, seed, Costs.WHOLE, Direction.MINIMIZE, false));
        }

        @Override
        public Toy deep(int moves) {
          return new Stalk(moves);
        }

        @Override
        public Search<Cell, Result<Cell>> search(Solver solver, Toy toy) {
          return ((TreeSolver) solver).on((TreeToy) toy);
        }
      };

  private final RandomLandscape landscape;
  private final double sign;

  private TreeToy(RandomLandscape landscape) {
    super(1);
    this.landscape = landscape;
    this.sign = landscape.direction.sign();
  }

  @Override
  public Cell start() {
    return start;
  }

  @Override
  public boolean isComplete(Cell cell) {
    return cell.number >> landscape.bits != 0;
  }

  @Override
  public List<Jump> moves(Cell cell) {
    long number = cell.number;
    return landscape.violation(number ^ Long.highestOneBit(number)) > 0
        ? List.of()
        : List.of(new Jump(number ^ (2 * number), 0), new Jump(number ^ (2 * number + 1), 0));
  }

  @Override
  public Evaluator<Cell, Jump> evaluator() {
    return cell -> watched(cost(cell.number));
  }

  /** Exact at every third node, a little loose at the next, and of no help at the others. */
  @Override
  public Evaluator<Cell, Jump> bound() {
    return cell -> {
      long slack = cell.number % 3;
      double loss =
          landscape.bits == ENDLESS_BITS || slack == 2
              ? Double.NEGATIVE_INFINITY
              : leastLoss(cell.number);
      return watched(sign * (Double.isFinite(loss) ? loss - slack * Math.abs(loss) / 4 : loss));
    };
  }

  @Override
  public Direction direction() {
    return landscape.direction;
  }

  double cost(long complete) {
    long string = complete ^ (1L << landscape.bits);
    return landscape.violation(string) > 0
        ? sign * Double.POSITIVE_INFINITY
        : landscape.cost(string);
  }

  private double leastLoss(long number) {
    return isComplete(new Cell(number))
        ? sign * cost(number)
        : Math.min(leastLoss(2 * number), leastLoss(2 * number + 1));
  }

  @Override
  double optimum() {
    return orNaN(sign * leastLoss(1));
  }

  @Override
  double trueCost(Result<Cell> result) {
    return isComplete(result.best()) ? orNaN(cost(result.best().number)) : Double.NaN;
  }

  @Override
  boolean startsSolved() {
    return isComplete(start) && Double.isFinite(cost(start.number));
  }

  private static double orNaN(double cost) {
    return Double.isInfinite(cost) ? Double.NaN : cost;
  }

  @Override
  public String toString() {
    return "the tree of " + landscape;
  }

  /** A tree without branches, whose states count the decisions. */
  private static final class Stalk extends TreeToy {
    private final int length;

    Stalk(int length) {
      super(new RandomLandscape(0, 0, Costs.FLAT, Direction.MINIMIZE, false));
      this.length = length;
    }

    @Override
    public boolean isComplete(Cell cell) {
      return cell.number > length;
    }

    @Override
    public List<Jump> moves(Cell cell) {
      return List.of(new Jump(cell.number ^ (cell.number + 1), 0));
    }

    @Override
    public Evaluator<Cell, Jump> bound() {
      return cell -> watched(length);
    }

    @Override
    double cost(long complete) {
      return length;
    }

    @Override
    double optimum() {
      return length;
    }

    @Override
    public String toString() {
      return "a tree of one branch, " + length + " decisions deep";
    }
  }
}
