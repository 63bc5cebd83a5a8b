package org.cairnsearch.testing;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.cairnsearch.Move;
import org.cairnsearch.Problem;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.Solver;
import org.cairnsearch.State;
import org.jspecify.annotations.Nullable;

/**
 * A problem that a solver's contract sets, with its answer known and its evaluations watched. Every
 * family's states are one mutable number.
 */
abstract class Toy implements Problem<Toy.Cell, Toy.Jump> {
  /** More evaluations than any budget of the contract allows. */
  private static final long RUNAWAY = 20_000_000;

  /** The state. */
  static final class Cell implements State<Cell> {
    long number;

    Cell(long number) {
      this.number = number;
    }

    @Override
    public Cell copy() {
      return new Cell(number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell that && number == that.number;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(number);
    }

    @Override
    public String toString() {
      return "cell " + number;
    }
  }

  /** The move, which flips some bits of the number. Only paths use its cost. */
  record Jump(long bits, double cost) implements Move<Cell> {
    @Override
    public Cell apply(Cell cell) {
      cell.number ^= bits;
      return cell;
    }

    @Override
    public void undo(Cell cell) {
      cell.number ^= bits;
    }
  }

  /** The problems of one family, as one solver searches them. */
  interface Family {
    /** Returns a problem that can be searched to its end, of any awkward kind. */
    Toy small(long seed);

    /** Returns a problem that no budget of the contract is enough for. */
    Toy endless(long seed);

    /** Returns a problem whose only solution is so many moves away, if the family has such. */
    default @Nullable Toy deep(int moves) {
      return null;
    }

    Search<Cell, ? extends Result<Cell>> search(Solver solver, Toy toy);
  }

  /** The same object each time, so that a solver that changes it is found out. */
  final Cell start;

  final AtomicLong evaluations = new AtomicLong();

  /** Sees each evaluation, and may change it, throw, or let time pass. */
  DoubleUnaryOperator tap = value -> value;

  Toy(long start) {
    this.start = new Cell(start);
  }

  final double watched(double value) {
    if (evaluations.incrementAndGet() > RUNAWAY) {
      throw new AssertionError("The solver is still running after " + RUNAWAY + " evaluations.");
    }
    return tap.applyAsDouble(value);
  }

  /** Returns the cost of the best solution, or NaN if there is none. */
  abstract double optimum();

  /** Returns what the result's solution really costs, or NaN if it is no solution. */
  abstract double trueCost(Result<Cell> result);

  /** Returns whether the start is a solution as it stands. */
  abstract boolean startsSolved();

  /** Returns why a result that agrees with the oracle is wrong all the same, if it is. */
  @Nullable String fault(Result<Cell> result) {
    return null;
  }
}
