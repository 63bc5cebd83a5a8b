package org.cairnsearch.examples.roster;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cairnsearch.GeneticProblem;
import org.cairnsearch.examples.roster.Shift.Kind;
import org.cairnsearch.model.Assignment;
import org.cairnsearch.model.Assignments;
import org.jspecify.annotations.Nullable;

/**
 * A ward that needs two nurses early, two late and one at night, every day. Nurses are numbered
 * from 0.
 *
 * <p>The hard rules: a nurse works at most one shift a day and five days in a row, and after a
 * night only another night or nothing. The soft rules: shifts, nights and weekends are shared
 * evenly, and nobody goes from late to early, or has a single day of work between two days off.
 */
public final class Ward {
  private static final List<Kind> DEMAND =
      List.of(Kind.EARLY, Kind.EARLY, Kind.LATE, Kind.LATE, Kind.NIGHT);
  private static final int MAX_NURSES = 100;
  private static final int MAX_DAYS = 366;
  private static final int MAX_RUN = 5;

  private final int nurses;
  private final int days;
  private final List<Shift> shifts = new ArrayList<>();

  /** Creates a ward of up to 100 nurses, to be planned for up to a year. */
  public Ward(int nurses, int days) {
    checkArgument(
        nurses >= 1 && nurses <= MAX_NURSES, "nurses is %s; give 1 to %s", nurses, MAX_NURSES);
    checkArgument(days >= 1 && days <= MAX_DAYS, "days is %s; give 1 to %s", days, MAX_DAYS);
    this.nurses = nurses;
    this.days = days;
    for (int day = 0; day < days; day++) {
      for (int place = 0; place < DEMAND.size(); place++) {
        shifts.add(new Shift(day, DEMAND.get(place), place));
      }
    }
  }

  /** Returns the problem of giving each shift a nurse. */
  public GeneticProblem<Assignment<Shift, Integer>, Assignment.Edit<Shift, Integer>> problem() {
    return Assignments.of(shifts, IntStream.range(0, nurses).boxed().toList())
        .minimize(roster -> unfairness(roster) + awkwardDays(roster))
        .subjectTo(this::brokenRules)
        .withBestPossibleCost(0);
  }

  /** Returns what each nurse works on each day, or null for a day off. */
  public @Nullable Kind[][] timetable(Map<Shift, Integer> roster) {
    @Nullable Kind[][] timetable = new Kind[nurses][days];
    roster.forEach((shift, nurse) -> timetable[nurse][shift.day()] = shift.kind());
    return timetable;
  }

  private int brokenRules(Map<Shift, Integer> roster) {
    // A second shift on one day hides the first in the timetable, and so is left over here.
    int broken = roster.size();
    for (@Nullable Kind[] row : timetable(roster)) {
      for (int day = 0, run = 0; day < days; day++) {
        run = row[day] == null ? 0 : run + 1;
        broken -= run > 0 ? 1 : 0;
        broken += run > MAX_RUN ? 1 : 0;
        broken += run > 1 && row[day - 1] == Kind.NIGHT && row[day] != Kind.NIGHT ? 1 : 0;
      }
    }
    return broken;
  }

  private int awkwardDays(Map<Shift, Integer> roster) {
    int awkward = 0;
    for (@Nullable Kind[] row : timetable(roster)) {
      for (int day = 1; day < days; day++) {
        boolean quickReturn = row[day - 1] == Kind.LATE && row[day] == Kind.EARLY;
        boolean alone =
            day + 1 < days && row[day - 1] == null && row[day] != null && row[day + 1] == null;
        awkward += quickReturn || alone ? 1 : 0;
      }
    }
    return awkward;
  }

  private int unfairness(Map<Shift, Integer> roster) {
    int[] all = new int[nurses];
    int[] nights = new int[nurses];
    int[] weekends = new int[nurses];
    roster.forEach(
        (shift, nurse) -> {
          all[nurse]++;
          nights[nurse] += shift.kind() == Kind.NIGHT ? 1 : 0;
          weekends[nurse] += shift.isWeekend() ? 1 : 0;
        });
    return excess(all) + excess(nights) + excess(weekends);
  }

  /** Returns how far the counts lie outside the two whole numbers around their mean. */
  private static int excess(int[] counts) {
    int total = Arrays.stream(counts).sum();
    int low = total / counts.length;
    int high = (total + counts.length - 1) / counts.length;
    int excess = 0;
    for (int count : counts) {
      excess += Math.max(0, Math.max(low - count, count - high));
    }
    return excess;
  }
}
