package org.cairnsearch.examples.tsp;

import org.cairnsearch.Move;

/**
 * The move: a segment of the tour jumps over the cities after it, and may turn round. With no jump
 * this is a 2-opt move, and with a short segment an Or-opt move. One record for both lets the JIT
 * compiler keep it off the heap.
 *
 * @param from the position of the segment's first city
 * @param length the cities in the segment
 * @param jump the cities that it passes, fewer than all the others
 * @param reversed whether it turns round
 */
public record SegmentMove(int from, int length, int jump, boolean reversed) implements Move<Tour> {
  // A tour is a ring, so each move can be made on either side of it. Take the shorter.

  @Override
  public Tour apply(Tour tour) {
    int rest = tour.size() - length - jump;
    if (jump == 0) {
      turn(tour, rest);
    } else if (jump <= rest) {
      exchange(tour, from, length, reversed, jump, false);
    } else {
      exchange(tour, from - rest, rest, false, length, reversed);
    }
    return tour;
  }

  @Override
  public void undo(Tour tour) {
    int rest = tour.size() - length - jump;
    if (jump == 0) {
      turn(tour, rest);
    } else if (jump <= rest) {
      exchange(tour, from, jump, false, length, reversed);
    } else {
      exchange(tour, from - rest, length, reversed, rest, false);
    }
  }

  private void turn(Tour tour, int rest) {
    if (reversed) {
      tour.reverse(length <= rest ? from : from + length, Math.min(length, rest));
    }
  }

  /** Exchanges two adjacent segments. Reversing the pair does so, but also turns each round. */
  private static void exchange(
      Tour tour, int from, int first, boolean turnFirst, int second, boolean turnSecond) {
    tour.reverse(from, first + second);
    if (!turnSecond) {
      tour.reverse(from, second);
    }
    if (!turnFirst) {
      tour.reverse(from + second, first);
    }
  }
}
