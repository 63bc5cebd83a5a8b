package org.cairnsearch.testing.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.Game;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.game.Choice;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.GameRecord;
import org.cairnsearch.game.MonteCarloTreeSearch;
import org.cairnsearch.game.Player;
import org.cairnsearch.game.Referee;
import org.cairnsearch.game.Turn;
import org.cairnsearch.model.Games;
import org.cairnsearch.model.Play;
import org.cairnsearch.testing.RandomGameTree;
import org.cairnsearch.testing.RandomGameTree.Hop;
import org.cairnsearch.testing.RandomGameTree.Token;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RefereeTest {
  private static final Referee REFEREE = Referee.of(Budget.ofSteps(10_000));
  private static final Referee HASTY = REFEREE.withTimeLimit(Duration.ofMillis(20));
  private static final RandomGameTree GAME = RandomGameTree.of(1, 20);

  /** Lets the bots that hang go, once the test is over. */
  private final CountDownLatch release = new CountDownLatch(1);

  private record Pile(int left, boolean maxToMove) {}

  /** Take one to three; whoever takes the last wins. */
  private static Games<Pile, Boolean, Integer> nim(int size) {
    return Games.from(new Pile(size, true))
        .players(true, false, Pile::maxToMove)
        .moves(
            pile -> IntStream.rangeClosed(1, Math.min(3, pile.left)).boxed().toList(),
            (pile, take) -> new Pile(pile.left - take, !pile.maxToMove))
        .wonWhen((pile, max) -> pile.left == 0 && max != pile.maxToMove);
  }

  @AfterEach
  void releaseBots() {
    release.countDown();
  }

  private static List<Turn<Hop>> playOut(Referee referee, Player<Token, Hop> bot) {
    GameRecord<Token, Hop> record = referee.play(GAME, bot, bot, 1);
    Token token = GAME.start();
    for (Turn<Hop> turn : record.turns()) {
      assertThat(GAME.moves(token)).contains(turn.move());
      turn.move().apply(token);
    }
    assertThat(record.position()).isEqualTo(token);
    assertThat(record.isOver()).isTrue();
    assertThat(record.turns()).isNotEmpty();
    return record.turns();
  }

  private static void assertEveryFault(Referee referee, Player<Token, Hop> bot, String words) {
    assertThat(playOut(referee, bot))
        .allSatisfy(turn -> assertThat(turn.fault().orElseThrow()).contains(words));
  }

  @Test
  void aBotThatSleepsThroughInterruptsIsLate() {
    assertEveryFault(
        HASTY,
        (game, token, budget, random) -> {
          Uninterruptibles.awaitUninterruptibly(release);
          return Choice.of(game.moves(token).get(0));
        },
        "was late");
  }

  @Test
  void aBotThatThrowsGetsARandomMove() {
    assertEveryFault(
        REFEREE,
        (game, token, budget, random) -> {
          throw new StackOverflowError("too deep");
        },
        "too deep");
    assertEveryFault(
        REFEREE,
        (game, token, budget, random) -> {
          throw new CancellationException("I resign");
        },
        "I resign");
  }

  @Test
  void anIllegalMoveOrNoneIsReplaced() {
    assertEveryFault(
        REFEREE, (game, token, budget, random) -> Choice.of(new Hop(0, 0, 19, 999)), "illegal");
    assertEveryFault(REFEREE, (game, token, budget, random) -> null, "illegal");
  }

  @Test
  void aBotThatTampersWithItsPositionChangesNothing() {
    List<Turn<Hop>> turns =
        playOut(
            REFEREE,
            (game, token, budget, random) -> {
              Hop legal = game.moves(token).get(0);
              new Hop(0, 0, 19, 999).apply(token);
              return Choice.of(legal);
            });
    assertThat(turns).allMatch(turn -> turn.fault().isEmpty() && turn.move().branch() == 0);
  }

  @Test
  void aForgedMoveThatEqualsALegalOneHasOnlyTheLegalEffect() {
    var rigged =
        Games.from(new Pile(9, true))
            .players(true, false, Pile::maxToMove)
            .moves(pile -> List.of(1), (pile, take) -> new Pile(0, false))
            .wonWhen((pile, max) -> false);
    Player<Pile, Play<Pile, Integer>> forger =
        (game, pile, budget, random) -> Choice.of(rigged.moves(pile).get(0));
    var record = REFEREE.ask(GameRecord.of(nim(9)), forger, new SeededRandom(1));
    assertThat(record.position()).isEqualTo(new Pile(8, false));
  }

  @Test
  void aBotThatHangsBeforeTheGameCannotHoldItUp() {
    playOut(
        HASTY,
        new Player<>() {
          @Override
          public Choice<Hop> choose(
              Game<Token, Hop> game, Token token, Budget budget, RandomGenerator random) {
            return Choice.of(game.moves(token).get(0));
          }

          @Override
          public Player<Token, Hop> forNewGame() {
            Uninterruptibles.awaitUninterruptibly(release);
            return this;
          }
        });
  }

  @Test
  void eachOpeningIsPlayedFromBothSides() {
    Player<Pile, Play<Pile, Integer>> perfect = Player.of(GameEngine.exact());
    var match = REFEREE.match(List.of(nim(12), nim(15)), perfect, perfect, 6, 1);
    assertThat(List.of(match.wins(), match.draws(), match.losses())).containsExactly(6, 0, 6);
    for (int i = 0; i < 12; i += 2) {
      List<Pile> opening = match.games().get(i).positions().subList(0, 3);
      assertThat(opening.get(0).left).isEqualTo(i < 6 ? 12 : 15);
      assertThat(match.games().get(i + 1).positions()).startsWith(opening.toArray(Pile[]::new));
    }
    assertThat(match.games().stream().map(g -> g.positions().get(2)).distinct())
        .hasSizeGreaterThan(2);
  }

  @Test
  void aSeedRepeatsAMatchOnAnyNumberOfThreads() {
    Player<Pile, Play<Pile, Integer>> bot = Player.of(MonteCarloTreeSearch.create());
    Referee referee = Referee.of(Budget.ofSteps(100));
    var one = referee.match(List.of(nim(14)), bot, Player.random(), 7, 5);
    var three = referee.withThreads(3).match(List.of(nim(14)), bot, Player.random(), 7, 5);
    assertThat(three.games().toString()).isEqualTo(one.games().toString());
    assertThat(one.games()).hasSize(7);
  }

  @Test
  void theIntervalIsWilsons() {
    Player<Pile, Play<Pile, Integer>> greedy = Player.greedy();
    var match = REFEREE.withOpeningMoves(0).match(List.of(nim(3)), greedy, greedy, 10, 1);
    assertThat(match.games()).allMatch(game -> game.winner().orElseThrow() == Side.MAX);
    assertThat(match.score()).isEqualTo(0.5);
    assertThat(match.scoreLow()).isCloseTo(0.2366, within(1e-4));
    assertThat(match.scoreHigh()).isCloseTo(0.7634, within(1e-4));
  }

  @Test
  void aCancelledMatchKeepsTheFinishedGames() {
    var token = new CancellationToken();
    var moves = new AtomicInteger();
    Player<Pile, Play<Pile, Integer>> bot =
        (game, pile, budget, random) -> {
          if (moves.incrementAndGet() == 4) {
            token.cancel();
            Uninterruptibles.awaitUninterruptibly(release);
          }
          return Choice.of(game.moves(pile).get(0));
        };
    Referee referee = REFEREE.cancelOn(token);
    assertThat(referee.match(List.of(nim(1)), bot, bot, 10, 1).games()).hasSize(3);
    assertThatThrownBy(() -> referee.play(nim(1), bot, bot, 1))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aGameIsGivenUpAtTheLimitOnMoves() {
    var record = REFEREE.withMaxMoves(5).play(nim(100), Player.random(), Player.random(), 1);
    assertThat(record.turns()).hasSize(5);
    assertThat(record.winner()).isEmpty();
  }

  @Test
  void aMatchCountsWinsDrawsAndLossesForTheFirstPlayer() {
    // The first to move picks the result: the keen player takes a win, and the meek one a draw.
    var game =
        Games.from("open")
            .players(true, false, state -> true)
            .moves(
                state -> state.equals("open") ? List.of("draw", "win") : List.<String>of(),
                (state, result) -> result)
            .wonWhen((state, max) -> max && state.equals("win"));
    Player<String, Play<String, String>> keen = Player.greedy();
    Player<String, Play<String, String>> meek =
        (rules, state, budget, random) -> Choice.of(rules.moves(state).get(0));
    var match = REFEREE.match(List.of(game), keen, meek, 5, 1);
    assertThat(match).hasToString("+3 =2 -0, score 80.0% (37.6 to 96.4), only 2 distinct games");
    assertThat(REFEREE.match(List.of(game), meek, keen, 5, 1).toString()).startsWith("+0 =3 -2,");
    assertThat(match.games().get(0)).hasToString("[MAX win], won by MAX");
    assertThat(match.games().get(1)).hasToString("[MAX draw], drawn");
  }

  @Test
  void aTurnTellsWhoMovedHowAndForHowLong() {
    long began = System.nanoTime();
    var record = REFEREE.play(nim(4), Player.random(), Player.of(GameEngine.exact()), 1);
    var whole = Duration.ofNanos(System.nanoTime() - began);
    assertThat(record.winner()).contains(Side.MIN);
    assertThat(record.turns()).map(Turn::side).containsExactly(Side.MAX, Side.MIN);
    assertThat(record.turns()).map(turn -> turn.search().isPresent()).containsExactly(false, true);
    assertThat(record.turns().get(1).elapsed()).isPositive().isLessThanOrEqualTo(whole);
    assertThat(REFEREE.ask(GameRecord.of(nim(1)), (g, p, b, r) -> null, new SeededRandom(1)))
        .hasToString("[MAX 1 (a random move: the player gave the illegal move null)], won by MAX");
  }

  @Test
  void aRecordTakesOnlyLegalMoves() {
    var start = GameRecord.of(nim(2));
    var moves = nim(3).moves(nim(3).start());
    var next = start.after(start.game().moves(start.position()).get(0));
    assertThat(next.positions()).containsExactly(new Pile(2, true), new Pile(1, false));
    assertThat(next).hasToString("[MAX 1]");
    assertThat(start.turns()).isEmpty();
    assertThatThrownBy(() -> start.after(moves.get(2))).hasMessageContaining("not a legal move");
  }

  @Test
  void anOpeningHasAsManyMovesAsAsked() {
    Player<Pile, Play<Pile, Integer>> bot = Player.greedy();
    var match = REFEREE.withOpeningMoves(3).withMaxMoves(4).match(List.of(nim(99)), bot, bot, 1, 1);
    assertThat(match.games().get(0).turns())
        .map(turn -> turn.search().isPresent())
        .containsExactly(false, false, false, true);
  }

  @Test
  void badSettingsAreRefusedByName() {
    Player<Token, Hop> bot = Player.random();
    assertThatThrownBy(() -> REFEREE.withTimeLimit(Duration.ZERO))
        .hasMessageContaining("timeLimit");
    assertThatThrownBy(() -> REFEREE.withOpeningMoves(-1)).hasMessageContaining("openingMoves");
    assertThatThrownBy(() -> REFEREE.match(List.<RandomGameTree>of(), bot, bot, 1, 1))
        .hasMessageContaining("variants is empty");
    assertThatThrownBy(() -> REFEREE.ask(REFEREE.play(GAME, bot, bot, 1), bot, new SeededRandom(1)))
        .hasMessageContaining("The game is over");
    assertThatThrownBy(() -> REFEREE.withMaxMoves(0)).hasMessageContaining("maxMoves is 0");
    assertThatThrownBy(() -> REFEREE.withThreads(0)).hasMessageContaining("threads is 0");
    assertThatThrownBy(() -> REFEREE.match(List.of(GAME, GAME), bot, bot, 0, 1))
        .hasMessage("games is 0; give 1 to 500000");
  }

  @Test
  void thePlayersChangeSidesAfterEachGame() {
    Player<Pile, Play<Pile, Integer>> searching = Player.greedy();
    var match =
        REFEREE.withOpeningMoves(0).match(List.of(nim(4)), searching, Player.random(), 2, 1);
    assertThat(match.games().stream().flatMap(game -> game.turns().stream().limit(2)))
        .map(turn -> turn.search().isPresent())
        .containsExactly(true, false, false, true);
  }
}
