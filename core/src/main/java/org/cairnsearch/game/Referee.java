package org.cairnsearch.game;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cairnsearch.Budget;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.game.Clock.Fault;
import org.cairnsearch.internal.Threads;

/**
 * Runs games and matches between {@link Player}s. A referee is immutable, and safe for many
 * threads.
 *
 * <pre>{@code
 * var referee = Referee.of(Budget.ofTime(Duration.ofMillis(50)));
 * var match = referee.match(game, Player.of(GameEngine.create()), Player.greedy(), 100, 1);
 * System.out.println(match.score() + " from " + match.scoreLow() + " to " + match.scoreHigh());
 * }</pre>
 *
 * <p>A player thinks on a thread of its own, with its own copy of the position. One that is late,
 * throws or gives an illegal move gets a random legal move, and the {@link Turn} says so. A late
 * player is interrupted; if it ignores that, it is left behind on a daemon thread.
 *
 * <p>With a budget of steps and players that keep to the time limit, a seed repeats every game.
 */
public final class Referee {
  private static final int MAX_GAMES = 1_000_000;
  private static final Duration GRACE = Duration.ofMillis(100);
  private static final Duration UNTIMED = Duration.ofMinutes(1);

  private final Budget perMove;
  private final Clock clock;
  private final int openingMoves;
  private final int maxMoves;
  private final int threads;

  private Referee(Budget perMove, Clock clock, int openingMoves, int maxMoves, int threads) {
    this.perMove = perMove;
    this.clock = clock;
    this.openingMoves = openingMoves;
    this.maxMoves = maxMoves;
    this.threads = threads;
  }

  /** Returns the referee that gives players this budget for each move. */
  public static Referee of(Budget perMove) {
    Duration limit = perMove.time().map(GRACE::plus).orElse(UNTIMED);
    return new Referee(perMove, new Clock(limit, () -> false), 2, 10_000, 1);
  }

  /**
   * Returns this referee with the time after which a player is late. By default that is a tenth of
   * a second after the budget's time, or a minute if the budget has none.
   */
  public Referee withTimeLimit(Duration timeLimit) {
    checkArgument(
        timeLimit.compareTo(Duration.ZERO) > 0, "timeLimit is %s; give more than zero", timeLimit);
    return new Referee(
        perMove, new Clock(timeLimit, clock.cancelled()), openingMoves, maxMoves, threads);
  }

  /** Returns this referee with the random moves that open each game of a match; 2 by default. */
  public Referee withOpeningMoves(int openingMoves) {
    checkArgument(openingMoves >= 0, "openingMoves is %s; give zero or more", openingMoves);
    return new Referee(perMove, clock, openingMoves, maxMoves, threads);
  }

  /** Returns this referee with the moves after which a game is given up; 10,000 by default. */
  public Referee withMaxMoves(int maxMoves) {
    checkArgument(maxMoves > 0, "maxMoves is %s; give 1 or more", maxMoves);
    return new Referee(perMove, clock, openingMoves, maxMoves, threads);
  }

  /**
   * Returns this referee playing up to so many games of a match at once; 1 by default. What a
   * player's {@link Player#forNewGame} returns must then share nothing that changes.
   */
  public Referee withThreads(int threads) {
    checkArgument(threads > 0, "threads is %s; give 1 or more", threads);
    return new Referee(perMove, clock, openingMoves, maxMoves, threads);
  }

  /** Returns this referee stopping when the token is cancelled. An interrupt stops it too. */
  public Referee cancelOn(CancellationToken token) {
    return new Referee(perMove, clock.or(token::isCancelled), openingMoves, maxMoves, threads);
  }

  /**
   * Returns the record with one more move, asked of the player.
   *
   * @throws CancellationException if the token is cancelled or this thread is interrupted
   */
  public <S, M extends Move<S>> GameRecord<S, M> ask(
      GameRecord<S, M> record, Player<S, M> player, RandomGenerator random) {
    checkArgument(!record.isOver(), "The game is over; there is no move to ask for");
    requireNonNull(player, "player");
    Side side = record.sideToMove();
    S position = record.position();
    RandomGenerator own = new SeededRandom(random.nextLong());
    RandomGenerator spare = new SeededRandom(random.nextLong());
    long began = System.nanoTime();
    String fault;
    try {
      Turn<M> turn =
          clock.time(
              () -> {
                Choice<M> choice = player.choose(record.game(), position, perMove, own);
                M move = choice == null ? null : record.legal(choice.move());
                if (move == null) {
                  throw new Fault(
                      "gave the illegal move " + (choice == null ? null : choice.move()));
                }
                return new Turn<>(side, move, choice.search().orElse(null), since(began), null);
              });
      return record.after(turn);
    } catch (Fault e) {
      fault = e.getMessage();
    }
    M emergency = randomMove(record, spare);
    return record.after(new Turn<>(side, emergency, null, since(began), fault));
  }

