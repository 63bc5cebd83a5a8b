package org.cairnsearch.testing.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.GameSolver;
import org.cairnsearch.Side;
import org.cairnsearch.StopReason;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.Minimax;
import org.cairnsearch.game.MonteCarloTreeSearch;
import org.cairnsearch.model.Games;
import org.cairnsearch.model.Play;
import org.cairnsearch.testing.RandomGameTree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Games small enough to check by eye. */
class SmallGamesTest {
  private static final Budget AMPLE = Budget.ofSteps(100_000_000);

  static Stream<GameSolver> solvers() {
    return Stream.of(
        Minimax.create(),
        AlphaBeta.create(),
        GameEngine.create(),
        GameEngine.exact(),
        MonteCarloTreeSearch.create());
  }

  /** MAX moves at a name that starts with "A". A number is a result, or after "~" an estimate. */
  private static Games<String, Boolean, String> tree(Map<String, String> edges) {
    return Games.from("A")
        .players(true, false, name -> name.startsWith("A"))
        .moves(
            name ->
                edges.containsKey(name) ? List.of(edges.get(name).split(" ")) : List.<String>of(),
            (name, next) -> next)
        .scoredBy(
            (name, max) ->
                max
                    ? Double.parseDouble(name.replaceAll("^[AB][^~]*$", "0").replaceAll(".*~", ""))
                    : 0);
  }

  private static String choice(GameSolver solver, Map<String, String> edges) {
    return solver.solve(tree(edges), AMPLE).move().orElseThrow().action();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aSecondMoveInARowIsStillTheMoversOwn(GameSolver solver) {
    var result = solver.solve(tree(Map.of("A", "B A2", "B", "3 9", "A2", "-4 5")), AMPLE);
    assertThat(result.value()).isEqualTo(5);
    assertThat(result.line()).map(Play::action).containsExactly("A2", "5");
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aPassHandsTheChoiceToTheOpponent(GameSolver solver) {
    var result = solver.solve(tree(Map.of("A", "B", "B", "7 -2")), AMPLE);
    assertThat(result.value()).isEqualTo(-2);
    assertThat(result.valueFor(Side.MIN)).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aLostGameGetsTheLongestDefenceAndAWonOneTheQuickestWin(GameSolver solver) {
    for (String loss : List.of("-1", "-Infinity")) {
      var edges = Map.of("A", "B1 B2 " + loss, "B1", loss, "B2", "A2", "A2", loss);
      assertThat(choice(solver, edges)).isEqualTo("B2");
    }
    for (String win : List.of("1", "Infinity")) {
      var edges = Map.of("A", "B2 B1 0", "B1", win, "B2", "A2", "A2", win);
      assertThat(choice(solver, edges)).isEqualTo("B1");
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aFinishedGameHasNoMoveAndItsFinalValue(GameSolver solver) {
    var result = solver.on(tree(Map.of())).from("6").run(Budget.ofSteps(0));
    assertThat(result.move()).isEmpty();
    assertThat(result.isExact()).isTrue();
    assertThat(result.valueFor(Side.MAX)).isEqualTo(6);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aResultThatIsNotANumberIsRefusedWithItsPosition(GameSolver solver) {
    assertThatThrownBy(() -> solver.solve(tree(Map.of("A", "B", "B", "1 Bad~NaN")), AMPLE))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("Bad~NaN");
  }

  @Test
  void forcingMovesAreFollowedPastTheDepth() {
    var plain = tree(Map.of("A", "Bait~5 Bore~1", "Bait~5", "-9 6", "Bore~1", "1"));
    var game =
        new Game<String, Play<String, String>>() {
          @Override
          public String start() {
            return plain.start();
          }

          @Override
          public Side sideToMove(String name) {
            return plain.sideToMove(name);
          }

          @Override
          public boolean isOver(String name) {
            return plain.isOver(name);
          }

          @Override
          public List<Play<String, String>> moves(String name) {
            return plain.moves(name);
          }

          @Override
          public Evaluator<String, Play<String, String>> evaluator() {
            return plain.evaluator();
          }

          @Override
          public List<Play<String, String>> forcingMoves(String name) {
            return moves(name).stream().filter(play -> play.action().equals("-9")).toList();
          }
        };
    var engine = GameEngine.create().withDepth(1);
    assertThat(engine.solve(plain, AMPLE).best()).isEqualTo("Bait~5");
    assertThat(engine.solve(game, AMPLE).best()).isEqualTo("Bore~1");
  }

  @Test
  @Tag("huge")
  void aVeryLongGameDoesNotOverflowTheStack() {
    var game =
        Games.from(100_001)
            .players(1, 0, left -> left % 2)
            .moves(left -> left > 0 ? List.of(1) : List.<Integer>of(), (left, take) -> left - take)
            .wonWhen((left, player) -> left == 0 && player == 1);
    var result = GameEngine.exact().solve(game);
    assertThat(result.isExact()).isTrue();
    assertThat(result.value()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aLongForcedGameIsSolvedAndItsLineIsPlayable(GameSolver solver) {
    var game =
        Games.from(201)
            .players(1, 0, left -> left % 2)
            .moves(left -> left > 0 ? List.of(1) : List.<Integer>of(), (left, take) -> left - take)
            .wonWhen((left, player) -> left == 0 && player == 1);
    var result = solver.solve(game, AMPLE);
    assertThat(result.isExact()).isTrue();
    assertThat(result.value()).isEqualTo(1);
    assertThat(result.line()).hasSizeBetween(100, 201);
  }

  @Test
  void monteCarloStopsAtItsCapOnNodesOnlyIfNothingElseWouldStopIt() {
    var search = MonteCarloTreeSearch.create().on(RandomGameTree.of(3, 300)).seed(1);
    var capped = Budget.unlimited().withStoredNodes(20);
    assertThat(search.run(capped).stopReason()).isEqualTo(StopReason.NODE_LIMIT);
    var result = search.run(capped.withSteps(5000));
    assertThat(result.steps()).isEqualTo(5000);
    assertThat(result.counts().get("stored")).isBetween(17L, 20L);
  }
}
