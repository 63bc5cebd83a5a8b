package org.cairnsearch.game;

import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.cairnsearch.Move;
import org.cairnsearch.Side;

/**
 * The games of a match, counted for its first player. A win is a point, and a draw half of one.
 *
 * @param <S> the type of position
 * @param <M> the type of move
 */
public final class MatchResult<S, M extends Move<S>> {
  /** The standard deviations on each side of the mean that hold 95% of a normal distribution. */
  private static final double Z = 1.959964;

  private final List<GameRecord<S, M>> games;
  private final int wins;
  private final int losses;

  MatchResult(List<GameRecord<S, M>> games) {
    this.games = ImmutableList.copyOf(games);
    int won = 0;
    int lost = 0;
    for (int i = 0; i < games.size(); i++) {
      Optional<Side> winner = games.get(i).winner();
      won += winner.equals(Optional.of(sideOfFirst(i))) ? 1 : 0;
      lost += winner.equals(Optional.of(sideOfFirst(i).opponent())) ? 1 : 0;
    }
    this.wins = won;
    this.losses = lost;
  }

  static Side sideOfFirst(int game) {
    return game % 2 == 0 ? Side.MAX : Side.MIN;
  }

  /** Returns the games. The first player is MAX in the first, MIN in the second, and so on. */
  public List<GameRecord<S, M>> games() {
    return games;
  }

  /** Returns the games that the first player won. */
  public int wins() {
    return wins;
  }

  /** Returns the games that were drawn, or stopped at the referee's limit on moves. */
  public int draws() {
    return games.size() - wins - losses;
  }

  /** Returns the games that the first player lost. */
  public int losses() {
    return losses;
  }

  /** Returns how many moves the referee made for a player that was late, threw or cheated. */
  public int faults() {
    return games.stream()
        .mapToInt(game -> (int) game.turns().stream().filter(t -> t.fault().isPresent()).count())
        .sum();
  }

  /**
   * Returns how many of the games differ. If few do, the score speaks only for those few openings;
   * {@link Referee#withOpeningMoves} gives more.
   */
  public int distinctGames() {
    Set<List<?>> courses = new HashSet<>();
    for (int i = 0; i < games.size(); i++) {
      GameRecord<S, M> record = games.get(i);
      courses.add(
          List.of(record.game(), sideOfFirst(i), record.turns().stream().map(Turn::move).toList()));
    }
    return courses.size();
  }

  /** Returns the first player's share of the points, from 0 to 1; a half if none was played. */
  public double score() {
    return games.isEmpty() ? 0.5 : (wins + draws() / 2.0) / games.size();
  }

  /**
   * Returns the low end of a 95% confidence interval on the {@link #score}. This is Wilson's
   * interval, which errs on the wide side when there are draws.
   */
  public double scoreLow() {
    return Math.max(0, wilson(-Z));
  }

  /** Returns the high end of the interval that begins at {@link #scoreLow}. */
  public double scoreHigh() {
    return Math.min(1, wilson(Z));
  }

  private double wilson(double z) {
    double count = games.size();
    double points = score() * count;
    return (points + z * z / 2 + z * Math.sqrt(points * (1 - score()) + z * z / 4))
        / (count + z * z);
  }

  @Override
  public String toString() {
    int distinct = distinctGames();
    int faults = faults();
    return String.format(
            Locale.ROOT,
            "+%d =%d -%d, score %.1f%% (%.1f to %.1f)",
            wins,
            draws(),
            losses,
            100 * score(),
            100 * scoreLow(),
            100 * scoreHigh())
        + (2 * distinct <= games.size() && distinct > 0
            ? ", only " + distinct + " distinct games"
            : "")
        + (faults > 0 ? ", " + faults + (faults == 1 ? " fault" : " faults") : "");
  }
}
