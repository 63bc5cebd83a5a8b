package org.cairnsearch.problems.magiccube;

/** How a cube is judged, from each line's distance d from the magic sum. Zero means magic. */
public enum Objective {
  /** The number of wrong lines. */
  LINES,
  /** The sum of |d|. */
  ABS,
  /** The sum of the roots of |d|, which prefers a few large errors to many small ones. */
  SQRT,
  /** The root of the sum of d². */
  SQUARES;

  /** Returns what one line adds to the sum. */
  double penalty(int distance) {
    return switch (this) {
      case LINES -> Math.min(1, distance);
      case ABS -> distance;
      // Multiples of 2^-40 add up exactly, so a running cost cannot drift away from zero.
      case SQRT -> Math.rint(Math.sqrt(distance) * 0x1p40) * 0x1p-40;
      case SQUARES -> (double) distance * distance;
    };
  }
}
