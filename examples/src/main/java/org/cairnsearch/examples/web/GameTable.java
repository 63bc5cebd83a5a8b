package org.cairnsearch.examples.web;

import static com.google.common.base.Preconditions.checkArgument;
import static org.cairnsearch.examples.report.GamePictures.letter;
import static org.cairnsearch.problems.text.InputException.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.cairnsearch.CancellationToken;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.examples.report.GamePictures;
import org.cairnsearch.game.GameRecord;
import org.cairnsearch.game.Player;
import org.cairnsearch.game.Referee;
import org.cairnsearch.game.Turn;
import org.cairnsearch.problems.adjacency.AdjacencyGame;
import org.cairnsearch.problems.adjacency.Mark;
import org.cairnsearch.problems.adjacency.Position;

/**
 * The game in play, which any number of pages may show. Each position has a number, which a move
 * must quote, so a page that is behind the times cannot move. Any thread may call.
 */
public final class GameTable {
  private static final String HUMAN = "human";

  private final Map<String, Player<Position, Mark>> bots;
  private final Referee referee;
  private final SeededRandom random;

  /** Held while a bot thinks; the table's own lock is not, so that a new game can stop it. */
  private final Object thinking = new Object();

  private Match match;
  private GameRecord<Position, Mark> record;
  private int turn;

  private record Match(
      Setup setup, Map<Side, Player<Position, Mark>> bots, CancellationToken over) {}

  /** Sets the first game up, with these bots to choose from by name. */
  public GameTable(
      Map<String, Player<Position, Mark>> bots, Referee referee, long seed, Setup setup) {
    this.bots = new LinkedHashMap<>(bots);
    this.referee = referee;
    this.random = new SeededRandom(seed);
    this.record = GameRecord.of(AdjacencyGame.of(setup.rounds(), setup.first()));
    this.match = seat(setup, bots);
  }

  private static Match seat(Setup setup, Map<String, Player<Position, Mark>> bots) {
    Map<Side, Player<Position, Mark>> seated = new EnumMap<>(Side.class);
    for (Side side : Side.values()) {
      String name = setup.player(side);
      Player<Position, Mark> bot = bots.get(name);
      checkArgument(bot != null || name.equals(HUMAN), "there is no player %s", quote(name));
      if (bot != null) {
        seated.put(side, bot.forNewGame());
      }
    }
    return new Match(setup, seated, new CancellationToken());
  }

  List<String> players() {
    List<String> names = new ArrayList<>(bots.keySet());
    names.add(0, HUMAN);
    return names;
  }

  synchronized void start(Setup setup) {
    var game = AdjacencyGame.of(setup.rounds(), setup.first());
    Match next = seat(setup, bots);
    abandon();
    match = next;
    advance(GameRecord.of(game));
  }

  /** Stops a bot that is thinking. */
  synchronized void abandon() {
    match.over.cancel();
  }

  /** Makes a person's move. */
  synchronized void move(int atTurn, int row, int column) {
    checkArgument(atTurn == turn, "the game has moved on");
    checkArgument(!record.isOver(), "the game is over");
    checkArgument(!match.bots.containsKey(record.sideToMove()), "it is a bot's turn");
    Mark mark = Mark.at(row, column);
    checkArgument(record.position().owner(row, column).isEmpty(), "that cell is taken");
    advance(record.after(mark));
  }

  /** Has the bot move, unless another request has seen to that. */
  void askBot(int atTurn) {
    synchronized (thinking) {
      GameRecord<Position, Mark> before;
      Match playing;
      long seed;
      synchronized (this) {
        if (atTurn != turn) {
          return;
        }
        before = record;
        playing = match;
        seed = random.nextLong();
      }
      Player<Position, Mark> bot = playing.bots.get(before.sideToMove());
      if (bot == null || before.isOver()) {
        throw new IllegalArgumentException("it is not a bot's turn");
      }
      try {
        var after = referee.cancelOn(playing.over).ask(before, bot, new SeededRandom(seed));
        synchronized (this) {
          if (atTurn == turn) {
            advance(after);
          }
        }
      } catch (CancellationException ignored) {
        // A new game has begun, which is what the caller will be shown.
      }
    }
  }

  synchronized Map<String, ?> state() {
    List<Position> positions = record.positions();
    Position now = record.position();
    List<Map<String, ?>> turns = new ArrayList<>();
    for (Turn<Mark> made : record.turns()) {
      turns.add(describe(made, positions.get(turns.size()), positions.get(turns.size() + 1)));
    }
    Map<String, Object> state = new LinkedHashMap<>();
    state.put("turn", turn);
    state.put("players", Map.of("X", match.setup.x(), "O", match.setup.o()));
    state.put("rounds", match.setup.rounds());
    state.put("first", letter(match.setup.first()));
    state.put("board", GamePictures.cells(now));
    state.put("before", GamePictures.cells(positions.get(Math.max(0, positions.size() - 2))));
    state.put("marks", Map.of("X", now.marks(Side.MAX), "O", now.marks(Side.MIN)));
    state.put("toMove", letter(now.sideToMove()));
    state.put("movesLeft", now.movesLeft());
    state.put("over", record.isOver());
    state.put("turns", turns);
    return state;
  }

  private void advance(GameRecord<Position, Mark> next) {
    record = next;
    turn++;
  }

  private static Map<String, ?> describe(Turn<Mark> turn, Position before, Position after) {
    Map<String, Object> move = new LinkedHashMap<>();
    move.put("side", letter(turn.side()));
    move.put("cell", List.of(turn.move().row(), turn.move().column()));
    move.put("turned", after.marks(turn.side()) - before.marks(turn.side()) - 1);
    turn.fault().ifPresent(fault -> move.put("fault", fault));
    turn.search()
        .ifPresent(
            search -> {
              move.put("depth", search.depth());
              move.put("value", search.valueFor(turn.side()));
              move.put("exact", search.isExact());
            });
    return move;
  }
}
