package org.cairnsearch.examples.roster;

/**
 * One place on one shift, which needs one nurse.
 *
 * @param day the day, from 0, which is a Monday
 * @param kind the time of day
 * @param place tells apart the places on the same shift
 */
public record Shift(int day, Kind kind, int place) {
  /** The times of day, in order. */
  public enum Kind {
    EARLY,
    LATE,
    NIGHT
  }

  /** Returns whether this is on a Saturday or a Sunday. */
  public boolean isWeekend() {
    return day % 7 >= 5;
  }
}