  /**
   * Plays a game from its start to its end, or to the limit on moves.
   *
   * @throws CancellationException if the token is cancelled or this thread is interrupted
   */
  public <S, M extends Move<S>> GameRecord<S, M> play(
      Game<S, M> game, Player<S, M> max, Player<S, M> min, long seed) {
    return playOn(GameRecord.of(game), max, min, new SeededRandom(seed));
  }

  /**
   * Plays a match from random openings, each from both sides. If it is cancelled or interrupted,
   * the result holds the games up to the first that was not finished.
   *
   * @param variants the game, or several, such as on boards of different sizes
   * @param games how many to play of each; an odd number leaves one opening played from one side
   */
  public <S, M extends Move<S>> MatchResult<S, M> match(
      List<? extends Game<S, M>> variants,
      Player<S, M> first,
      Player<S, M> second,
      int games,
      long seed) {
    checkArgument(!variants.isEmpty(), "variants is empty; give at least one game");
    int most = MAX_GAMES / variants.size();
    checkArgument(games > 0 && games <= most, "games is %s; give 1 to %s", games, most);
    long[] seeds = new SeededRandom(seed).longs((long) games * variants.size()).toArray();
    var records = new AtomicReferenceArray<GameRecord<S, M>>(seeds.length);
    Threads tables = new Threads(threads, null);
    Thread caller = Thread.currentThread();
    Clock shared = clock.or(caller::isInterrupted).or(tables::hasFailed);
    Referee referee = new Referee(perMove, shared, openingMoves, maxMoves, 1);
    IntConsumer playOne =
        i -> {
          long openingSeed = ~seeds[i - i % games % 2];
          var opening = open(variants.get(i / games), new SeededRandom(openingSeed));
          boolean firstIsMax = MatchResult.sideOfFirst(i) == Side.MAX;
          Player<S, M> max = firstIsMax ? first : second;
          Player<S, M> min = firstIsMax ? second : first;
          records.set(i, referee.playOn(opening, max, min, new SeededRandom(seeds[i])));
        };
    try {
      tables.forEach(seeds.length, playOne, () -> {});
    } catch (CancellationException e) {
      if (!clock.isCancelled()) {
        throw e;
      }
    }
    return new MatchResult<>(
        IntStream.range(0, seeds.length)
            .mapToObj(records::get)
            .takeWhile(Objects::nonNull)
            .toList());
  }

  /** Plays a match of one game; see {@link #match(List, Player, Player, int, long)}. */
  public <S, M extends Move<S>> MatchResult<S, M> match(
      Game<S, M> game, Player<S, M> first, Player<S, M> second, int games, long seed) {
    return match(List.of(game), first, second, games, seed);
  }

  /** Plays random moves, but stops short of one that would end the game. */
  private <S, M extends Move<S>> GameRecord<S, M> open(Game<S, M> game, RandomGenerator random) {
    GameRecord<S, M> record = GameRecord.of(game);
    for (int i = 0; i < openingMoves && !record.isOver(); i++) {
      Turn<M> turn =
          new Turn<>(record.sideToMove(), randomMove(record, random), null, Duration.ZERO, null);
      GameRecord<S, M> next = record.after(turn);
      if (next.isOver()) {
        break;
      }
      record = next;
    }
    return record;
  }

  private <S, M extends Move<S>> GameRecord<S, M> playOn(
      GameRecord<S, M> opening, Player<S, M> max, Player<S, M> min, RandomGenerator random) {
    Player<S, M> forMax = seat(requireNonNull(max, "player"));
    Player<S, M> forMin = seat(requireNonNull(min, "player"));
    GameRecord<S, M> record = opening;
    for (int moves = opening.turns().size(); moves < maxMoves && !record.isOver(); moves++) {
      record = ask(record, record.sideToMove() == Side.MAX ? forMax : forMin, random);
    }
    return record;
  }

  /** Returns the player for a new game, or as it was if it cannot even give that. */
  private <S, M extends Move<S>> Player<S, M> seat(Player<S, M> player) {
    try {
      return clock.time(() -> requireNonNull(player.forNewGame()));
    } catch (Fault e) {
      return player;
    }
  }

  private <S, M extends Move<S>> M randomMove(GameRecord<S, M> record, RandomGenerator random) {
    return Player.<S, M>random().choose(record.game(), record.position(), perMove, random).move();
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }
}
