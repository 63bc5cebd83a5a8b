package org.cairnsearch.benchmarks.local;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.Evaluator;
import org.cairnsearch.LocalProblem;
import org.cairnsearch.Move;

/** The moves of {@link HandWrittenAnnealer}, as a problem for the generic loop. */
record TwoOpt(Distances distances, Ring first)
    implements LocalProblem<Ring, TwoOpt.Crossing>, Evaluator<Ring, TwoOpt.Crossing> {

  record Crossing(int i, int j) implements Move<Ring> {
    @Override
    public Ring apply(Ring ring) {
      ring.cross(i, j);
      return ring;
    }

    @Override
    public void undo(Ring ring) {
      ring.cross(i, j);
    }
  }

  @Override
  public Ring start(RandomGenerator random) {
    return first;
  }

  @Override
  public List<Crossing> moves(Ring ring) {
    return IntStream.range(0, 2 * distances.neighbors.length).mapToObj(i -> move(ring, i)).toList();
  }

  @Override
  public Crossing randomMove(Ring ring, RandomGenerator random) {
    return move(ring, random.nextInt(2 * distances.neighbors.length));
  }

  private Crossing move(Ring ring, int index) {
    int pair = index >>> 1;
    int i = ring.positions[pair / Distances.NEIGHBORS];
    int j = ring.positions[distances.neighbors[pair]];
    if ((index & 1) != 0) {
      i = ring.before(i);
      j = ring.before(j);
    }
    return new Crossing(i, j);
  }

  @Override
  public Evaluator<Ring, Crossing> evaluator() {
    return this;
  }

  @Override
  public double evaluate(Ring ring) {
    return distances.length(ring.order);
  }

  @Override
  public double evaluateAfter(Ring ring, Crossing move, double current) {
    return current + ring.change(distances, move.i, move.j);
  }
}
