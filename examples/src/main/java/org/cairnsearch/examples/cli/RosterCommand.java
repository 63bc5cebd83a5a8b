package org.cairnsearch.examples.cli;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.examples.report.ModelPictures;
import org.cairnsearch.examples.report.Moment;
import org.cairnsearch.examples.roster.Shift;
import org.cairnsearch.examples.roster.Ward;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cairn roster}. */
@Command(
    description = "Plans a ward's shifts under hard and soft rules.",
    footer = {
      "cairn roster",
      "cairn roster --nurses 9 --days 28 --time 5s",
      "cairn roster --algorithm tabu --seed 1 --json"
    })
final class RosterCommand extends Subcommand {
  private static final Budget DEFAULT_BUDGET = Budget.ofTime(Duration.ofSeconds(3));

  @Option(names = "--nurses", paramLabel = "N", description = "Nurses on the ward (default: 8).")
  int nurses = 8;

  @Option(names = "--days", paramLabel = "N", description = "Days to plan (default: 14).")
  int days = 14;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = AlgorithmOptions.NAMES + " (default: annealing).")
  String algorithm = "annealing";

  @Mixin AlgorithmOptions parameters = new AlgorithmOptions();

  @Override
  void run(Session session) {
    Ward ward = new Ward(nurses, days);
    var result =
        session.search(parameters.search(ward.problem(), algorithm).budget(DEFAULT_BUDGET));
    List<String> rows = rows(ward, result.best());
    session.emit(
        Outcome.of(result)
            .put("roster", rows)
            .picture(() -> ModelPictures.roster(Moment.of(result, roster -> rows(ward, roster))))
            .put("cost", result.cost())
            .put("violation", result.violation())
            .text(() -> table(rows, result)));
  }

  private static List<String> rows(Ward ward, Map<Shift, Integer> roster) {
    return Arrays.stream(ward.timetable(roster)).map(RosterCommand::letters).toList();
  }

  private static String letters(Shift.@Nullable Kind[] days) {
    StringBuilder letters = new StringBuilder();
    for (Shift.Kind kind : days) {
      letters.append(kind == null ? '.' : kind.name().charAt(0));
    }
    return letters.toString();
  }

  private String table(List<String> rows, Result<?> result) {
    StringJoiner table = new StringJoiner("\n");
    table.add(row("", "MTWTFSS".repeat(days / 7 + 1).substring(0, days)));
    for (int i = 0; i < rows.size(); i++) {
      table.add(row("nurse " + (i + 1), rows.get(i)));
    }
    table.add("E early, L late, N night");
    table.add(
        "soft cost "
            + Values.number(result.cost())
            + ", hard rules broken "
            + Values.number(result.violation()));
    return table.toString();
  }

  private static String row(String label, String letters) {
    return "%-10s%s".formatted(label, letters.replaceAll(".{7}(?=.)", "$0 "));
  }
}
