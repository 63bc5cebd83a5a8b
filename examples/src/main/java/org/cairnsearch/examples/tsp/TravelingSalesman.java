package org.cairnsearch.examples.tsp;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cairnsearch.Evaluator;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.StateCodec;
import org.jspecify.annotations.Nullable;

/**
 * The problem: find the shortest tour. Of the n² moves nearly all make a long edge, so this offers
 * only those that put a city next to one of its neighbours.
 */
public final class TravelingSalesman implements GeneticProblem<Tour, SegmentMove> {
  /** The ways to join two cities: see {@link #join}. */
  private static final int WAYS = 16;

  private final Cities cities;
  private final Neighbors neighbors;

  /** Creates the problem, finding every city's neighbours. */
  public TravelingSalesman(Cities cities) {
    this.cities = cities;
    this.neighbors = new Neighbors(cities);
  }

  @Override
  public Tour start(RandomGenerator random) {
    return cities.size() == 0 ? Tour.of() : neighbors.greedyTour(random.nextInt(cities.size()));
  }

  @Override
  public Evaluator<Tour, SegmentMove> evaluator() {
    return new TourLength(cities);
  }

  @Override
  public List<SegmentMove> moves(Tour tour) {
    // Up to three cities have only one tour.
    int size = tour.size() <= 3 ? 0 : tour.size() * neighbors.count * WAYS;
    return new AbstractList<>() {
      @Override
      public SegmentMove get(int index) {
        int pair = Objects.checkIndex(index, size) / WAYS;
        int city = pair / neighbors.count;
        return join(tour, city, neighbors.of(city, pair % neighbors.count), index % WAYS);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public @Nullable SegmentMove randomMove(Tour tour, RandomGenerator random) {
    if (tour.size() <= 3) {
      return null;
    }
    int city = random.nextInt(tour.size());
    int choice = random.nextInt(neighbors.count * WAYS);
    return join(tour, city, neighbors.of(city, choice / WAYS), choice % WAYS);
  }

  /**
   * Returns a move that puts a city next to another. The lowest bit of {@code way} says on which
   * side of it the segment lies, the next on which side of the other city it lands, and the rest
   * how long it is, with zero for 2-opt.
   */
  private static SegmentMove join(Tour tour, int city, int other, int way) {
    int here = tour.positionOf(city);
    int there = tour.positionOf(other);
    int back = way & 1;
    int before = way >> 1 & 1;
    int length = way >> 2;
    int from;
    int jump = 0;
    if (length == 0) {
      from = tour.wrap(here + 1 - back);
      length = tour.wrap(there - here);
    } else {
      from = tour.wrap(here - back * (length - 1));
      jump = tour.wrap(there - from) + 1 - before - length;
    }
    if (jump < 0 || length + Math.max(jump, 1) >= tour.size() || length + jump == 1) {
      // The two are joined already. Swap a pair instead, so that no move leaves the tour as it is.
      length = 2;
      jump = 0;
    }
    return new SegmentMove(from, length, jump, jump == 0 || back != before);
  }

  /** The order crossover: a stretch of the first parent, then the rest in the second's order. */
  @Override
  public Tour crossover(Tour first, Tour second, RandomGenerator random) {
    int size = first.size();
    if (size == 0) {
      return first.copy();
    }
    int from = random.nextInt(size);
    int kept = 1 + random.nextInt(size);
    int[] child = new int[size];
    for (int i = 0; i < kept; i++) {
      child[i] = first.cityAt(from + i);
    }
    int joint = second.positionOf(child[kept - 1]);
    for (int i = 1, filled = kept; filled < size; i++) {
      int city = second.cityAt(joint + i);
      if (first.wrap(first.positionOf(city) - from) >= kept) {
        child[filled++] = city;
      }
    }
    return Tour.of(child);
  }

  @Override
  public Optional<StateCodec<Tour>> codec() {
    return Optional.of(
        new StateCodec<>() {
          @Override
          public void write(Tour tour, DataOutput out) throws IOException {
            for (int i = 0; i < tour.size(); i++) {
              out.writeInt(tour.cityAt(i));
            }
          }

          @Override
          public Tour read(DataInput in) throws IOException {
            int[] order = new int[cities.size()];
            for (int i = 0; i < order.length; i++) {
              order[i] = in.readInt();
            }
            return Tour.of(order);
          }
        });
  }
}
