package org.cairnsearch.examples.grid;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Packing;
import org.cairnsearch.PathProblem;

/**
 * The problem: the shortest route between two free cells.
 *
 * @param grid the map
 * @param start where the route begins
 * @param goal where it ends
 */
public record Journey(Grid grid, Position start, Position goal)
    implements PathProblem<Position, Heading> {
  private static final double DIAGONAL_EXTRA = Math.sqrt(2) - 1;

  /** Refuses a start or a goal that is not free. */
  public Journey {
    checkArgument(grid.isFree(start.x, start.y), "the start %s is not a free cell", start);
    checkArgument(grid.isFree(goal.x, goal.y), "the goal %s is not a free cell", goal);
  }

  @Override
  public List<Heading> moves(Position position) {
    return grid.exits(position);
  }

  @Override
  public boolean isGoal(Position position) {
    return position.equals(goal);
  }

  @Override
  public double stepCost(Position position, Heading heading) {
    return heading.length;
  }

  /** The octile distance: the length of the route if nothing were in the way. */
  @Override
  public Evaluator<Position, Heading> evaluator() {
    return position -> {
      int across = Math.abs(position.x - goal.x);
      int down = Math.abs(position.y - goal.y);
      return Math.max(across, down) + DIAGONAL_EXTRA * Math.min(across, down);
    };
  }

  @Override
  public boolean isConsistent() {
    return true;
  }

  @Override
  public Optional<Packing<Position>> packing() {
    int width = grid.width();
    return Optional.of(
        new Packing<>() {
          @Override
          public long pack(Position position) {
            return (long) position.y * width + position.x;
          }

          @Override
          public Position unpack(long key, Position spare) {
            spare.x = (int) key % width;
            spare.y = (int) key / width;
            return spare;
          }
        });
  }
}
