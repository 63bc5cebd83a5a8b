package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cairnsearch.problems.rubik.Cube;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.opentest4j.TestAbortedException;

/** Opens every kind of page in one browser. No test may leave an error or make a request. */
class BrowserTest {
  private static Browser browser;
  private static boolean toldOfSkipping;

  @TempDir Path folder;
  private String address;

  @BeforeEach
  void startTheBrowserOnce() {
    try {
      browser = browser != null ? browser : Browser.start(System.getenv());
    } catch (TestAbortedException none) {
      if (!toldOfSkipping) {
        System.err.println(none.getMessage()); // Maven shows only how many were skipped.
        toldOfSkipping = true;
      }
      throw none;
    }
  }

  @AfterEach
  void thePageWasQuietAndFitsAPhone() throws IOException {
    if (address != null) {
      browser.resize(360, 800);
      assertThat(browser.scrollsSideways()).isFalse();
      browser.resize(1200, 900);
      assertThat(browser.complaints()).isEmpty();
      assertThat(browser.requests()).isNotEmpty().allMatch(request -> request.startsWith(address));
    }
  }

  @AfterAll
  static void closeTheBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  private Cli open(String line, Object... more) throws IOException {
    Reported report = Reported.by(folder, line, more);
    address = report.page().toUri().toString();
    browser.open(address);
    assertThat(browser.texts("#command"))
        .as(report.run().err())
        .singleElement()
        .asString()
        .startsWith("cairn ");
    return report.run();
  }

  private static List<String> strings(JsonNode array) {
    return Streams.stream(array).map(JsonNode::asText).toList();
  }

