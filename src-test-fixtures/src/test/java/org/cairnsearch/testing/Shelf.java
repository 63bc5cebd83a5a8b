package org.cairnsearch.testing;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.ConstraintProblem;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.Move;
import org.cairnsearch.State;

/**
 * A right model of ordering the numbers from 0, for tests to plant bugs in. The cost is each
 * number's weight times its position, and the hard rule is that 0 does not come last.
 */
class Shelf
    implements GeneticProblem<Shelf.Row, Shelf.Swap>, ConstraintProblem<Shelf.Row, Shelf.Swap> {
  static final int SIZE = 6;

  static class Row implements State<Row> {
    final int[] items;

    Row(int... items) {
      this.items = items;
    }

    Row swap(int i, int j) {
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
      return this;
    }

    @Override
    public Row copy() {
      return new Row(items.clone());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Row that && Arrays.equals(items, that.items);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(items);
    }

    @Override
    public String toString() {
      return Arrays.toString(items);
    }
  }

  static class Swap implements Move<Row> {
    int i;
    int j;

    Swap(int i, int j) {
      this.i = i;
      this.j = j;
    }

    @Override
    public Row apply(Row row) {
      return row.swap(i, j);
    }

    @Override
    public void undo(Row row) {
      row.swap(i, j);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Swap that && i == that.i && j == that.j;
    }

    @Override
    public int hashCode() {
      return i * SIZE + j;
    }

    @Override
    public String toString() {
      return i + "<>" + j;
    }
  }

  Row row(int[] items) {
    return new Row(items);
  }

  Swap swap(int i, int j) {
    return new Swap(i, j);
  }

  double weight(int item) {
    return item + 1;
  }

  double cost(Row row) {
    return IntStream.range(0, SIZE).mapToDouble(i -> i * weight(row.items[i])).sum();
  }

  double costAfter(Row row, Swap swap, double current) {
    return current + (swap.j - swap.i) * (weight(row.items[swap.i]) - weight(row.items[swap.j]));
  }

  @Override
  public Row start(RandomGenerator random) {
    Row row = row(IntStream.range(0, SIZE).toArray());
    for (int i = 1; i < SIZE; i++) {
      row.swap(i, random.nextInt(i + 1));
    }
    return row;
  }

  @Override
  public List<Swap> moves(Row row) {
    List<Swap> moves = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      for (int j = i + 1; j < SIZE; j++) {
        moves.add(swap(i, j));
      }
    }
    return moves;
  }

  @Override
  public Evaluator<Row, Swap> evaluator() {
    return new Evaluator<>() {
      @Override
      public double evaluate(Row row) {
        return cost(row);
      }

      @Override
      public double evaluateAfter(Row row, Swap swap, double current) {
        return costAfter(row, swap, current);
      }
    };
  }

  @Override
  public Optional<Evaluator<Row, Swap>> hardRules() {
    return Optional.of(row -> row.items[SIZE - 1] == 0 ? 1 : 0);
  }

  @Override
  public int constraintCount() {
    return SIZE;
  }

  @Override
  public double violation(Row row, int position) {
    return Math.abs(row.items[position] - (SIZE - 1 - position));
  }

  @Override
  public Row crossover(Row first, Row second, RandomGenerator random) {
    return mix(first.copy(), second, random);
  }

  /** Moves one of the other's items to where the other has it. */
  static Row mix(Row child, Row other, RandomGenerator random) {
    int position = random.nextInt(SIZE);
    return child.swap(position, Ints.indexOf(child.items, other.items[position]));
  }
}
