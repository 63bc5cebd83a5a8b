package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.examples.report.Charts;
import org.cairnsearch.examples.report.Moment;
import org.cairnsearch.examples.report.PuzzlePictures;
import org.cairnsearch.examples.report.Report;
import org.cairnsearch.problems.magiccube.Cube;
import org.cairnsearch.problems.magiccube.MagicCube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static final int LIMIT = 3_000_000;

  @TempDir Path folder;

  private static JsonNode untimed(Cli run) {
    return ((ObjectNode) run.succeeded().object()).without("millis");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "magic-cube --algorithm annealing --max-steps 2e4",
        "tsp --random 30 --max-steps 3e3 --starts 2",
        "tiles --random --size 3x3 --heuristic manhattan"
      })
  void theCommandInAReportRepeatsTheRunWithoutIt(String line) throws IOException {
    Reported first = Reported.by(folder, line);
    String command = first.data().get("command").asText();
    assertThat(command).startsWith("cairn " + line).contains("--seed").doesNotContain("--report");
    assertThat(untimed(Cli.run(command.substring("cairn ".length()).split(" "))))
        .isEqualTo(untimed(first.run()));
  }

  @Test
  void argumentsAreQuotedForAShell() {
    assertThat(ReportFile.typed(List.of("--scramble", "R U'", "$HOME", "", "a.tsp")))
        .isEqualTo("--scramble 'R U'\\''' '$HOME' '' a.tsp");
  }

  @Test
  void aPathThatCannotBeWrittenIsRefusedBeforeTheSearch() {
    String missing = folder.resolve("none/report.html").toString();
    Cli.run("magic-cube", "--time", "1h", "--report", missing).refused(missing, "folder");
    Cli.run("magic-cube", "--time", "1h", "--report", folder.toString()).refused("folder");
  }

  @Test
  void aReportNeverReplacesTheInput() throws IOException {
    Path board = Files.writeString(folder.resolve("board.txt"), "1 2 0 3");
    Cli.run("tiles", board.toString(), "--report", folder + "/./board.txt").refused("overwrite");
    assertThat(board).hasContent("1 2 0 3");
  }

  @Test
  void anInterruptedRunStillGetsItsReport() throws IOException {
    Path page = folder.resolve("page.html");
    String[] args = {"tsp", "--random", "20", "--time", "1h", "--report=" + page};
    Cli run =
        Cli.run(Commands.all(), "", terminal -> terminal.interrupt.cancel(), args).exited(130);
    assertThat(new Reported(run, page).data().at("/notes/0").asText()).contains("interrupted");
  }

  @Test
  void aBillionStepsFitInThreeMegabytes() {
    MagicCube problem = MagicCube.ofOrder(12);
    Result<Cube> result =
        Search.<Cube, Result<Cube>>of(
                problem,
                Budget.ofSteps(1_000_000_000),
                run -> {
                  Cube cube = run.start();
                  run.watch(() -> cube);
                  run.offer(cube, problem.evaluator().evaluate(cube), 0);
                  for (String name : List.of("cost", "temperature", "acceptance", "stuck")) {
                    run.gauge(name, run.random()::nextDouble);
                  }
                  while (run.addSteps(50_000)) {
                    run.record("restartCost", run.random().nextDouble());
                  }
                  return run.result();
                })
            .traced(PuzzlePictures.cubeFrames(12))
            .run();
    var report = new Report("long");
    report.add("", Map.of(), () -> Charts.of(result), () -> PuzzlePictures.cube(Moment.of(result)));
    assertThat(result.steps()).isEqualTo(1_000_000_000);
    assertThat(report.html("", Map.of()).length()).isBetween(300_000, LIMIT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "magic-cube --order 50 --max-steps 10",
        "magic-square --order 700 --max-steps 10 --output OUT",
        "tsp --random 50000 --max-steps 10"
      })
  void aLargeInstanceHasAPictureOfBoundedSize(String line) throws IOException {
    Reported report = Reported.by(folder, line.replace("OUT", folder + "/out.txt"));
    assertThat(report.data().at("/sections/0/picture/frames")).hasSize(2);
    assertThat(Files.size(report.page())).isLessThan(LIMIT / 3);
  }

  @Test
  void aLargeBatchIsCountedInFullAndListedInPart() throws IOException {
    Path boards =
        Files.writeString(folder.resolve("boards.txt"), "4 1 3 7 2 5 8 0 6\n".repeat(2500));
    Reported report = Reported.by(folder, "tiles --heuristic manhattan --batch", boards);
    JsonNode data = report.data();
    assertThat(data.at("/statuses/optimal").asInt()).isEqualTo(2500);
    assertThat(data.get("sections").size()).isBetween(1000, 2000);
    assertThat(data.at("/sections/500/picture/slides").asText()).hasSize(7);
    assertThat(Files.size(report.page())).isLessThan(LIMIT);
  }
}
