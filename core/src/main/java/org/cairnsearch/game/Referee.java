package org.cairnsearch.game;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.Game;
import org.cairnsearch.Move;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;

/**
 * Runs games and matches between {@link Player}s. A referee is immutable, and safe for many
 * threads.
 *
 * <pre>{@code
 * var referee = Referee.of(Budget.ofTime(Duration.ofMillis(50)));
 * var match = referee.match(List.of(game), Player.of(GameEngine.create()), Player.greedy(), 100, 1);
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
  private static final Duration GRACE = Duration.ofMillis(100);
  private static final Duration UNTIMED = Duration.ofMinutes(1);

  private final Budget perMove;
  private final Duration timeLimit;
  private final int openingMoves;
  private final int maxMoves;

  private Referee(Budget perMove, Duration timeLimit, int openingMoves, int maxMoves) {
    this.perMove = perMove;
    this.timeLimit = timeLimit;
    this.openingMoves = openingMoves;
    this.maxMoves = maxMoves;
  }

  /** Returns the referee that gives players this budget for each move. */
  public static Referee of(Budget perMove) {
    return new Referee(perMove, perMove.time().map(GRACE::plus).orElse(UNTIMED), 2, 10_000);
  }

  /**
   * Returns this referee with the time after which a player is late. By default that is a tenth of
   * a second after the budget's time, or a minute if the budget has none.
   */
  public Referee withTimeLimit(Duration timeLimit) {
    checkArgument(
        timeLimit.compareTo(Duration.ZERO) > 0, "timeLimit is %s; give more than zero", timeLimit);
    return new Referee(perMove, timeLimit, openingMoves, maxMoves);
  }

  /** Returns this referee with the random moves that open each game of a match; 2 by default. */
  public Referee withOpeningMoves(int openingMoves) {
    checkArgument(openingMoves >= 0, "openingMoves is %s; give zero or more", openingMoves);
    return new Referee(perMove, timeLimit, openingMoves, maxMoves);
  }

  /** Returns this referee with the moves after which a game is given up; 10,000 by default. */
  public Referee withMaxMoves(int maxMoves) {
    checkArgument(maxMoves > 0, "maxMoves is %s; give 1 or more", maxMoves);
    return new Referee(perMove, timeLimit, openingMoves, maxMoves);
  }

  /**
   * Returns the record with one more move, asked of the player.
   *
   * @throws CancellationException if this thread is interrupted, which it stays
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
          withinLimit(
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
   * @throws CancellationException if this thread is interrupted, which it stays
   */
  public <S, M extends Move<S>> GameRecord<S, M> play(
      Game<S, M> game, Player<S, M> max, Player<S, M> min, long seed) {
    return playOn(GameRecord.of(game), max, min, new SeededRandom(seed));
  }

  /**
   * Plays a match from random openings, each from both sides. If this thread is interrupted, it
   * stays so, and the result holds the games that were finished.
   *
   * @param variants the game, or several to be taken in turn, each for one opening
   * @param games how many to play in all; an odd number leaves one opening played from one side
   */
  public <S, M extends Move<S>> MatchResult<S, M> match(
      List<? extends Game<S, M>> variants,
      Player<S, M> first,
      Player<S, M> second,
      int games,
      long seed) {
    checkArgument(!variants.isEmpty(), "variants is empty; give at least one game");
    checkArgument(games > 0, "games is %s; give 1 or more", games);
    RandomGenerator random = new SeededRandom(seed);
    List<GameRecord<S, M>> played = new ArrayList<>();
    try {
      while (played.size() < games) {
        GameRecord<S, M> opening = open(variants.get(played.size() / 2 % variants.size()), random);
        played.add(playOn(opening, first, second, new SeededRandom(random.nextLong())));
        if (played.size() < games) {
          played.add(playOn(opening, second, first, new SeededRandom(random.nextLong())));
        }
      }
    } catch (CancellationException e) {
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
    return new MatchResult<>(played);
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
      return withinLimit(() -> requireNonNull(player.forNewGame()));
    } catch (Fault e) {
      return player;
    }
  }

  private <S, M extends Move<S>> M randomMove(GameRecord<S, M> record, RandomGenerator random) {
    return Player.<S, M>random().choose(record.game(), record.position(), perMove, random).move();
  }

  /** Runs a player's code, all of it on another thread: even its toString may hang. */
  private <T> T withinLimit(Callable<T> thinking) throws Fault {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              try {
                return thinking.call();
              } catch (Fault e) {
                throw e;
              } catch (Exception | Error e) {
                throw new Fault("threw " + e);
              }
            });
    Thread thread = new Thread(task, "cairn-player");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(TimeUnit.NANOSECONDS.convert(timeLimit), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new Fault("was late: no move after " + timeLimit.toMillis() + " ms");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Fault fault ? fault : new Fault("threw an exception");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancelled();
    } finally {
      task.cancel(true);
    }
  }

  private static CancellationException cancelled() {
    return new CancellationException("The referee's thread was interrupted");
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }

  /** What a player did wrong, in words that follow "the player". */
  private static final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    Fault(String what) {
      super(what, null, false, false);
    }
  }
}
