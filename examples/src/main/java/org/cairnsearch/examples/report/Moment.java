package org.cairnsearch.examples.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cairnsearch.Result;
import org.cairnsearch.Trace;

/**
 * A state worth drawing, and when the search had it.
 *
 * @param <S> the type of state
 * @param caption when, in words
 * @param state the state
 */
public record Moment<S>(String caption, S state) {
  /** Returns the states of a traced search, from the first that it kept to the best. */
  public static <S> List<Moment<S>> of(Result<S> result) {
    return of(result, state -> state);
  }

  /** As {@link #of(Result)}, with each state seen as something else. */
  public static <S, T> List<Moment<T>> of(Result<S> result, Function<S, T> view) {
    List<Trace.Point<S>> points = result.trace().states();
    List<Moment<T>> moments = new ArrayList<>();
    for (Trace.Point<S> point : points) {
      String when =
          point.step() == 0 ? "Start" : String.format(Locale.ROOT, "Step %,d", point.step());
      boolean last = moments.size() == points.size() - 1;
      moments.add(new Moment<>(last ? "Best found" : when, view.apply(point.value())));
    }
    return moments;
  }

  /** Returns the only moment of a state that no search led to. */
  public static <S> List<Moment<S>> given(S state) {
    return List.of(new Moment<>("As given", state));
  }

  /** Puts a start before the moments of a search whose trace holds only its solutions. */
  public static <S> List<Moment<S>> from(S start, List<Moment<S>> later) {
    return Stream.concat(Stream.of(new Moment<>("Start", start)), later.stream()).toList();
  }
}
