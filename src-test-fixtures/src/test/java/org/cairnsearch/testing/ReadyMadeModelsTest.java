package org.cairnsearch.testing;

import com.google.common.graph.ValueGraphBuilder;
import java.util.List;
import java.util.stream.IntStream;
import org.cairnsearch.model.Assignments;
import org.cairnsearch.model.Games;
import org.cairnsearch.model.Landscape;
import org.cairnsearch.model.Permutations;
import org.cairnsearch.model.Routes;
import org.cairnsearch.model.Subsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the quick style builds keeps the rules. {@link Sack} stands for {@code Decisions}. */
class ReadyMadeModelsTest {
  private static void verify(ModelContract<?> contract) {
    contract.withWalks(3).verify();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 9})
  void permutationsKeepTheRules(int size) {
    var problem = Permutations.of(size).minimize(order -> order.hashCode() % 100);
    var scrambled =
        problem
            .withCrossover(Permutations::partiallyMappedCrossover)
            .withMutation(Permutations::scramble);
    for (var each : List.of(problem, scrambled)) {
      verify(
          ModelContract.of(each).withInvariant(order -> order.stream().distinct().count() == size));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 70})
  void subsetsKeepTheRules(int size) {
    var problem =
        Subsets.ofBits(size)
            .maximize(bits -> bits.hashCode() % 100)
            .subjectTo(bits -> bits.size() % 2);
    verify(ModelContract.of(problem));
    verify(
        ModelContract.of(
            problem.withCrossover(Subsets::onePointCrossover).withMutation(Subsets::flipEach)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void assignmentsKeepTheRules(int keys) {
    var problem = Assignments.of(keys, 3).minimize(choice -> choice.hashCode() % 100);
    verify(ModelContract.of(problem));
    verify(
        ModelContract.of(
            problem
                .withCrossover(Assignments::onePointCrossover)
                .withMutation(Assignments::changeEach)));
  }

  @Test
  void landscapesKeepTheRules() {
    var start = Landscape.fromRandom(random -> random.nextInt(50));
    verify(
        ModelContract.of(
            start
                .neighbors(n -> List.of(n - 1, n + 1))
                .minimize(n -> n * n)
                .withBestPossibleCost(0)));
    verify(
        ModelContract.of(
            start.tweak((n, random) -> n + random.nextInt(-3, 4)).maximize(n -> n % 7)));
  }

  @Test
  void routesKeepTheRules() {
    var roads = ValueGraphBuilder.undirected().<Integer, Integer>build();
    for (int town = 0; town < 9; town++) {
      roads.putEdgeValue(town, town + 1, 2);
      roads.putEdgeValue(town, town + 3, 5);
    }
    verify(
        ModelContract.of(
            Routes.from(0).along(roads).to(8).withHeuristic(town -> Math.abs(8 - town))));
  }

  @Test
  void gamesKeepTheRules() {
    record Pile(int left, boolean first) {}
    var nim =
        Games.from(new Pile(10, true))
            .players(true, false, Pile::first)
            .moves(
                pile -> IntStream.rangeClosed(1, Math.min(3, pile.left())).boxed().toList(),
                (pile, take) -> new Pile(pile.left() - take, !pile.first()))
            .wonWhen((pile, first) -> pile.left() == 0 && first != pile.first());
    verify(ModelContract.of(nim).withSidesSwapped(pile -> new Pile(pile.left(), !pile.first())));
  }
}
