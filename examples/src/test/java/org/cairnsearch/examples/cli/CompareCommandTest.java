package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cairnsearch.examples.report.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CompareCommandTest {
  @TempDir Path folder;

  private static Cli run(String line) {
    return Cli.run(line.split(" "));
  }

  @Test
  void eachRowSumsUpTheCommandRunAloneWithEachSeed() {
    String problem = "magic-cube --max-steps 3000 --json";
    List<JsonNode> rows =
        run("compare " + problem + " --vary algorithm=late,first --runs 3 --seed 7 --threads 2")
            .succeeded()
            .objects();
    assertThat(rows)
        .extracting(row -> row.get("variant").asText())
        .containsExactly("late", "first");
    for (JsonNode row : rows) {
      String alone = problem + " --algorithm " + row.get("variant").asText() + " --seed ";
      List<Integer> lines =
          IntStream.of(7, 8, 9)
              .mapToObj(seed -> run(alone + seed).object().get("magicLines").asInt())
              .sorted()
              .toList();
      assertThat(Stream.of("worst", "median", "best").map(key -> row.get(key).asInt()))
          .isEqualTo(lines);
      assertThat(row.get("steps").asInt()).isEqualTo(3000);
    }
  }

  @Test
  void theTableIsAlignedAndCountsTheRunsThatWereSolved() {
    Cli run =
        run(
            "compare tiles --board 8,6,7,2,5,4,3,0,1 --heuristic manhattan --vary max-steps=5,1e7 --runs 2");
    List<String> lines = run.succeeded().out().lines().limit(3).toList();
    assertThat(lines).allMatch(line -> line.length() == lines.get(0).length());
    assertThat(lines.get(0)).matches("length +best +median +worst +found +solved +steps +time");
    assertThat(lines.get(1)).matches("max-steps=5 +- +- +- +0/2 +0/2 .*");
    assertThat(lines.get(2)).matches("max-steps=1e7 +31 +31 +31 +2/2 +2/2 .*");
  }

  @Test
  void anInterruptedRunIsNotCounted() {
    String[] args = "compare tsp --random 20 --time 1h".split(" ");
    Cli run = Cli.run(Commands.all(), "", terminal -> terminal.interrupt.cancel(), args);
    assertThat(run.exited(130).out()).isEmpty();
  }

  @Test
  void variantsAndRangesGiveEveryCombination() {
    assertThat(
            Variant.all(List.of("algorithm=tabu  tenure=3", "paired"), List.of("order=5..10:4,20")))
        .extracting(Variant::name)
        .containsExactly(
            "tabu tenure=3 order=5",
            "tabu tenure=3 order=9",
            "tabu tenure=3 order=20",
            "paired order=5",
            "paired order=9",
            "paired order=20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"=1+1|'''=1+1'", "</script><b>|</script><b>", "a,\"b\"c|\"a,\"\"b\"\"c\""})
  void anInstancesNameStaysTextInTheCsv(String name, String cell) throws IOException {
    Path csv = folder.resolve("runs.csv");
    String cities = Reported.citiesNamed(folder, name).toString();
    Cli.run("compare", "tsp", cities, "--max-steps", "50", "--runs", "2", "--csv", csv.toString())
        .succeeded();
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0)).startsWith("variant,seed,status,").contains(",name,");
    assertThat(lines.subList(1, lines.size()))
        .hasSize(2)
        .allMatch(line -> line.contains("," + cell + ","));
  }

  @Test
  void onlyTextIsGuardedAgainstASpreadsheet() {
    var rows = Stream.of(-3.0, "-3", " @a", "a;=b", Double.NaN).map(value -> Map.of("v", value));
    assertThat(Csv.of(rows.toList())).isEqualTo("v\r\n-3\r\n'-3\r\n' @a\r\n\"a;'=b\"\r\n\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compare --runs 2|give a command",
        "compare demo|not one search",
        "compare adjacency play --web|not one search",
        "compare tsp -|standard input",
        "compare roster --vary nope=1|--nope",
        "compare roster --vary days|FLAG=A,B",
        "compare roster --vary days=9..3|rising range",
        "compare roster --vary days=1..99 --vary nurses=1..99|9801 variants",
        "compare roster --vary days=7,7|twice",
        "compare roster --vary seed=1,2|--seed",
        "compare roster --runs 0|--runs is 0",
        "compare roster --max-steps 5 --measure nope|violation",
        "compare roster --csv same --report same|overwrite",
        "compare roster --csv none/runs.csv|folder"
      })
  void badUsageIsRefusedWithItsCause(String line, String cause) {
    run(line).refused(cause);
  }

  static Stream<String> documented() throws IOException {
    Path page = Path.of(System.getProperty("cairn.root", ".."), "docs/reports.md");
    List<String> commands =
        Files.readString(page)
            .replace("\\\n", "")
            .lines()
            .filter(line -> line.startsWith("examples/cairn compare"))
            .toList();
    assertThat(commands).hasSize(4);
    return commands.stream();
  }

  @ParameterizedTest
  @MethodSource("documented")
  void theManualsComparisonsRun(String command) throws IOException {
    String brief = command.replaceAll(" --(time|max-steps|runs|csv|report) \\S+", "");
    List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(brief);
    List<String> args = new ArrayList<>(words.subList(2, words.size()));
    args.addAll(List.of("--runs", "1", "--max-steps", "2000"));
    Reported report = Reported.by(folder, "compare", args.toArray());
    assertThat(report.run().succeeded().objects()).hasSizeGreaterThan(3);
    assertThat(report.data().at("/comparison/charts/0/curves"))
        .hasSameSizeAs(report.run().objects());
  }
}
