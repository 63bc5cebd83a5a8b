package org.cairnsearch.benchmarks.local;

import com.google.common.base.Ticker;

/** A library, set up to look for a short tour on one thread. */
interface Rival {
  /** A tour, the length that the library gives for it, and how many tours or moves it evaluated. */
  @SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
  record Answer(int[] tour, double length, double evaluations) {}

  /** How much the model does for the library. */
  enum Style {
    /** A greedy start, and whatever else the library documents for speed. */
    TUNED,
    /** Only a function that gives the length of a whole tour. */
    QUICK
  }

  String name();

  Answer solve(Distances distances, Style style, double seconds, Ticker clock);
}