  private static String marks(String within) {
    return String.join("", browser.attributes(within + " .square", "data-mark"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "magic-cube --algorithm annealing --max-steps 2e4|Cost by steps;Cost by time;Temperature;Chance of taking a worse move;Stuck: worse moves taken|.layer|10",
        "magic-cube --algorithm restart --restarts 2 --order 3|Iterations of each restart|.layer|6",
        "magic-cube --max-steps 0||.layer|10",
        "magic-square --order 6 --algorithm vns --max-steps 2e3|What each neighbourhood gained|.cell|72",
        "magic-square --order 40|Cost by steps|image|6",
        "tsp --random 9 --algorithm genetic --max-steps 1e3|Best and mean of each generation|circle|18",
        "tsp --random 12 --algorithm bnb|Bound and incumbent by steps|polygon|2",
        "roster --max-steps 300 --starts 2|Hard rules broken;Temperature, in the first start|td|224",
        "tiles --board 2,1,3,0||.tile|4",
        "connect4 --moves 44455554221 --max-steps 1e4|Value by steps|.disc|84",
        "adjacency solve --moves-left 3|Value by steps|.square|128",
        "adjacency tournament --players greedy,random,genetic --games 2 --rounds 2 --max-steps 50||svg|0"
      })
  void eachReportHasItsChartsAndPictures(String line, String charts, String part, int parts)
      throws IOException {
    open(line + " --seed 1");
    if (charts != null) {
      assertThat(browser.texts(".chart:has(canvas) h2")).contains(charts.split(";"));
    }
    assertThat(browser.texts("#ends " + part)).hasSize(parts);
  }

  @Test
  void theModelsThatNeedFilesAreDrawn() throws IOException {
    open("knapsack", Files.writeString(folder.resolve("items"), "3 5\n4 3\n3 2\n5 5\n"));
    assertThat(browser.texts("#ends .taken")).hasSize(2);
    assertThat(browser.complaints()).isEmpty();
    Path matrices =
        Files.writeString(folder.resolve("qap"), "3 0 5 2 5 0 3 2 3 0 0 8 15 8 0 13 15 13 0");
    open("qap --max-steps 50", matrices);
    assertThat(browser.texts("#ends .pairs span")).hasSize(6);
    assertThat(browser.complaints()).isEmpty();
    Path map =
        Files.writeString(folder.resolve("map"), "type octile\nheight 2\nwidth 3\nmap\n.@.\n...\n");
    open(
        "grid",
        map,
        Files.writeString(folder.resolve("scen"), "version 1\n0\tmap\t3\t2\t0\t0\t2\t0\t4\n"));
    assertThat(browser.attributes("#ends .route", "points")).containsExactly("0 0 0 1 1 1 2 1 2 0");
  }

  @Test
  void theTilesReplayStepsPlaysAndPauses() throws IOException {
    open("tiles --board 4,1,3,7,2,5,8,0,6");
    assertThat(String.join(",", browser.texts("#replay .tile"))).isEqualTo("4,1,3,7,2,5,8,,6");
    browser.one("#slider").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(String.join(",", browser.texts("#replay .tile"))).isEqualTo("4,1,3,,2,5,7,8,6");
    Object labels =
        browser.driver.executeScript("return [0, 1].map(() => (play.click(), play.textContent))");
    assertThat(labels).isEqualTo(List.of("Pause", "Play"));
    browser.one("#speed option:last-child").click();
    browser.one("#play").click();
    browser.await(
        "the end", () -> browser.texts("#replay .place, #play").equals(List.of("Play", "7 / 7")));
    assertThat(String.join(",", browser.texts("#replay .tile"))).isEqualTo("1,2,3,4,5,6,7,8,");
  }

  @Test
  void theCubesReplayEndsAtTheAnswerAndCountsItsLines() throws IOException {
    JsonNode answer = open("magic-cube --algorithm annealing --max-steps 3e4 --seed 2").object();
    List<String> cells = strings(answer.get("cells"));
    assertThat(browser.texts("#replay .cell text")).isNotEqualTo(cells).hasSameElementsAs(cells);
    browser.one("#slider").sendKeys(Keys.END);
    assertThat(browser.texts("#replay .cell text")).isEqualTo(cells);
    assertThat(browser.texts("#replay .tally strong"))
        .containsExactly(answer.get("magicLines") + " of 109 lines");
    browser.one(".chart input[name=x]").click();
    assertThat(browser.texts(".charts .chart:first-child canvas")).hasSize(1);
  }

  @Test
  void theRubikReplayShowsEachTurn() throws IOException {
    List<String> moves = strings(open("rubik --scramble", "R U F").object().get("moves"));
    browser.one("#slider").sendKeys(Keys.ARROW_RIGHT);
    assertThat(String.join("", browser.attributes("#replay .sticker", "data-face")))
        .isEqualTo(Cube.ofScramble("R U F " + moves.get(0)).facelets());
    browser.one("#slider").sendKeys(Keys.END);
    assertThat(browser.attributes("#replay .sticker", "fill").subList(0, 9))
        .containsOnly("#ffffff");
  }

  @Test
  void aGamesReplayEndsAtItsLastBoard() throws IOException {
    JsonNode game =
        open("adjacency play --x minimax --o greedy --rounds 3 --max-steps 500").object();
    assertThat(browser.texts(".chart h2")).contains("Marks", "Depth of each search");
    browser.one("#slider").sendKeys(Keys.END);
    assertThat(marks("#replay")).isEqualTo(game.get("board").asText().replace("/", ""));
    assertThat(browser.texts("#replay .placed")).hasSize(1);
  }

  @Test
  void aBatchListsEachLineAndOpensTheChosenOne() throws IOException {
    Path boards = Files.writeString(folder.resolve("boards"), "1 2 0 3\n1 2 <b> 3\n0 1 3 2\n");
    open("tiles --batch", boards).exited(2);
    assertThat(browser.texts("#index h2")).containsExactly("3 results: 2 optimal, 1 error");
    assertThat(browser.texts("#index .error")).singleElement().asString().contains("<b>");
    browser.one("#index tbody tr button").click();
    assertThat(browser.texts("#replay .tile")).containsExactly("1", "2", "", "3");
  }

  @Test
  void aComparisonOverlaysItsVariants() throws IOException {
    open("compare tsp --random 20 --vary algorithm=late,tabu --runs 2 --max-steps 500");
    assertThat(browser.texts("#comparison td:first-child")).containsExactly("late", "tabu");
    assertThat(browser.texts(".chart:first-child .u-label"))
        .containsExactly("steps", "late", "tabu");
  }

  @ParameterizedTest
  @ValueSource(strings = {"</script><b>", "=1+1", "<!--<script>%s$1"})
  void anInstancesNameStaysText(String name) throws IOException {
    open("tsp --max-steps 50", Reported.citiesNamed(folder, name));
    assertThat(browser.texts("#outcome dd")).contains(name);
    assertThat(browser.texts("b")).isEmpty();
  }

  @Test
  void aPersonPlaysAWholeGameAgainstABotAndThenWatchesTwo() {
    try (var served = new Served("--o minimax --rounds 2 --max-steps 2000")) {
      address = served.address.toString();
      browser.open(address);
      browser.one("#board button:nth-child(8)").click();
      assertThat(browser.one("#status").getText()).contains("taken");
      browser
          .driver
          .switchTo()
          .activeElement()
          .sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ENTER);
      browser.await("the bot", () -> browser.texts("#log tbody tr").size() == 2);
      assertThat(browser.texts("#log tbody tr:last-child td")).containsSequence("X", "1, 6", "1");
      assertThat(browser.texts("#log tbody tr:first-child :is(.depth, .value)"))
          .hasSize(2)
          .allMatch(text -> text.matches(".*\\d.*"));
      assertThat(browser.texts(".rounds strong")).containsExactly("1");
      browser.one("#board button[aria-disabled=false]").click();
      awaitTheEnd(4);

      browser.one("[name=x]").sendKeys("greedy");
      browser.one("[name=first]").sendKeys("O");
      browser.one("[name=rounds]").sendKeys(Keys.ARROW_UP, Keys.ENTER);
      awaitTheEnd(6);
      assertThat(browser.texts("#log tbody tr:last-child td")).startsWith("1", "O");
      assertThat(browser.texts(".score small")).containsExactly("greedy", "minimax");
    }
  }

  private static void awaitTheEnd(int moves) {
    browser.await("the last move", () -> browser.texts("#log tbody tr").size() == moves);
    String board = marks("#board");
    long x = board.chars().filter(mark -> mark == 'X').count();
    long o = board.chars().filter(mark -> mark == 'O').count();
    assertThat(x + o).isEqualTo(8 + moves);
    assertThat(browser.texts(".score strong")).containsExactly("X " + x, "O " + o);
    assertThat(browser.one("#status").getText())
        .startsWith(x == o ? "A draw" : x > o ? "X wins" : "O wins");
  }
}
