package org.cairnsearch.problems.adjacency;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cairnsearch.Direction;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.problems.adjacency.Plan.Exchange;

/** The search for the plan that leaves the side to move with the largest lead. */
final class Planning implements GeneticProblem<Plan, Exchange> {
  private static final int CROSSOVER_TRIES = 3;

  private final Position position;
  private final byte[] allowed;
  private final int length;

  /** Plans so many moves, among the given empty cells. */
  Planning(Position position, long cells, int length) {
    this.position = position;
    this.length = length;
    allowed = new byte[Long.bitCount(cells)];
    long rest = cells;
    for (int i = 0; i < allowed.length; i++, rest &= rest - 1) {
      allowed[i] = (byte) Long.numberOfTrailingZeros(rest);
    }
  }

  @Override
  public Plan start(RandomGenerator random) {
    byte[] cells = allowed.clone();
    for (int i = 0; i < length; i++) {
      ByteArrays.swap(cells, i, random.nextInt(i, cells.length));
    }
    return new Plan(Arrays.copyOf(cells, length));
  }

  @Override
  public List<Exchange> moves(Plan plan) {
    List<Exchange> moves = new ArrayList<>();
    for (byte planned : plan.cells) {
      for (byte cell : allowed) {
        moves.add(new Exchange(planned, cell));
      }
    }
    return moves;
  }

  @Override
  public Exchange randomMove(Plan plan, RandomGenerator random) {
    return new Exchange(
        plan.cells[random.nextInt(length)], allowed[random.nextInt(allowed.length)]);
  }

  /** One-point crossover. If every try would repeat a cell, the child is the first parent. */
  @Override
  public Plan crossover(Plan first, Plan second, RandomGenerator random) {
    for (int i = 0; i < CROSSOVER_TRIES && length > 1; i++) {
      int cut = random.nextInt(1, length);
      Plan child = first.copy();
      System.arraycopy(second.cells, cut, child.cells, cut, length - cut);
      long used = 0;
      for (byte cell : child.cells) {
        used |= 1L << cell;
      }
      if (Long.bitCount(used) == length) {
        return child;
      }
    }
    return first.copy();
  }

  @Override
  public Evaluator<Plan, Exchange> evaluator() {
    return this::finalLead;
  }

  private double finalLead(Plan plan) {
    long x = position.x;
    long empty = position.empty;
    boolean byX = position.xToMove;
    for (byte cell : plan.cells) {
      empty &= ~(1L << cell);
      x = Position.marksOfXAfter(x, empty, byX, Mark.of(cell));
      byX = !byX;
    }
    return position.sideToMove().signed(Outlook.lead(x, ~empty));
  }

  @Override
  public Direction direction() {
    return Direction.MAXIMIZE;
  }
}
