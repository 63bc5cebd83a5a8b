package org.cairnsearch.examples.report;

import static org.cairnsearch.examples.report.Chart.Style.LINE;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cairnsearch.GameResult;
import org.cairnsearch.Move;
import org.cairnsearch.Side;
import org.cairnsearch.examples.connect4.Drop;
import org.cairnsearch.examples.connect4.Rack;
import org.cairnsearch.game.GameRecord;
import org.cairnsearch.game.Turn;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;

/** Pictures and charts of games. */
public final class GamePictures {
  private static final CharMatcher CELL = CharMatcher.anyOf("XO.");

  private GamePictures() {}

  /** Returns the replay of moves in the adjacency game. */
  public static Picture adjacency(Position start, List<Mark> moves) {
    Picture picture = new Picture("board").with("columns", 8);
    picture.with(
        "note", "A solid outline is the new mark, and dashed ones are those that it turned.");
    return replay(
        picture,
        start.copy(),
        moves,
        GamePictures::cells,
        now -> " (X " + now.marks(Side.MAX) + ", O " + now.marks(Side.MIN) + ")");
  }

  /** Returns the replay of moves in Connect Four. */
  public static Picture connectFour(Rack start, List<Drop> moves) {
    Picture picture = new Picture("board").with("columns", 7).with("discs", true);
    picture.with("note", "Red moved first. The moves are those that the search expects.");
    return replay(
        picture, start.copy(), moves, rack -> CELL.retainFrom(rack.toString()), rack -> "");
  }

  /** Returns the course of a game: the marks, and what the bots saw. */
  public static List<Chart> charts(GameRecord<Position, Mark> game) {
    var marks = new Chart("Marks", "move");
    var values = new Chart("The lead that each bot expects for X", "move");
    var depths = new Chart("Depth of each search", "move");
    for (Side side : List.of(Side.MAX, Side.MIN)) {
      double[] counts = game.positions().stream().mapToDouble(now -> now.marks(side)).toArray();
      marks.add(letter(side), LINE, 0, counts);
      values.add(letter(side), LINE, 1, searches(game, side, found -> found.valueFor(Side.MAX)));
      depths.add(letter(side), LINE, 1, searches(game, side, GameResult::depth));
    }
    return Stream.of(marks, values, depths).filter(chart -> !chart.isEmpty()).toList();
  }

  /** Returns the 64 cells in reading order, each X, O or a full stop. */
  public static String cells(Position position) {
    return CELL.retainFrom(position.board());
  }

  /** Returns X or O. */
  public static String letter(Side side) {
    return side == Side.MAX ? "X" : "O";
  }

  private static <S, M extends Move<S>> Picture replay(
      Picture picture,
      S start,
      List<M> moves,
      Function<S, String> cells,
      Function<S, String> score) {
    S now = start;
    picture.frame("Start" + score.apply(now), cells.apply(now));
    for (int i = 0; i < moves.size(); i++) {
      now = moves.get(i).apply(now);
      picture.frame(
          "Move " + (i + 1) + ", at " + moves.get(i) + score.apply(now), cells.apply(now));
    }
    return picture.replayed();
  }

  /** Returns a figure for each turn, or NaN where this side did not search. */
  private static double[] searches(
      GameRecord<?, ?> game, Side side, ToDoubleFunction<GameResult<?, ?>> figure) {
    ToDoubleFunction<Turn<?>> ofTurn =
        turn ->
            turn.search()
                .filter(found -> turn.side() == side)
                .map(figure::applyAsDouble)
                .orElse(Double.NaN);
    return game.turns().stream().mapToDouble(ofTurn).toArray();
  }
}
