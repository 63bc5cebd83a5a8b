package org.cairnsearch.problems.adjacency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.Side;
import org.cairnsearch.StopReason;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.Minimax;
import org.cairnsearch.game.Player;
import org.cairnsearch.game.Referee;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjacencyTest {
  private static final String KNOWN =
      "XOOXXXOO/XXO.OXOO/OXOXOOXO/OOOXX.XO/OXXOOOOX/XOOXOXXO/XXO.XOXX/XXOXXXOO";

  @Test
  void theKnownPositionTakesTheTextbookNodes() {
    var game = AdjacencyGame.from(Position.parse(KNOWN, Side.MIN));
    var minimax = Minimax.create().solve(game);
    var alphaBeta = AlphaBeta.create().solve(game);
    assertThat(List.of(minimax.value(), alphaBeta.value())).containsOnly(8.0);
    assertThat(List.of(minimax.steps(), alphaBeta.steps())).containsExactly(16L, 12L);
  }

  @Test
  void theGameStartsWithTwoBlocks() {
    assertThat(AdjacencyGame.of(2, Side.MIN).start())
        .hasToString("......OO/......OO/" + "......../".repeat(4) + "XX....../XX...... O 4");
    assertThatThrownBy(() -> AdjacencyGame.of(29, Side.MAX)).hasMessageContaining("2 to 28");
    assertThatThrownBy(() -> AdjacencyGame.of(1, Side.MAX)).hasMessageContaining("2 to 28");
  }

  @Test
  void everyReferenceEndgameGetsItsValue() {
    List<Line> lines = Text.read(ReferenceData.path("adjacency/endgames.tsv")).lines();
    assertThat(lines).hasSize(61);
    for (Line line : lines.subList(1, lines.size())) {
      var result = EndgameSolver.create().solve(AdjacencyGame.from(Position.read(line)));
      assertThat(result.isExact()).isTrue();
      assertThat(result.value()).as(line.text()).isEqualTo(Integer.parseInt(line.fields().get(3)));
    }
  }

  @Test
  void anEndgameCutShortStillHasALegalMove() {
    var game =
        AdjacencyGame.from(Position.parse("XOXOXOXO/".repeat(5) + "......../".repeat(3), Side.MAX));
    var token = new CancellationToken();
    token.cancel();
    var cancelled = EndgameSolver.create().on(game).cancelOn(token).run();
    var limited = EndgameSolver.create().solve(game, Budget.ofSteps(500));
    assertThat(cancelled.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(limited.steps()).isEqualTo(500);
    for (var result : List.of(cancelled, limited)) {
      assertThat(result.isExact()).isFalse();
      assertThat(game.moves(game.start())).contains(result.move().orElseThrow());
    }
  }

  @Test
  void minimaxBeatsGreedy() {
    // region match
    var games = List.of(AdjacencyGame.of(8, Side.MAX), AdjacencyGame.of(20, Side.MAX));
    var referee = Referee.of(Budget.ofSteps(20_000)).withThreads(2);
    var match = referee.match(games, AdjacencyPlayers.minimax(), AdjacencyPlayers.greedy(), 6, 1);
    // endregion
    assertThat(match.score()).isGreaterThan(0.8);
  }

  @Test
  void geneticBeatsRandom() {
    var match =
        Referee.of(Budget.unlimited())
            .match(
                List.of(AdjacencyGame.of(8, Side.MAX)),
                AdjacencyPlayers.genetic(),
                Player.random(),
                6,
                1);
    assertThat(match.score()).isGreaterThan(0.8);
    assertThat(match.games()).flatMap(g -> g.turns()).allMatch(turn -> turn.fault().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "B O, 2 fields",
    "B O 3 x, 4 fields",
    "B;O;;2, is empty",
    "B Z 3, X or O",
    "B O 4, give 0 to 3",
    "B O -1, the moves left",
    "B/XXXXXXXX O 3, has 9",
    "XB O 3, row 1",
    "B? O 3, row 8"
  })
  void aBadLineIsRefusedWithItsCauseAndPlace(String text, String cause) {
    Line line = Text.of("\n" + text.replace("B", KNOWN), "games").lines().get(0);
    assertThatThrownBy(() -> Position.read(line))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("games, line 2", cause);
  }
}
