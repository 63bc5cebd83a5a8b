package org.cairnsearch;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points in bounded memory. When full, it thins them by step, keeping the first and the latest. */
final class Timeline<T> {
  private final int capacity;
  private List<Trace.Point<T>> points = new ArrayList<>();
  private Trace.@Nullable Point<T> latest;
  private long gap;

  Timeline(int capacity) {
    this.capacity = capacity;
  }

  /** Returns whether a point at the step is far enough from the last one to be kept for good. */
  boolean wants(long step) {
    return points.isEmpty() || step - points.get(points.size() - 1).step() >= gap;
  }

  boolean isEmpty() {
    return points.isEmpty();
  }

  void add(Trace.Point<T> point) {
    if (!wants(point.step())) {
      latest = point;
      return;
    }
    // The last value before a long silence is the one that held through it.
    if (latest != null && (point.step() - latest.step()) / 2 >= gap) {
      points.add(latest);
    }
    latest = null;
    points.add(point);
    if (points.size() >= capacity) {
      List<Trace.Point<T>> all = points;
      gap = (point.step() - all.get(0).step()) / (capacity / 2) + 1;
      points = new ArrayList<>();
      all.forEach(this::add);
    }
  }

  List<Trace.Point<T>> toList() {
    ImmutableList.Builder<Trace.Point<T>> all = ImmutableList.<Trace.Point<T>>builder();
    all.addAll(points);
    return latest == null ? all.build() : all.add(latest).build();
  }
}
