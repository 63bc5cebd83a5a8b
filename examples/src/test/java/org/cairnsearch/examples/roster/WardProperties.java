package org.cairnsearch.examples.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.examples.roster.Shift.Kind;
import org.cairnsearch.local.HillClimbing;

/** Holds the ward's rules to a second statement of them, as patterns in each nurse's row. */
class WardProperties {
  @Property(tries = 60)
  void costAndViolationCountWhatTheRulesSay(
      @ForAll @IntRange(min = 1, max = 12) int nurses,
      @ForAll @IntRange(min = 1, max = 15) int days,
      @ForAll @IntRange(max = 1500) int steps,
      @ForAll long seed) {
    var problem = new Ward(nurses, days).problem();
    var start = problem.start(new SeededRandom(seed));
    var search = HillClimbing.stochastic().on(problem).from(start).seed(seed);
    var result = search.run(Budget.ofSteps(steps));
    Map<Shift, Integer> roster = result.best();
    List<String> rows = IntStream.range(0, nurses).mapToObj(n -> row(roster, n, days)).toList();

    long doubled = 5L * days - count(rows, "[ELN]");
    assertThat(result.violation())
        .isEqualTo(doubled + count(rows, "[ELN]{6}") + count(rows, "N[EL]"));
    assertThat(result.cost())
        .isEqualTo(
            count(rows, "LE")
                + count(rows, "-[ELN]-")
                + unevenness(roster, nurses, shift -> true)
                + unevenness(roster, nurses, shift -> shift.kind() == Kind.NIGHT)
                + unevenness(roster, nurses, shift -> List.of(5, 6, 12, 13).contains(shift.day())));
  }

  private static String row(Map<Shift, Integer> roster, int nurse, int days) {
    char[] row = "-".repeat(days).toCharArray();
    for (var entry : roster.entrySet()) {
      if (entry.getValue() == nurse) {
        row[entry.getKey().day()] = entry.getKey().kind().name().charAt(0);
      }
    }
    return new String(row);
  }

  private static long count(List<String> rows, String pattern) {
    return Pattern.compile("(?=" + pattern + ")").matcher(String.join("|", rows)).results().count();
  }

  private static long unevenness(Map<Shift, Integer> roster, int nurses, Predicate<Shift> counted) {
    double[] loads = new double[nurses];
    roster.keySet().stream().filter(counted).forEach(shift -> loads[roster.get(shift)]++);
    double mean = Arrays.stream(loads).sum() / nurses;
    return Arrays.stream(loads).mapToLong(load -> (long) Math.abs(load - mean)).sum();
  }
}
