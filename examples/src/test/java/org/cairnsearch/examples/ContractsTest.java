package org.cairnsearch.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.check.Rule;
import org.cairnsearch.examples.connect4.ConnectFour;
import org.cairnsearch.examples.connect4.Rack;
import org.cairnsearch.examples.grid.Grid;
import org.cairnsearch.examples.grid.Journey;
import org.cairnsearch.examples.grid.Position;
import org.cairnsearch.examples.knapsack.Item;
import org.cairnsearch.examples.knapsack.Knapsack;
import org.cairnsearch.examples.qap.Matrices;
import org.cairnsearch.examples.qap.QuadraticAssignment;
import org.cairnsearch.examples.roster.Ward;
import org.cairnsearch.examples.tsp.Cities;
import org.cairnsearch.examples.tsp.ExactTour;
import org.cairnsearch.examples.tsp.TravelingSalesman;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.testing.ModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The model contract on the worked models. */
class ContractsTest {
  private final RandomGenerator random = new SeededRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {5, 8, 30})
  void toursKeepTheRules(int cities) {
    ModelContract.of(new TravelingSalesman(Cities.random(cities, 1))).withWalks(3).verify();
  }

  @Test
  void exactToursKeepTheRules() {
    // Two triangles joined by three short edges, which the root's bound alone cannot settle.
    Cities prism =
        Cities.of(
            "prism",
            6,
            (a, b) -> a == b ? 0 : a * b + (a % 3 == b % 3 ? 100 : a / 3 == b / 3 ? 200 : 300));
    var problem = new ExactTour(prism, new TravelingSalesman(prism).start(random));
    assertThat(ModelContract.of(problem).withWalks(3).verify()).containsKey(Rule.BOUND);
  }

  @Test
  void quadraticAssignmentsKeepTheRules() {
    String numbers =
        IntStream.range(0, 2 * 6 * 6).mapToObj(i -> " " + random.nextInt(20)).collect(joining());
    var problem = new QuadraticAssignment(Matrices.read(Text.of("6\n" + numbers, "random")));
    ModelContract.of(problem).withWalks(3).verify();
  }

  @Test
  void rostersKeepTheRules() {
    assertThat(ModelContract.of(new Ward(8, 7).problem()).withWalks(2).verify())
        .containsKey(Rule.INCREMENTAL_VIOLATION);
  }

  @Test
  void knapsacksKeepTheRules() {
    List<Item> items =
        IntStream.rangeClosed(1, 10)
            .mapToObj(number -> new Item(number, random.nextInt(1, 30), random.nextInt(1, 12)))
            .toList();
    assertThat(ModelContract.of(new Knapsack(items, 30)).withWalks(5).verify())
        .containsKey(Rule.BOUND);
  }

  @Test
  void journeysKeepTheRules() {
    BitSet free = new BitSet();
    IntStream.range(0, 12 * 9).filter(cell -> cell % 7 != 3).forEach(free::set);
    var journey = new Journey(new Grid(12, 9, free), new Position(0, 0), new Position(11, 8));
    assertThat(ModelContract.of(journey).withWalks(3).verify())
        .containsKeys(Rule.ADMISSIBLE, Rule.CONSISTENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "4453"})
  void connectFourKeepsTheRules(String moves) {
    var contract = ModelContract.of(new ConnectFour(Rack.after(moves))).withWalks(4);
    assertThat(contract.verify()).containsKeys(Rule.TABLE_KEY, Rule.BOUND, Rule.CANDIDATE_MOVES);
  }
}
