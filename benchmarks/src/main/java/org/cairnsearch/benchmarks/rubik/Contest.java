package org.cairnsearch.benchmarks.rubik;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import cs.min2phase.Search;
import cs.min2phase.Tools;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cairnsearch.benchmarks.Bench;
import org.cairnsearch.problems.rubik.Cube;
import org.cairnsearch.problems.rubik.RubikSolver;
import org.cairnsearch.problems.rubik.Turn;

/** Times each solver from facelets to moves, with all its tables loaded, and checks the moves. */
final class Contest {
  private final Bench bench;
  private final RubikSolver ours = RubikSolver.create().withTables(RubikSolver.Tables.LARGE);
  private final Search theirs = new Search();
  private int gaveUp;

  Contest(Bench bench) {
    this.bench = bench;
    ours.solve(Cube.solved());
    Search.init(); // Without this it runs on partial tables, at a third of its speed.
  }

  /** Returns our seconds for one cube. */
  double ours(String facelets, int maxLength) {
    RubikSolver solver = ours.withMaxLength(maxLength);
    Timed<List<Turn>> answer = time(() -> solver.solve(Cube.ofFacelets(facelets)).moves());
    String moves = answer.value().stream().map(Turn::toString).collect(Collectors.joining(" "));
    check(facelets, moves, maxLength);
    return answer.seconds();
  }

  /** Returns min2phase's seconds for one cube, or until it has tried so many second phases. */
  double theirs(String facelets, int maxLength, long maxProbes) {
    Timed<String> answer = time(() -> theirs.solution(facelets, maxLength, maxProbes, 0, 0));
    if (answer.value().equals("Error 8")) {
      gaveUp++;
    } else {
      check(facelets, answer.value(), maxLength);
    }
    return answer.seconds();
  }

  /** Returns how often min2phase has run out of probes. */
  int gaveUp() {
    return gaveUp;
  }

  private record Timed<T>(T value, double seconds) {}

  private <T> Timed<T> time(Supplier<T> work) {
    var clock = bench.ticker();
    long start = clock.read();
    T value = work.get();
    return new Timed<>(value, (clock.read() - start) / 1e9);
  }

  /** The moves, undone on a solved cube, must give the facelets in both programs' models. */
  private static void check(String facelets, String moves, int maxLength) {
    List<String> turns = Splitter.on(' ').omitEmptyStrings().splitToList(moves);
    var undone = new StringBuilder();
    for (String turn : turns) {
      String back = turn.length() == 1 ? turn + "'" : turn.replace("'", "");
      undone.insert(0, back + " ");
    }
    checkState(
        turns.size() <= maxLength
            && Cube.ofScramble(undone.toString()).facelets().equals(facelets)
            && Tools.fromScramble(undone.toString()).equals(facelets),
        "\"%s\" does not solve %s in %s moves",
        moves,
        facelets,
        maxLength);
  }
}
