package org.cairnsearch.examples.report;

import static java.math.RoundingMode.CEILING;
import static java.util.stream.Collectors.joining;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cairnsearch.examples.grid.Grid;
import org.cairnsearch.examples.grid.Journey;
import org.cairnsearch.examples.grid.Position;
import org.cairnsearch.examples.knapsack.Item;
import org.cairnsearch.examples.knapsack.KnapsackFile;
import org.cairnsearch.examples.qap.Layout;
import org.cairnsearch.examples.tsp.Cities;
import org.cairnsearch.examples.tsp.Tour;

/** Pictures of the worked models. Each has a bounded size, however large its instance. */
public final class ModelPictures {
  private static final int MOST_CITIES = 20_000;
  private static final int MOST_ITEMS = 5_000;
  private static final int MOST_CELLS_ON_ROUTE = 20_000;
  private static final int LARGEST_MAP = 1_024;

  /** Coordinates are rounded to so many parts of the longer side. */
  private static final int RESOLUTION = 4_000;

  private ModelPictures() {}

  /** Returns the tours. Cities without coordinates stand in a circle. */
  public static Picture tour(Cities cities, List<Moment<Tour>> moments) {
    int size = cities.size();
    boolean placed = cities.hasCoordinates();
    IntToDoubleFunction x = placed ? cities::x : city -> StrictMath.sin(2 * Math.PI * city / size);
    IntToDoubleFunction y = placed ? cities::y : city -> StrictMath.cos(2 * Math.PI * city / size);
    var across = IntStream.range(0, size).mapToDouble(x).summaryStatistics();
    var up = IntStream.range(0, size).mapToDouble(y).summaryStatistics();
    double span = Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
    double scale = span > 0 ? RESOLUTION / span : 0;
    String note =
        !placed
            ? "The cities have no coordinates, so they stand in a circle, in the file's order."
            : size > MOST_CITIES ? "The line passes through an even sample of the cities." : "";
    Picture picture = new Picture("tour").with("note", note);
    for (Moment<Tour> moment : moments) {
      int[] points =
          Charts.thin(Ints.asList(moment.state().cities()), MOST_CITIES).stream()
              .flatMapToInt(
                  city ->
                      IntStream.of(
                          (int) ((x.applyAsDouble(city) - across.getMin()) * scale),
                          (int) ((up.getMax() - y.applyAsDouble(city)) * scale)))
              .toArray();
      picture.frame(moment.caption(), points);
    }
    return picture;
  }

  /** Returns each facility's site. */
  public static Picture layout(List<Moment<Layout>> moments) {
    Picture picture = new Picture("layout").with("note", "Each facility, above its site.");
    for (Moment<Layout> moment : moments) {
      picture.frame(
          moment.caption(), Arrays.stream(moment.state().sites()).map(s -> s + 1).toArray());
    }
    return picture;
  }

  /** Returns rosters, each given as a row of letters for each nurse. */
  public static Picture roster(List<Moment<List<String>>> moments) {
    Picture picture = new Picture("roster").with("note", "E early, L late, N night.");
    moments.forEach(moment -> picture.frame(moment.caption(), moment.state()));
    return picture;
  }

  /** Returns the items by weight and value, with those of the given numbers marked. */
  public static Picture knapsack(KnapsackFile file, int[] taken) {
    IntSet chosen = new IntOpenHashSet(taken);
    List<Item> items = Charts.thin(file.items(), MOST_ITEMS);
    String marks =
        items.stream().map(i -> chosen.contains(i.number()) ? "1" : "0").collect(joining());
    return new Picture("knapsack")
        .with("weights", items.stream().mapToDouble(item -> file.weight(item.weight())).toArray())
        .with(
            "values",
            items.stream().mapToDouble(item -> file.value((double) item.value())).toArray())
        .with(
            "note",
            "Each dot is an item, and the blue ones are taken."
                + (items.size() < file.items().size() ? " The dots are an even sample." : ""))
        .frame(taken.length + " of " + file.items().size() + " items", marks);
  }

  /** Returns a route on its map; with no cells, its two ends alone. */
  public static Picture route(Journey journey, List<Position> cells) {
    Grid grid = journey.grid();
    int scale = IntMath.divide(Math.max(grid.width(), grid.height()), LARGEST_MAP, CEILING);
    int columns = IntMath.divide(grid.width(), scale, CEILING);
    int rows = IntMath.divide(grid.height(), scale, CEILING);
    var free = new BitSet();
    for (int i = 0; i < columns * rows; i++) {
      free.set(i, grid.isFree(i % columns * scale, i / columns * scale));
    }
    return new Picture("route")
        .on(Base64.getEncoder().encodeToString(free.toByteArray()))
        .with("width", grid.width())
        .with("height", grid.height())
        .with("scale", scale)
        .with("ends", coordinates(List.of(journey.start(), journey.goal())))
        .with("note", "The start is green, and the goal red.")
        .frame(
            journey.start() + " to " + journey.goal() + (cells.isEmpty() ? ": no route found" : ""),
            coordinates(Charts.thin(cells, MOST_CELLS_ON_ROUTE)));
  }

  private static int[] coordinates(List<Position> cells) {
    return cells.stream().flatMapToInt(cell -> IntStream.of(cell.x(), cell.y())).toArray();
  }
}
