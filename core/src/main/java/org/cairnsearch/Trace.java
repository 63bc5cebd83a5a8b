package org.cairnsearch;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The course of a search, thinned evenly to a plot's worth of points however long it ran: about a
 * thousand for each series, and two hundred states.
 *
 * <p>Every solver records the series {@code "best"}; {@code "violation"} and {@code "bound"} appear
 * where they apply. Each solver lists the series that it adds. A portfolio on threads adds those of
 * its first member, in that member's own steps, with {@code "first."} before each name.
 *
 * @param <S> the type of state
 * @see Search#traced
 */
public final class Trace<S> {
  private final Map<String, List<Point<Double>>> series;
  private final List<Point<S>> states;

  Trace(Map<String, List<Point<Double>>> series, List<Point<S>> states) {
    this.series = series;
    this.states = states;
  }

  /** Returns the names of the series, in the order in which they began. */
  public Set<String> names() {
    return series.keySet();
  }

  /** Returns the points of a series, earliest first; none if there is no such series. */
  public List<Point<Double>> series(String name) {
    return series.getOrDefault(name, List.of());
  }

  /** Returns the start, some of the states that the search went through, and the best one last. */
  public List<Point<S>> states() {
    return states;
  }

  /**
   * A value, and when the search had it.
   *
   * @param <T> the type of value
   */
  public static final class Point<T> {
    private final long step;
    private final Duration elapsed;
    private final T value;

    Point(long step, Duration elapsed, T value) {
      this.step = step;
      this.elapsed = elapsed;
      this.value = value;
    }

    /** Returns the steps taken by then. */
    public long step() {
      return step;
    }

    /** Returns the time taken by then. */
    public Duration elapsed() {
      return elapsed;
    }

    /** Returns the value. */
    public T value() {
      return value;
    }

    @Override
    public String toString() {
      return value + " at step " + step;
    }
  }
}
