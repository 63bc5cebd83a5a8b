package org.cairnsearch.examples.quick;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cairnsearch.Budget;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.model.Assignments;

/** Shares a week of duty among three teams evenly, and never on two days running. */
public final class Roster {
  private Roster() {}

  /** Prints the busiest team's number of days, and then the roster. */
  public static void main(String[] args) {
    // region roster
    var teams = List.of("red", "green", "blue");
    var problem =
        Assignments.of(List.of(DayOfWeek.values()), teams)
            .minimize(week -> teams.stream().mapToInt(team -> days(week, team)).max().orElse(0))
            .subjectTo(week -> repeats(week));
    var result = SimulatedAnnealing.create().solve(problem, Budget.ofSteps(10_000));
    System.out.println(result.cost() + " " + result.best());
    // endregion
  }

  private static int days(Map<DayOfWeek, String> week, String team) {
    return Collections.frequency(week.values(), team);
  }

  private static double repeats(Map<DayOfWeek, String> week) {
    return (double)
        week.keySet().stream()
            .filter(day -> Objects.equals(week.get(day), week.get(day.plus(1))))
            .count();
  }
}
