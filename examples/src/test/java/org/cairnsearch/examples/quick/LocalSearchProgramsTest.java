package org.cairnsearch.examples.quick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The programs draw their own seeds, so these tests ask only what any seed gives. */
class LocalSearchProgramsTest {
  private static String output(Consumer<String[]> main) {
    PrintStream before = System.out;
    var bytes = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(bytes, true, UTF_8));
      main.accept(new String[0]);
    } finally {
      System.setOut(before);
    }
    return bytes.toString(UTF_8);
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  @Test
  void theTourHasItsPrintedLengthAndIsShort() {
    String output = output(Tour::main);
    List<MatchResult> cities = find("x=([\\d.]+), y=([\\d.]+)", output);
    double length = 0;
    for (int i = 0; i < cities.size(); i++) {
      MatchResult from = cities.get(i);
      MatchResult to = cities.get((i + 1) % cities.size());
      length +=
          Math.hypot(
              Double.parseDouble(from.group(1)) - Double.parseDouble(to.group(1)),
              Double.parseDouble(from.group(2)) - Double.parseDouble(to.group(2)));
    }
    assertThat(cities).hasSize(50);
    // A random order of fifty such places is about 2,600 long, and the best about 570.
    assertThat(Double.parseDouble(output.split(" ", 2)[0]))
        .isBetween(length - 1e-6, length + 1e-6)
        .isLessThan(700);
  }

  @Test
  void theKnapsackLeavesOutOnlyTheHeavyItem() {
    String output = output(Knapsack::main);
    assertThat(output).startsWith("15.0 ").doesNotContain("kilograms=12");
    assertThat(find("Item", output)).hasSize(4);
  }

  @Test
  void theRosterIsEvenAndRepeatsNoTeam() {
    String output = output(Roster::main);
    List<String> teams = find("DAY=(\\w+)", output).stream().map(day -> day.group(1)).toList();
    assertThat(output).startsWith("3.0 ");
    assertThat(teams).hasSize(7);
    for (int day = 0; day < 7; day++) {
      assertThat(teams.get(day)).isNotEqualTo(teams.get((day + 1) % 7));
    }
  }
}
