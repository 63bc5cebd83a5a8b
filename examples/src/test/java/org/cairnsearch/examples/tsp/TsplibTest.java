package org.cairnsearch.examples.tsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.local.SimulatedAnnealing;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TsplibTest {
  private static final String POINTS =
      """
      NAME: three
      TYPE: TSP
      DIMENSION: 3
      EDGE_WEIGHT_TYPE: EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 30 0
      3 30 40
      EOF
      """;

  private static Cities read(String text) {
    return Tsplib.read(Text.of(text, "in.tsp"));
  }

  private static String matrix(int size, String layout, String numbers) {
    return "DIMENSION: %d\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s"
        .formatted(size, layout, numbers);
  }

  private static Cities reference(String name) {
    return Tsplib.read(Text.read(ReferenceData.path("tsplib/" + name + ".tsp")));
  }

  private static long optimum(String name) throws IOException {
    return Files.readAllLines(ReferenceData.path("tsplib/optima.tsv")).stream()
        .filter(line -> line.startsWith(name + "\t"))
        .mapToLong(line -> Long.parseLong(line.split("\t")[2]))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ulysses16",
        "ulysses22",
        "gr24",
        "fri26",
        "bayg29",
        "bays29",
        "att48",
        "berlin52",
        "kroA100",
        "a280",
        "pcb442",
        "pr1002",
        "pr2392"
      })
  void aPublishedTourHasThePublishedLength(String name) throws IOException {
    String file = Files.readString(ReferenceData.path("tsplib/" + name + ".opt.tour"));
    int[] order =
        Arrays.stream(file.split("TOUR_SECTION")[1].strip().split("\\s+"))
            .mapToInt(field -> field.equals("EOF") ? -1 : Integer.parseInt(field) - 1)
            .takeWhile(city -> city >= 0)
            .toArray();
    assertThat(new TourLength(reference(name)).evaluate(Tour.of(order)))
        .isEqualTo((double) optimum(name));
  }

  /** These have no published tour, so a search stands in for one. */
  @ParameterizedTest
  @CsvSource({"burma14, 0", "gr17, 0", "si175, 1", "dsj1000, 10", "usa13509, 20"})
  void aShortSearchEndsNearThePublishedOptimumAndNeverBelow(String name, double percent)
      throws IOException {
    double optimum = (double) optimum(name);
    double enough = optimum * (1 + percent / 100);
    var search = SimulatedAnnealing.create().on(new TravelingSalesman(reference(name))).seed(1);
    assertThat(search.run(Budget.ofSteps(3_000_000).withTarget(enough)).cost())
        .isBetween(optimum, enough);
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 1 1, 1",
    "EUC_2D, 0 0, 2.5 0, 3",
    "CEIL_2D, 0 0, 1 1, 2",
    "CEIL_2D, 0 0, -3 4, 5",
    "MAN_2D, 1 1, -2.2 5.4, 8",
    "MAX_2D, 1 1, -2.2 5.4, 4",
    "ATT, 0 0, 10 0, 4",
    "ATT, 0 0, 30 10, 10",
    "GEO, 0 0, 0 1.30, 167",
    "GEO, 0 -1.30, 0 1.30, 334",
    "EUC_2D, -3e8 -4e8, 3e8 4e8, 1000000000"
  })
  void eachMetricRoundsInItsOwnWay(String metric, String from, String to, int distance) {
    String text = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n1 %s\n2 %s";
    Cities cities = read(text.formatted(metric, from, to));
    assertThat(cities.distance(0, 1)).isEqualTo(cities.distance(1, 0)).isEqualTo(distance);
    assertThat(cities.distance(1, 1)).isZero();
  }

  /** Each distance spells its two cities. */
  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 9 12 13 14 12 9 23 24 13 23 9 34 14 24 34 9",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void everyLayoutGivesTheSameMatrix(String layout, String numbers) {
    Cities cities = read(matrix(4, layout, numbers));
    for (int a = 1; a <= 4; a++) {
      for (int b = 1; b <= 4; b++) {
        int spelled = a == b ? 0 : 10 * Math.min(a, b) + Math.max(a, b);
        assertThat(cities.distance(a - 1, b - 1)).isEqualTo(spelled);
      }
    }
  }

  @Test
  void anUntidyFileReadsLikeTheCleanOne() {
    Cities cities =
        read(
            "My cities\r\nname : three\r\n\r\ntype:tsp (mine)\r\ndimension\t3.0\r\n"
                + "edge_weight_type = euc_2d\r\nnode_coord_section\r\n3;3e1;40;\r\n1,0,0\r\n2\t30\t0");
    assertThat(cities.name()).isEqualTo("three");
    assertThat(new int[] {cities.distance(0, 1), cities.distance(1, 2), cities.distance(0, 2)})
        .containsExactly(30, 40, 50);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("", "no EDGE_WEIGHT_TYPE"),
        Arguments.of(POINTS.replace("DIMENSION: 3\n", ""), "no DIMENSION"),
        Arguments.of(POINTS.replace(": TSP", ": ATSP"), "line 2.*symmetric"),
        Arguments.of(POINTS.replace(": 3", ": 2000000"), "line 3.*DIMENSION"),
        Arguments.of(POINTS.replace("EUC_2D", "XRAY1"), "line 4.*XRAY1"),
        Arguments.of(POINTS.replace(": 3", ": 4"), "line 5.*cut short"),
        Arguments.of(POINTS.replace(": 3", ": 2"), "line 8.*number"),
        Arguments.of(POINTS.replace("3 30 40", "2 30 40"), "line 8.*twice, first on line 7"),
        Arguments.of(POINTS.replace("3 30 40", "3 30"), "line 8.*x and y"),
        Arguments.of(POINTS.replace("3 30 40", "3 NaN 40"), "line 8.*NaN"),
        Arguments.of(POINTS.replace("3 30 40", "3 1e9 40"), "line 8.*scale"),
        Arguments.of(POINTS + POINTS, "line 10.*NAME is given twice"),
        Arguments.of(POINTS.replace("EOF", "FIXED_EDGES_SECTION\n1 2"), "line 9.*fixed edges"),
        Arguments.of(matrix(2, "FULL_MATRIX", "0 1\n2 0"), "line 6.*one way"),
        Arguments.of(matrix(2, "SPIRAL", "1"), "line 3.*SPIRAL"),
        Arguments.of(matrix(4000, "UPPER_ROW", "1 2"), "cut short"),
        Arguments.of(matrix(4001, "UPPER_ROW", "1 2"), "line 1.*4001"),
        Arguments.of(matrix(2, "UPPER_ROW", "1\n2"), "line 6"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsLine(String text, String pattern) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch(pattern);
  }
}
