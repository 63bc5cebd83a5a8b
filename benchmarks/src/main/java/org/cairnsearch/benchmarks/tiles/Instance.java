package org.cairnsearch.benchmarks.tiles;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import org.cairnsearch.PathResult;
import org.cairnsearch.Status;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.Goal;
import org.cairnsearch.problems.tiles.Heuristic;
import org.cairnsearch.problems.tiles.Slide;
import org.cairnsearch.problems.tiles.SlidingPuzzle;

/**
 * A published board, whose goal has the blank first.
 *
 * @param nodes what IDA* with Manhattan distance generates, or 0 where that is not known
 */
record Instance(int id, Board board, int length, long nodes) {
  static List<Instance> korf100(Bench bench) {
    return read(bench, "tiles/korf100.tsv");
  }

  /** Returns those of Korf's boards that take Manhattan IDA* a number of nodes in this range. */
  static List<Instance> korf100(Bench bench, long fewest, long most) {
    return korf100(bench).stream().filter(i -> i.nodes >= fewest && i.nodes <= most).toList();
  }

  static List<Instance> twentyFour(Bench bench) {
    return read(bench, "tiles/korf-felner-24.tsv");
  }

  private static List<Instance> read(Bench bench, String name) {
    return Text.read(bench.data(name)).numericLines().stream().map(Instance::of).toList();
  }

  private static Instance of(Line line) {
    List<String> cells = line.cells();
    return new Instance(
        Integer.parseInt(cells.get(0)),
        Board.parse(cells.get(1)),
        Integer.parseInt(cells.get(2)),
        cells.size() > 4 ? Long.parseLong(cells.get(4)) : 0);
  }

  SlidingPuzzle puzzle() {
    return SlidingPuzzle.of(board, Goal.BLANK_FIRST);
  }

  SlidingPuzzle puzzle(Heuristic heuristic) {
    return puzzle().withHeuristic(heuristic);
  }

  /** Replays the moves, and returns their number. */
  int checkSolved(PathResult<Board, Slide> result) {
    Board played = board.copy();
    result.moves().forEach(slide -> played.slide(slide.direction()));
    checkState(
        played.equals(Goal.BLANK_FIRST.board(board.rows(), board.columns())),
        "board %s is not solved",
        id);
    return result.moves().size();
  }

  void checkOptimal(PathResult<Board, Slide> result) {
    checkState(result.status() == Status.OPTIMAL, "board %s is %s", id, result.status());
    checkLength(checkSolved(result));
  }

  void checkLength(int found) {
    checkState(found == length, "board %s took %s moves, not %s", id, found, length);
  }

  void checkNodes(long found) {
    checkState(found == nodes, "board %s took %s nodes, not %s", id, found, nodes);
  }
}
