package org.cairnsearch.examples.tsp;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cairnsearch.examples.tsp.KdTree.Shortlist;
import org.jspecify.annotations.Nullable;

/**
 * The few cities that a good tour is likely to put next to each city. They include the nearest in
 * each quadrant, since the nearest alone never lead out of a cluster or a heap of duplicates.
 */
final class Neighbors {
  private static final int MOST = 8;
  private static final int QUADRANTS = 4;

  /** How many unvisited cities to look at on each side, when the nearest have been visited. */
  private static final int WINDOW = 100;

  /** The neighbours that each city has. */
  final int count;

  private final Cities cities;
  private final int[] lists;

  /** The cities in an order that keeps close ones together, where they have coordinates. */
  private final Tour layout;

  Neighbors(Cities cities) {
    this.cities = cities;
    int size = cities.size();
    count = Math.max(0, Math.min(MOST, size - 1));
    lists = new int[size * count];
    KdTree tree = cities.hasCoordinates() ? new KdTree(cities) : null;
    layout = Tour.of(tree != null ? tree.order : IntStream.range(0, size).toArray());
    for (int i = 0; i < size && count > 0; i++) {
      int city = layout.cityAt(i);
      System.arraycopy(choose(city, tree), 0, lists, city * count, count);
    }
  }

  private int[] choose(int city, @Nullable KdTree tree) {
    Shortlist chosen = new Shortlist(count);
    for (int other : tree != null ? around(city, tree) : layout.cities()) {
      if (other != city) {
        chosen.offer(other, cities.distance(city, other));
      }
    }
    return chosen.cities();
  }

  private int[] around(int city, KdTree tree) {
    int[] found = {};
    for (int quadrant = 0; quadrant < QUADRANTS; quadrant++) {
      found = Ints.concat(found, tree.nearest(city, quadrant, 1));
    }
    for (int other : tree.nearest(city, KdTree.ANYWHERE, count)) {
      if (found.length < count && !Ints.contains(found, other)) {
        found = Ints.concat(found, new int[] {other});
      }
    }
    return found;
  }

  /** Returns one of a city's neighbours; rank 0 is the nearest. */
  int of(int city, int rank) {
    return lists[city * count + rank];
  }

  /** Returns a tour that starts at a city, and goes on to a near unvisited one each time. */
  Tour greedyTour(int first) {
    int[] order = new int[cities.size()];
    BitSet unvisited = new BitSet(); // by position in the layout
    unvisited.set(0, order.length);
    for (int i = 0; i < order.length; i++) {
      order[i] = i == 0 ? first : next(order[i - 1], unvisited);
      unvisited.clear(layout.positionOf(order[i]));
    }
    return Tour.of(order);
  }

  private int next(int city, BitSet unvisited) {
    Shortlist nearest = new Shortlist(1);
    for (int rank = 0; rank < count; rank++) {
      int other = of(city, rank);
      if (unvisited.get(layout.positionOf(other))) {
        if (rank < count - QUADRANTS) {
          return other;
        }
        // It may be listed only for its quadrant, with many unlisted cities nearer.
        nearest.offer(other, cities.distance(city, other));
      }
    }
    int up = layout.positionOf(city);
    int down = up;
    for (int i = 0; i < WINDOW; i++) {
      up = up < 0 ? up : unvisited.nextSetBit(up + 1);
      down = down < 0 ? down : unvisited.previousSetBit(down - 1);
      for (int position : new int[] {up, down}) {
        if (position >= 0) {
          nearest.offer(layout.cityAt(position), cities.distance(city, layout.cityAt(position)));
        }
      }
    }
    return nearest.cities()[0];
  }
}
