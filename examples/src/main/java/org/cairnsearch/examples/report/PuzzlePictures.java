package org.cairnsearch.examples.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magicsquare.Square;
import org.cairnsearch.problems.rubik.Turn;
import org.cairnsearch.problems.tiles.Board;
import org.cairnsearch.problems.tiles.Slide;

/** Pictures of the puzzles. Each has a bounded size, however large its puzzle. */
public final class PuzzlePictures {
  private static final int LARGEST_CUBE = 12;
  private static final int LARGEST_SQUARE = 32;
  private static final int SHADED_SIDE = 160;
  private static final int SHADES = 100;
  private static final int CELLS_IN_REPLAY = 100_000;
  private static final int MOST_SLIDES = 1_000_000;

  private PuzzlePictures() {}

  /** Returns how many states of a cube of this order are worth keeping for its picture. */
  public static int cubeFrames(int order) {
    return order > LARGEST_CUBE ? 2 : Math.min(200, CELLS_IN_REPLAY / (order * order * order));
  }

  /** Returns the layers with their magic lines; of a large cube, the middle layer as shades. */
  public static Picture cube(List<Moment<Cube>> moments) {
    int order = moments.get(0).state().order();
    if (order > LARGEST_CUBE) {
      Picture picture = shaded(order, "This is the middle layer. ");
      for (Moment<Cube> moment : moments) {
        Cube cube = moment.state();
        picture.frame(
            moment.caption()
                + ": "
                + cube.magicLines()
                + " of "
                + cube.totalLines()
                + " lines magic",
            shades(
                order, order * order * order, (row, column) -> cube.get(order / 2, row, column)));
      }
      return picture;
    }
    Picture picture = new Picture("magic").with("order", order).with("layers", order).replayed();
    moments.forEach(moment -> picture.frame(moment.caption(), moment.state().cells()));
    return picture;
  }

  /** Returns the square with the sums of its lines; a large one as shades. */
  public static Picture square(List<Moment<Square>> moments) {
    int order = moments.get(0).state().order();
    if (order > LARGEST_SQUARE) {
      Picture picture = shaded(order, "");
      for (Moment<Square> moment : moments) {
        picture.frame(
            moment.caption() + (moment.state().isMagic() ? ": magic" : ": not magic"),
            shades(order, order * order, moment.state()::get));
      }
      return picture;
    }
    Picture picture = new Picture("magic").with("order", order).with("layers", 1);
    moments.forEach(moment -> picture.frame(moment.caption(), moment.state().cells()));
    return picture;
  }

  /** Returns the board and its slides, which the page makes one by one. */
  public static Picture tiles(Board start, List<Slide> moves) {
    String slides =
        moves.stream()
            .limit(MOST_SLIDES)
            .map(slide -> slide.direction().name().substring(0, 1))
            .collect(joining());
    return new Picture("tiles")
        .with("columns", start.columns())
        .with("slides", slides)
        .with("note", moves.size() > MOST_SLIDES ? "Only the first million moves are shown." : "")
        .frame("Start", start.tiles())
        .replayed();
  }

  /**
   * Returns the net of Rubik's cube after each turn.
   *
   * @param colors the initials of the colours of the faces U R F D L B
   */
  public static Picture rubik(
      org.cairnsearch.problems.rubik.Cube start, List<Turn> turns, String colors) {
    Picture picture = new Picture("rubik").with("colors", colors).frame("Start", start.facelets());
    for (int made = 1; made <= turns.size(); made++) {
      picture.frame(
          "Move " + made + ": " + turns.get(made - 1),
          start.after(turns.subList(0, made)).facelets());
    }
    return picture.replayed();
  }

  private static Picture shaded(int order, String part) {
    return new Picture("shades")
        .with("side", Math.min(order, SHADED_SIDE))
        .with(
            "note",
            part
                + "The darker a cell, the larger its number. The margins are green beside magic rows"
                + " and columns."
                + (order > SHADED_SIDE ? " The rows and columns are an even sample." : ""));
  }

  private static Map<String, ?> shades(int order, int largest, IntBinaryOperator cell) {
    int side = Math.min(order, SHADED_SIDE);
    int[] sample = IntStream.range(0, side).map(i -> i * order / side).toArray();
    long magicSum = order * (largest + 1L) / 2;
    Predicate<IntUnaryOperator> isMagic =
        line -> IntStream.range(0, order).map(line).asLongStream().sum() == magicSum;
    return Map.of(
        "cells",
        IntStream.range(0, side * side)
            .map(i -> cell.applyAsInt(sample[i / side], sample[i % side]))
            .map(number -> (int) ((number - 1L) * SHADES / largest))
            .toArray(),
        "rows",
        IntStream.of(sample).mapToObj(r -> isMagic.test(c -> cell.applyAsInt(r, c))).toList(),
        "columns",
        IntStream.of(sample).mapToObj(c -> isMagic.test(r -> cell.applyAsInt(r, c))).toList());
  }
}
