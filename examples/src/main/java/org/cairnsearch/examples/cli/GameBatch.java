package org.cairnsearch.examples.cli;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/** A batch of game positions, which may have a title or a row of headings on top. */
final class GameBatch {
  private GameBatch() {}

  static void solve(
      Session session, String file, Predicate<String> isTitle, Function<Line, Outcome> solve) {
    Text text = session.read(file);
    List<Line> lines = text.lines();
    if (lines.isEmpty()) {
      throw text.error("there is no instance in it");
    }
    int first = Math.max(0, Iterables.indexOf(lines, line -> !isTitle.test(line.text())));
    if (first > 0) {
      int number = lines.get(first).number();
      session.terminal().message("what is above line " + number + " is taken as a title");
    }
    session.batch(lines.subList(first, lines.size()), solve);
  }
}
