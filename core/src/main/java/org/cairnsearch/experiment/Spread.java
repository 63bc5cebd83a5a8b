package org.cairnsearch.experiment;

import java.util.stream.DoubleStream;
import org.cairnsearch.Direction;

/** How one figure varied among the runs of a variant. */
public final class Spread {
  /** Best first. */
  private final double[] values;

  Spread(Direction direction, DoubleStream figures) {
    double sign = direction.sign();
    this.values =
        figures
            .map(figure -> Double.isNaN(figure) ? Double.POSITIVE_INFINITY : sign * figure)
            .sorted()
            .map(loss -> sign * loss)
            .toArray();
  }

  /** Returns the best value: the lowest, unless the figure is to be maximised. */
  public double best() {
    return values[0];
  }

  /** Returns the middle value, or the mean of the middle two. */
  public double median() {
    return values[(values.length - 1) / 2] / 2 + values[values.length / 2] / 2;
  }

  /** Returns the worst value. */
  public double worst() {
    return values[values.length - 1];
  }

  @Override
  public String toString() {
    return "best " + best() + ", median " + median() + ", worst " + worst();
  }
}
