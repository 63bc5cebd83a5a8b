package org.cairnsearch.testing;

import java.util.List;
import java.util.stream.Stream;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Move;
import org.cairnsearch.PathProblem;
import org.cairnsearch.State;

/** A right model of walking over a square grid from (0, 0), for tests to plant bugs in. */
class Plain implements PathProblem<Plain.Spot, Plain.Way> {
  static final class Spot implements State<Spot> {
    int x;
    int y;

    Spot(int x, int y) {
      this.x = x;
      this.y = y;
    }

    @Override
    public Spot copy() {
      return new Spot(x, y);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Spot that && x == that.x && y == that.y;
    }

    @Override
    public int hashCode() {
      return 1009 * x + y;
    }

    @Override
    public String toString() {
      return "(" + x + ", " + y + ")";
    }
  }

  enum Way implements Move<Spot> {
    EAST(1, 0),
    NORTH(0, 1),
    WEST(-1, 0),
    SOUTH(0, -1);

    final int dx;
    final int dy;

    Way(int dx, int dy) {
      this.dx = dx;
      this.dy = dy;
    }

    boolean undoes(Way other) {
      return dx == -other.dx && dy == -other.dy;
    }

    @Override
    public Spot apply(Spot spot) {
      spot.x += dx;
      spot.y += dy;
      return spot;
    }

    @Override
    public void undo(Spot spot) {
      spot.x -= dx;
      spot.y -= dy;
    }
  }

  /** The goal's two coordinates, which are also the highest. */
  final int far;

  Plain(int far) {
    this.far = far;
  }

  double estimate(Spot spot) {
    return 2 * far - spot.x - spot.y;
  }

  private boolean contains(int x, int y) {
    return Math.min(x, y) >= 0 && Math.max(x, y) <= far;
  }

  @Override
  public Spot start() {
    return new Spot(0, 0);
  }

  @Override
  public List<Way> moves(Spot spot) {
    return Stream.of(Way.values())
        .filter(way -> contains(spot.x + way.dx, spot.y + way.dy))
        .toList();
  }

  @Override
  public List<Way> movesAfter(Spot spot, Way previous) {
    return moves(spot).stream().filter(way -> !way.undoes(previous)).toList();
  }

  @Override
  public boolean isGoal(Spot spot) {
    return spot.x == far && spot.y == far;
  }

  @Override
  public Evaluator<Spot, Way> evaluator() {
    return this::estimate;
  }

  @Override
  public long prunableMoves(Spot spot, List<Way> moves, double estimate, double ceiling) {
    long mask = 0;
    for (int i = 0; i < moves.size(); i++) {
      Way way = moves.get(i);
      mask |= stepCost(spot, way) + estimate(way.apply(spot.copy())) >= ceiling ? 1L << i : 0;
    }
    return mask;
  }
}
