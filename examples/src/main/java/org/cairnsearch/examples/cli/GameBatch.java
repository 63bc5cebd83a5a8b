package org.cairnsearch.examples.cli;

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
    boolean titled = lines.size() > 1 && isTitle.test(lines.get(0).text());
    if (titled) {
      session.terminal().message("line " + lines.get(0).number() + " is taken as a title");
    }
    session.batch(lines.subList(titled ? 1 : 0, lines.size()), solve);
  }
}
